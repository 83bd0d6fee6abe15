"""Tables for a librarian to open in a spreadsheet."""

import csv
import re
from collections.abc import Iterable, Sequence
from typing import TextIO

_BREAKS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_FORMULA = re.compile(r"'*[=+\-@]")


def write_table(
    file: TextIO, header: Sequence[str], rows: Iterable[Sequence[object]], dialect: str = "excel-tab"
) -> None:
    """Open the file as utf-8-sig: without the byte-order mark Excel takes it for the machine's old code page."""
    table = csv.writer(file, dialect=dialect)
    table.writerow(header)
    table.writerows([_as_text(str(cell)) for cell in row] for row in rows)


def without_guard(cell: str) -> str:
    """A cell as it was before `write_table` guarded it."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def _as_text(cell: str) -> str:
    """On one line, and never something that a spreadsheet would work out as a formula."""
    cell = _BREAKS.sub(" ", cell).strip()
    return f"'{cell}" if _FORMULA.match(cell) else cell
