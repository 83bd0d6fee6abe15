"""The report as a table to work through in a spreadsheet: one row for each finding."""

from pathlib import Path

from indexer.report.findings import Report
from indexer.spreadsheet import write_table

COLUMNS = ("kind", "file", "position", "id", "where", "value", "suggestion", "message", "title")


def write_worklist(report: Report, path: Path) -> None:
    rows = (
        (
            note.kind,
            place.file,
            place.position,
            place.id,
            note.where,
            note.value,
            note.suggestion,
            note.message,
            place.title,
        )
        for problem in report.problems()
        for place, note in problem.findings()
    )
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        write_table(file, COLUMNS, rows)
