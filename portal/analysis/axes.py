"""Chooses the values that a table shows along each side."""

from typing import NamedTuple

from portal.analysis.aggregations import Figures, Split, Tally
from portal.analysis.dimensions import Dimension
from portal.analysis.items import Item, decades, numbers, years
from portal.analysis.pivot_request import Question
from records.text_analysis.collation import sort_key
from records.text_analysis.tokens import key

_MAX_LISTED = 2000


class Axis(NamedTuple):
    dimension: Dimension
    items: list[Item]
    available: int  # How many items it would have with no limit.
    found: dict[str, Figures]  # Every value among the counted records, the greatest first.
    chosen: bool = False

    @property
    def cut(self) -> int:
        """How many values the limit leaves out."""
        return self.available - len(self.items)

    @property
    def split(self) -> Split:
        return Split(self.dimension, self.items)


def amount(figures: Figures, measure: str) -> float:
    if measure == "sum":
        return figures.sum or 0
    return figures.instances if measure == "instances" else figures.records


def choose_axes(tally: Tally, question: Question) -> tuple[Axis, Axis | None]:
    rows = _whole_axis(tally, question, question.rows)
    if not question.columns:
        return _limited(tally, rows, question.limit, question.measure, None), None
    columns = _whole_axis(tally, question, question.columns)
    if question.all_compared:
        rows = _having_all(tally, rows, columns)
    beside = columns.split if columns.chosen else Split(columns.dimension)
    rows = _limited(tally, rows, question.limit, question.measure, beside)
    whole = rows.dimension.is_ordered or not (rows.cut or rows.chosen or question.all_compared)
    limit = _MAX_LISTED if question.listed else question.limit
    return rows, _limited(tally, columns, limit, question.measure, Split(rows.dimension) if whole else rows.split)


def _whole_axis(tally: Tally, question: Question, dimension: Dimension) -> Axis:
    found = _ranked(tally.every_value(dimension), question.measure)
    chosen = question.chosen(dimension)
    if dimension.path == "year":
        items = years([float(value) for value in found])
    elif dimension.numeric:
        items = numbers({float(value): figures.records for value, figures in found.items()})
    elif dimension.is_time:
        items = decades(list(found))
    else:
        items = [Item(value) for value in (_as_catalogued(chosen, found) if chosen else found)]
    return Axis(dimension, items, len(items), found, bool(chosen))


def _ranked(found: dict[str, Figures], measure: str) -> dict[str, Figures]:
    return dict(sorted(found.items(), key=lambda pair: (-amount(pair[1], measure), sort_key(pair[0]), pair[0])))


def _as_catalogued(typed: list[str], found: dict[str, Figures]) -> list[str]:
    """Reads "novel" as "Novel". A value that no record has is kept, and shows as nought."""
    if all(value in found for value in typed):
        return typed
    by_key = {key(value): value for value in reversed(found)}
    return list(dict.fromkeys(value if value in found else by_key.get(key(value) or value, value) for value in typed))


def _having_all(tally: Tally, rows: Axis, columns: Axis) -> Axis:
    items = rows.items
    for column in columns.items:
        [cells] = tally.count([Split(rows.dimension, items), Split(columns.dimension, [column])])
        items = [item for item in items if (item.value, column.value) in cells]
    return rows._replace(items=items, available=len(items))


def _limited(tally: Tally, axis: Axis, limit: int | None, measure: str, beside: Split | None) -> Axis:
    """Where values must go, those stay that have most in the cells shown, so that a sparse table is not empty."""
    if axis.dimension.is_ordered or axis.chosen or not limit or len(axis.items) <= limit:
        return axis
    within = tally.every_value(axis.dimension, beside) if beside else {}
    ranked = sorted(
        (one for one in axis.items if one.value in within), key=lambda one: -amount(within[one.value], measure)
    )
    return axis._replace(items=(ranked or axis.items)[:limit])
