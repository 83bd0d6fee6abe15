"""One export, from its parameters to its bytes. The portal and the command both come through here."""

import time
from collections.abc import Generator, Iterable, Iterator, Sequence

from portal.catalogue import Catalogue
from portal.errors import BadParameter
from portal.export import delimited
from portal.export.file_names import file_name, slug
from portal.export.formats import format_named
from portal.export.job import UNNAMED, ExportJob, LossReporter, Publisher, ignore_loss
from portal.export.tables import RECORDS, table_named
from portal.i18n import _
from portal.search.scan import RecordScan
from portal.search.state import SearchState

# Ends a stream that has failed. No format can end like this, and it opens a quotation that is never closed.
BROKEN_OFF = b'\n"EXPORT FAILED: this file is not complete. Do not use it. Export it again.\n'

_CHUNK_BYTES = 64 * 1024
_CHUNK_SECONDS = 1


class Download:
    """Refuses bad parameters when it is made, and reads nothing until its chunks are asked for."""

    def __init__(
        self,
        catalogue: Catalogue,
        state: SearchState,
        format: str,
        table: str = "",
        columns: Sequence[str] = (),
        publisher: Publisher = UNNAMED,
    ) -> None:
        self.scan = RecordScan(catalogue, state)
        self._publisher = publisher
        self.format = format_named(catalogue, format)
        self.table = table_named(catalogue.profile, table).with_columns(columns)
        self._whole_records = self.table.name == RECORDS and not any(columns)
        if self.format.kind != "table" and not self._whole_records:
            problem = _("this format is not one table. Leave this out, or use tsv, csv, xlsx, jsonl or parquet.")
            raise BadParameter("columns" if any(columns) else "table", problem)

    @property
    def filename(self) -> str:
        catalogue, state, suffix = self.scan.catalogue, self.scan.state, self.format.suffix
        subject = [catalogue.name, self.table.name if self.format.kind == "table" else ""]
        if len(state.ids) == 1:
            return f"{slug(' '.join([*subject, state.ids[0][:60]]))}.{suffix}"
        return file_name(subject, state, catalogue, suffix)

    def chunks(self, report_loss: LossReporter = ignore_loss) -> Generator[bytes, None, None]:
        return _gather_chunks(self._pieces(report_loss))

    def losses(self) -> Generator[bytes, None, None]:
        """In place of the file, a TSV of what its format cannot hold."""
        found: list[tuple[str, str]] = []
        pieces = self._pieces(lambda id, loss: found.append((id, loss)))
        next(pieces, None)

        def rows() -> Iterator[tuple[str, str]]:
            while next(pieces, None) is not None or found:
                yield from found
                found.clear()

        yield from _gather_chunks(delimited.lines(["id", "loss"], rows()))

    def _pieces(self, report_loss: LossReporter) -> Iterator[bytes]:
        yield from self.format.write(
            ExportJob(self.scan, self.table, self._whole_records, report_loss, self._publisher)
        )


def mark_failure(chunks: Iterable[bytes]) -> Generator[bytes, None, None]:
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


def _gather_chunks(pieces: Iterable[bytes]) -> Generator[bytes, None, None]:
    """The first piece goes at once, and the rest in chunks that are worth a system call."""
    held, due = bytearray(), 0.0
    for piece in pieces:
        held += piece
        if len(held) >= _CHUNK_BYTES or (held and time.monotonic() > due):
            yield bytes(held)
            held, due = bytearray(), time.monotonic() + _CHUNK_SECONDS
    if held:
        yield bytes(held)
