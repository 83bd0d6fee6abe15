"""One export, from its parameters to its bytes. The portal and the command both come through here."""

import re
import time
from collections.abc import Generator, Iterable, Iterator, Sequence

import orjson

from portal.catalogue import Catalogue
from portal.errors import BadParameter
from portal.export import delimited
from portal.export.bundle import bundle
from portal.export.formats import format_named
from portal.export.losses import Tell, tell_nobody
from portal.export.record_files import record_file
from portal.export.tables import RECORDS, exact_row, table_named
from portal.export.texts import texts
from portal.export.workbook import workbook
from portal.search.scan import Selection, public_members, without_texts
from portal.search.state import SearchState

# Ends a stream that has failed. No format can end like this, and it opens a quotation that is never closed.
BROKEN_OFF = b'\n"EXPORT FAILED: this file is not complete. Do not use it. Export it again.\n'

_CHUNK_BYTES = 64 * 1024
_CHUNK_SECONDS = 1


class Download:
    """Refuses bad parameters when it is made, and reads nothing until its chunks are asked for."""

    def __init__(
        self, catalogue: Catalogue, state: SearchState, format: str, table: str = "", columns: Sequence[str] = ()
    ) -> None:
        self.selection = Selection(catalogue, state)
        self.format = format_named(catalogue, format)
        self.table = table_named(catalogue.profile, table).choosing(columns)
        self._whole_records = self.table.name == RECORDS and not any(columns)
        if self.format.kind != "table" and not self._whole_records:
            problem = f"{self.format.name} is not one table. Leave this out, or use tsv, csv, xlsx, jsonl or parquet."
            raise BadParameter("columns" if any(columns) else "table", problem)

    @property
    def filename(self) -> str:
        """Of letters, digits and hyphens, whatever the names and the id hold."""
        catalogue, ids = self.selection.catalogue, self.selection.state.ids
        table = self.table.name if self.format.kind == "table" else ""
        words = [catalogue.name, table, ids[0][:60] if len(ids) == 1 else catalogue.manifest.built[:10]]
        return "-".join(re.findall(r"[A-Za-z0-9]+", " ".join(words))) + f".{self.format.suffix}"

    def chunks(self, tell: Tell = tell_nobody) -> Generator[bytes, None, None]:
        return _gathered(self._pieces(tell))

    def losses(self) -> Generator[bytes, None, None]:
        """In place of the file, a TSV of what its format cannot hold."""
        found: list[tuple[str, str]] = []
        pieces = self._pieces(lambda id, loss: found.append((id, loss)))
        next(pieces, None)

        def rows() -> Iterator[tuple[str, str]]:
            while next(pieces, None) is not None or found:
                yield from found
                found.clear()

        yield from _gathered(delimited.lines(["id", "loss"], rows()))

    def _pieces(self, tell: Tell) -> Iterator[bytes]:
        if self.format.kind == "records":
            yield from record_file(self.selection, self.format, tell)
        elif self.format.kind == "bundle":
            yield from (texts if self.format.name == "texts" else bundle)(self.selection)
        elif self.format.name == "jsonl":
            yield from (orjson.dumps(one, option=orjson.OPT_APPEND_NEWLINE) for one in self._objects())
        else:
            yield from self._sheet(tell)

    def _objects(self) -> Iterable[object]:
        """JSON can nest, so unless columns are chosen a record comes with its groups."""
        if not self._whole_records:
            return map(exact_row(self.table), self.table.rows(self.selection))
        profile = self.selection.profile
        left_out = profile.holding("fulltext")
        return (without_texts(one, profile, left_out) for one in self.selection.documents(public_members(profile)))

    def _sheet(self, tell: Tell) -> Iterator[bytes]:
        rows = self.table.rows(self.selection)
        if self.format.name == "xlsx":
            return workbook(self.table, rows, self.selection.catalogue.manifest.built, tell)
        if self.format.name == "parquet":
            from portal.export.parquet import parquet

            return parquet(self.table, rows)
        return delimited.lines(self.table.header, rows, "," if self.format.name == "csv" else "\t")


def marked_if_broken(chunks: Iterable[bytes]) -> Generator[bytes, None, None]:
    """For a stream that cannot be taken back. A failure is raised after the mark has been given."""
    begun = False
    try:
        for chunk in chunks:
            begun = True
            yield chunk
    except (Exception, KeyboardInterrupt):
        if begun:
            yield BROKEN_OFF
        raise


def _gathered(pieces: Iterable[bytes]) -> Generator[bytes, None, None]:
    """The first piece goes at once, and the rest in chunks that are worth a system call."""
    held, due = bytearray(), 0.0
    for piece in pieces:
        held += piece
        if len(held) >= _CHUNK_BYTES or (held and time.monotonic() > due):
            yield bytes(held)
            held, due = bytearray(), time.monotonic() + _CHUNK_SECONDS
    if held:
        yield bytes(held)
