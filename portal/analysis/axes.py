"""Chooses the values that a table shows along each side."""

from typing import NamedTuple

from portal.analysis.aggregations import Aggregator, Split, Totals
from portal.analysis.categories import Category, decades, numbers, years
from portal.analysis.dimensions import Dimension
from portal.analysis.pivot_request import PivotRequest
from records.text_analysis.collation import sort_key
from records.text_analysis.tokens import key

_MAX_LISTED = 2000


class Axis(NamedTuple):
    dimension: Dimension
    categories: list[Category]
    available: int  # How many categories it would have with no limit.
    found: dict[str, Totals]  # Every value among the counted records, the greatest first.
    chosen: bool = False

    @property
    def cut(self) -> int:
        """How many values the limit leaves out."""
        return self.available - len(self.categories)

    @property
    def split(self) -> Split:
        return Split(self.dimension, self.categories)


def amount(totals: Totals, measure: str) -> float:
    if measure == "sum":
        return totals.sum or 0
    return totals.instances if measure == "instances" else totals.records


def choose_axes(aggregator: Aggregator, request: PivotRequest) -> tuple[Axis, Axis | None]:
    rows = _whole_axis(aggregator, request, request.rows)
    if not request.columns:
        return _apply_limit(aggregator, rows, request.limit, request.measure, None), None
    columns = _whole_axis(aggregator, request, request.columns)
    if request.all_compared:
        rows = _keep_rows_with_all(aggregator, rows, columns)
    beside = columns.split if columns.chosen else Split(columns.dimension)
    rows = _apply_limit(aggregator, rows, request.limit, request.measure, beside)
    whole = rows.dimension.is_ordered or not (rows.cut or rows.chosen or request.all_compared)
    limit = _MAX_LISTED if request.listed else request.limit
    return rows, _apply_limit(
        aggregator, columns, limit, request.measure, Split(rows.dimension) if whole else rows.split
    )


def _whole_axis(aggregator: Aggregator, request: PivotRequest, dimension: Dimension) -> Axis:
    found = _rank(aggregator.every_value(dimension), request.measure)
    chosen = request.chosen(dimension)
    if dimension.path == "year":
        categories = years([float(value) for value in found])
    elif dimension.numeric:
        categories = numbers({float(value): totals.records for value, totals in found.items()})
    elif dimension.is_time:
        categories = decades(list(found))
    else:
        categories = [Category(value) for value in (_match_values(chosen, found) if chosen else found)]
    return Axis(dimension, categories, len(categories), found, bool(chosen))


def _rank(found: dict[str, Totals], measure: str) -> dict[str, Totals]:
    return dict(sorted(found.items(), key=lambda pair: (-amount(pair[1], measure), sort_key(pair[0]), pair[0])))


def _match_values(typed: list[str], found: dict[str, Totals]) -> list[str]:
    """Reads "novel" as "Novel". A value that no record has is kept, and shows as nought."""
    if all(value in found for value in typed):
        return typed
    by_key = {key(value): value for value in reversed(found)}
    return list(dict.fromkeys(value if value in found else by_key.get(key(value) or value, value) for value in typed))


def _keep_rows_with_all(aggregator: Aggregator, rows: Axis, columns: Axis) -> Axis:
    categories = rows.categories
    for column in columns.categories:
        [cells] = aggregator.count([Split(rows.dimension, categories), Split(columns.dimension, [column])])
        categories = [category for category in categories if (category.value, column.value) in cells]
    return rows._replace(categories=categories, available=len(categories))


def _apply_limit(aggregator: Aggregator, axis: Axis, limit: int | None, measure: str, beside: Split | None) -> Axis:
    """Where values must go, those stay that have most in the cells shown, so that a sparse table is not empty."""
    if axis.dimension.is_ordered or axis.chosen or not limit or len(axis.categories) <= limit:
        return axis
    within = aggregator.every_value(axis.dimension, beside) if beside else {}
    ranked = sorted(
        (one for one in axis.categories if one.value in within), key=lambda one: -amount(within[one.value], measure)
    )
    return axis._replace(categories=(ranked or axis.categories)[:limit])
