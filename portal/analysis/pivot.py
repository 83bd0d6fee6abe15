"""The pivot: the one value from which the table, the chart, the JSON and the downloads are all made."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from portal.analysis.aggregations import Figures, Split, Tally
from portal.analysis.axes import Axis, amount, choose_axes
from portal.analysis.items import Item
from portal.analysis.pivot_request import Question
from portal.catalogue import Catalogue
from portal.errors import OverLimit
from portal.search.query import filter_query
from portal.search.results import totals
from portal.search.state import Filter, SearchState

THIN = 10  # With fewer records than this, one more or less moves a share by over ten points.
MAX_CELLS = 1_000_000
NOTHING = Figures()
_WIDE, _SPARSE = 12, 0.15


class Row(NamedTuple):
    item: Item | None  # None for the row of all the counted records.
    total: Figures
    cells: dict[str, Figures]  # By the column's value, in the columns' order, without the empty ones.
    missing: int  # Records with no value for the columns.

    @property
    def thin(self) -> bool:
        return 0 < self.total.records < THIN


class LeftOut(NamedTuple):
    facet: str
    records: int
    state: SearchState


@dataclass(frozen=True)
class Pivot:
    question: Question
    counted: SearchState  # The search, without the records that are left out.
    left_out: list[LeftOut]
    row_axis: Axis
    column_axis: Axis | None
    rows: list[Row]
    overall: Row
    unplaced: int  # Records with no value for the rows.
    unplaced_cells: dict[str, int]
    unsummed: int  # Records with no number to add up.

    @property
    def columns(self) -> list[Item]:
        return self.column_axis.items if self.column_axis else []

    @property
    def is_sparse(self) -> bool:
        """Whether a grid would be wide and nearly all noughts, as printers against booksellers is."""
        if not self.column_axis or self.column_axis.chosen or self.column_axis.dimension.is_ordered:
            return False
        filled = sum(len(row.cells) for row in self.rows)
        wide = len(self.columns) > _WIDE and not self.question.rows.is_ordered
        return wide and filled < _SPARSE * len(self.rows) * len(self.columns)

    def base(self, row: Row) -> Row:
        """The row whose total is the denominator of this one's shares."""
        return row if self.column_axis else self.overall

    def figure(self, row: Row, column: Item | None) -> float | None:
        """A cell in the question's measure. There is no share of no records, and no sum of no numbers."""
        figures = row.cells.get(column.value, NOTHING) if column else row.total
        if self.question.measure == "shares":
            denominator = self.base(row).total.records
            return figures.records / denominator if denominator else None
        if self.question.measure == "sum" and figures.records:
            return figures.sum
        return amount(figures, self.question.measure)

    def columns_of(self, row: Row) -> list[Item]:
        """Those in which the row has records, the greatest first."""
        filled = [column for column in self.columns if column.value in row.cells]
        return sorted(filled, key=lambda column: -(self.figure(row, column) or 0))

    def shade(self, figure: float | None) -> int:
        """From 0 to 4, by how near a cell is to the largest that is not a thin share."""
        return math.ceil(4 * abs(figure) / self._largest) if figure else 0

    @cached_property
    def _largest(self) -> float:
        rows = [row for row in self.rows if not (row.thin and self.question.measure == "shares")]
        return max(abs(self.figure(row, column) or 0) for row in rows for column in self.columns)


def pivot_of(catalogue: Catalogue, question: Question) -> Pivot:
    return catalogue.cache.get_or_compute(("pivot", question), lambda: _compute(catalogue, question), _weight)


def _weight(pivot: Pivot) -> int:
    values = sum(len(axis.found) for axis in (pivot.row_axis, pivot.column_axis) if axis)
    return 10 + values + sum(2 + len(row.cells) for row in pivot.rows)


def _compute(catalogue: Catalogue, question: Question) -> Pivot:
    counted, left_out = _leave_out(catalogue, question)
    group = question.sum.group if question.sum else question.instance_group if question.measure == "instances" else ""
    tally = Tally(catalogue, filter_query(counted, catalogue.profile), question.sum, group)
    down, across = choose_axes(tally, question)
    check_size(down, across, MAX_CELLS)
    any_row, any_sum = Split(down.dimension), [Split(question.sum)] if question.sum else []
    whole, by_row, placed, summed = tally.count([], [down.split], [any_row], any_sum)
    total = whole[()]
    rows = [Row(item, by_row.get((item.value,), NOTHING), {}, 0) for item in down.items]
    overall = Row(None, total, {}, 0)
    unplaced_cells: dict[str, int] = {}
    if across:
        rows, overall, unplaced_cells = _crossed(tally, down, across, rows, overall)
    unplaced = total.records - placed.get(("",), NOTHING).records
    unsummed = total.records - summed.get(("",), NOTHING).records if question.sum else 0
    return Pivot(question, counted, left_out, down, across, rows, overall, unplaced, unplaced_cells, unsummed)


def _leave_out(catalogue: Catalogue, question: Question) -> tuple[SearchState, list[LeftOut]]:
    counted, states = question.state, []
    for facet in question.amongs:
        states.append(counted.adding(Filter(facet, "not", "Yes")))
        counted = counted.narrowed(facet, "Yes")
    return counted, list(map(LeftOut, question.amongs, totals(catalogue, states), states))


def check_size(down: Axis, across: Axis | None, most_cells: int) -> None:
    rows, columns = len(down.items), len(across.items) if across else 1
    if rows * columns > most_cells:
        problem = f"{rows:,} rows by {columns:,} columns is more than {most_cells:,} cells"
        raise OverLimit("limit", f"{problem}. Set a lower limit, narrow the search, or export the records.")


def _crossed(
    tally: Tally, down: Axis, across: Axis, rows: list[Row], overall: Row
) -> tuple[list[Row], Row, dict[str, int]]:
    any_row, any_column = Split(down.dimension), Split(across.dimension)
    cells, filled, by_column, placed, all_filled = tally.count(
        [down.split, across.split], [down.split, any_column], [across.split], [any_row, across.split], [any_column]
    )
    order = {item.value: position for position, item in enumerate(across.items)}
    by_row: dict[str, dict[str, Figures]] = {}
    for row_value, column_value in sorted(cells, key=lambda values: order[values[1]]):
        by_row.setdefault(row_value, {})[column_value] = cells[row_value, column_value]
    crossed = [
        Row(
            item,
            row.total,
            by_row.get(item.value, {}),
            row.total.records - filled.get((item.value, ""), NOTHING).records,
        )
        for item, row in zip(down.items, rows, strict=True)
    ]
    totals = {value: by_column[value,] for value in order if (value,) in by_column}
    unplaced = {value: figures.records - placed.get(("", value), NOTHING).records for value, figures in totals.items()}
    missing = overall.total.records - all_filled.get(("",), NOTHING).records
    return crossed, overall._replace(cells=totals, missing=missing), unplaced
