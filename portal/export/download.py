"""One export, from its parameters to its bytes. The portal and the command both come through here."""

import re
from collections.abc import Callable, Generator, Iterable, Sequence

from portal.catalogue import Catalogue
from portal.errors import BadParameter
from portal.export import delimited
from portal.export.formats import format_named
from portal.export.selection import Selection
from portal.export.tables import table_named
from portal.search.state import SearchState

Tell = Callable[[str, str], None]

_CHUNK_BYTES = 64 * 1024
# No format can end like this: it opens a quotation that is never closed.
BROKEN_OFF = b'\n"EXPORT FAILED: this file is not complete. Do not use it; export it again.\n'


class Download:
    def __init__(
        self, catalogue: Catalogue, state: SearchState, format: str, table: str = "", columns: Sequence[str] = ()
    ) -> None:
        self.selection = Selection(catalogue, state)
        self.format = format_named(catalogue, format)
        if self.format.kind != "table":
            raise BadParameter("format", "use tsv or csv.")
        self.table = table_named(catalogue.profile, table).choosing(columns)

    @property
    def filename(self) -> str:
        stem = re.sub(r"[^A-Za-z0-9]+", "-", f"{self.selection.catalogue.name} {self.table.name}")
        return f"{stem}.{self.format.suffix}"

    def chunks(self) -> Generator[bytes, None, None]:
        rows = self.table.rows(self.selection)
        yield from _gathered(delimited.lines(self.table.header, rows, "," if self.format.name == "csv" else "\t"))


def _gathered(pieces: Iterable[bytes]) -> Generator[bytes, None, None]:
    held = bytearray()
    for piece in pieces:
        held += piece
        if len(held) >= _CHUNK_BYTES:
            yield bytes(held)
            held.clear()
    yield bytes(held)
