"""Reads a list of records to delete as suppliers send it: ids, a table with a column of ids, or the records."""

import csv
import re
from collections.abc import Callable, Iterable
from itertools import zip_longest
from pathlib import Path

from indexer.errors import BuildError
from indexer.identity.ids import usable_id
from indexer.wording import count_of, some_of
from records.cleaning.cells import plain_figures
from records.formats.table_header import header_key
from records.sources import file_types, read_table
from records.sources.text import read_text

_ID_HEADING = re.compile(r"ids?|001|.*(?:sys|control|record|bib|mms).*|.*(?<!oclc)(?<!item)id")
_QUOTED = re.compile(r'\s*"((?:[^"]|"")*)"\s*')
_NO_ROW = re.compile(r"\s*|sep=.|```.*")
_HEAD = 1 << 16


def holds_records(path: Path) -> bool:
    with path.open("rb") as file:
        head = file.read(_HEAD)
    packed = head.startswith((b"\x1f\x8b", b"PK\x03\x04")) and path.suffix.lower() != ".xlsx"
    return packed or file_types.structured_kind(head.removeprefix(b"\xef\xbb\xbf").lstrip()) is not None


class DeletionList:
    def __init__(self, path: Path) -> None:
        self._name = str(path)
        self._columns = _workbook_columns(path) if path.suffix.lower() == ".xlsx" else _text_columns(path)

    def ids(self, catalogue_ids: Iterable[str], warn: Callable[[str], None]) -> list[str]:
        """The listed ids, spelt as the catalogue has them. Those that it lacks are given as they were listed."""
        spellings = self._spellings(catalogue_ids)
        column = self._choose_column(spellings)
        if column and column[0] not in spellings and _is_heading(column):
            column = column[1:]
        if padded := [f"{cell} as {spellings[cell]}" for cell in column if spellings.get(cell, cell) != cell]:
            warn(f"{self._name} has {count_of(len(padded), 'id')} saved as numbers: read {some_of(padded, 3)}.")
        return list(dict.fromkeys(spellings.get(cell, cell) for cell in column))

    def _spellings(self, catalogue_ids: Iterable[str]) -> dict[str, str]:
        """The id that each cell means: itself, or the only one that a spreadsheet would show as the same number."""
        cells = {cell for column in self._columns for cell in column}
        alike: dict[str, list[str]] = {plain_figures(cell): [] for cell in cells}
        for id in catalogue_ids:
            if (number := plain_figures(id)) in alike:
                alike[number].append(id)
        found = {cell: alike[plain_figures(cell)] for cell in cells}
        return {cell: cell if cell in ids else ids[0] for cell, ids in found.items() if cell in ids or len(ids) == 1}

    def _choose_column(self, spellings: dict[str, str]) -> list[str]:
        matching = {
            frozenset(spellings[cell] for cell in column if cell in spellings): column
            for column in reversed(self._columns)
        }
        matching.pop(frozenset(), None)
        named = [column for column in self._columns[1:] if column and _ID_HEADING.fullmatch(header_key(column[0]))]
        if len(named) == 1:
            return named[0]
        if len(matching) > 1:
            raise BuildError(
                f"Several columns of {self._name} hold ids of this catalogue, so nothing was published: "
                'head the right one "id", or keep only that one.'
            )
        return next(iter(matching.values()), self._columns[0])


def _is_heading(column: list[str]) -> bool:
    """An id that the catalogue lacks must be reported, and a heading must not."""
    return bool(_ID_HEADING.fullmatch(header_key(column[0]))) or (
        not re.search(r"\d", column[0]) and len(column) > 1 and all(re.search(r"\d", cell) for cell in column[1:])
    )


def _text_columns(path: Path) -> list[list[str]]:
    """The whole lines come first, since an id may hold a comma."""
    lines = [line for line in read_text(path).split("\n") if not _NO_ROW.fullmatch(line)]
    whole = [found[1].replace('""', '"') if (found := _QUOTED.fullmatch(line)) else line for line in lines]
    separator = next((one for one in "\t;," if lines and one in _QUOTED.sub("", lines[0])), None)
    try:
        return _as_columns([[line] for line in whole]) + (
            _as_columns(csv.reader(lines, delimiter=separator)) if separator else []
        ) or [[]]
    except csv.Error as error:
        raise BuildError(f"{path} cannot be read as a list of ids ({error}).") from None


def _workbook_columns(path: Path) -> list[list[str]]:
    rows = list(read_table(path))
    return [[], *_as_columns([list(rows[0]), *(list(row.values()) for row in rows)] if rows else [])]


def _as_columns(rows: Iterable[list[str]]) -> list[list[str]]:
    return [list(filter(None, map(usable_id, column))) for column in zip_longest(*rows, fillvalue="")]
