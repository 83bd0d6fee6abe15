"""The report as a table to work through in a spreadsheet: one row for each finding."""

import csv
import re
from pathlib import Path

from indexer.report.findings import Report

COLUMNS = ("kind", "file", "position", "id", "where", "value", "suggestion", "message")
_BREAKS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")


def write_worklist(report: Report, path: Path) -> None:
    # Without the byte-order mark Excel takes the file for the machine's old code page.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        table = csv.writer(file, dialect="excel-tab")
        table.writerow(COLUMNS)
        for problem in report.problems():
            for place, note in problem.findings():
                cells = (note.kind, *place, note.where, note.value, note.suggestion, note.message)
                table.writerow([_as_text(str(cell)) for cell in cells])


def _as_text(cell: str) -> str:
    """On one line, and never something that a spreadsheet would work out as a formula."""
    cell = _BREAKS.sub(" ", cell).strip()
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell
