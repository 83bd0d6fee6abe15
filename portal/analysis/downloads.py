"""A pivot as JSON, and as a table for a spreadsheet."""

from collections.abc import Iterator

from engine.client import Json
from mappings.profile import Profile
from portal.analysis.aggregations import Totals
from portal.analysis.axes import Axis
from portal.analysis.categories import Category
from portal.analysis.pivot import EMPTY, THIN, Pivot, Row
from portal.analysis.wording import notes_on

Line = list[str | float | None]


def as_json(pivot: Pivot, profile: Profile) -> Json:
    """A row lists only the cells that have records."""
    request, overall = pivot.request, pivot.overall
    return {
        "rows": [
            _row(pivot, category, row) for category, row in zip(pivot.row_axis.categories, pivot.rows, strict=True)
        ],
        "columns": [
            _category(category) | _totals(pivot, overall.cells.get(category.value, EMPTY)) for category in pivot.columns
        ],
        "total": overall.total.records,
        **{name: value for name, value in _totals(pivot, overall.total).items() if name != "count"},
        "left_out": sum(one.records for one in pivot.left_out),
        "among": request.among,
        "missing": {"rows": pivot.unplaced, "columns": overall.missing},
        "truncated": bool(_cut(pivot.row_axis) or _cut(pivot.column_axis)),
        "omitted": {"rows": _cut(pivot.row_axis), "columns": _cut(pivot.column_axis)},
        "thin_below": THIN,
        "notes": [note.plain for note in notes_on(pivot, profile)],
    }


def _cut(axis: Axis | None) -> int:
    return axis.cut if axis else 0


def _category(category: Category) -> Json:
    return {"value": category.value} | ({"from": category.span[0], "to": category.span[1]} if category.span else {})


def _row(pivot: Pivot, category: Category, row: Row) -> Json:
    total = pivot.base(row).total.records
    cells = [{"value": value} | _totals(pivot, totals, total) for value, totals in row.cells.items()]
    own = _totals(pivot, row.total, 0 if pivot.column_axis else total)
    return _category(category) | {
        "total": total,
        "cells": cells,
        **own,
        "missing": row.missing,
        "thin": pivot.base(row).thin,
    }


def _totals(pivot: Pivot, totals: Totals, denominator: int = 0) -> Json:
    found: Json = {"count": totals.records}
    if pivot.request.measure == "shares" and denominator:
        found["share"] = totals.records / denominator
    elif pivot.request.measure == "instances":
        found["instances"] = totals.instances
    elif pivot.request.measure == "sum":
        found["sum"] = totals.sum
    return found


def table_header(pivot: Pivot) -> list[str]:
    """Counts of records come first in every measure, so that a share is never parted from its terms."""
    request = pivot.request
    values = [category.value for category in pivot.columns]
    header = [request.rows.label, "Records", *values, *(["(No value)"] if request.columns else [])]
    if request.measure != "counts":
        name = {"shares": "Share", "instances": "Instances", "sum": "Sum"}[request.measure]
        header += [f"{name}: {column.value}" if column else name for column in _measured_columns(pivot)]
    return [*header, f"Thin (under {THIN} records)"]


def table_lines(pivot: Pivot) -> Iterator[Line]:
    width = len(table_header(pivot))
    for category, row in zip(pivot.row_axis.categories, pivot.rows, strict=True):
        yield _line(pivot, category.value, row)
    others: list[Line] = []
    if pivot.unplaced or any(pivot.unplaced_cells.values()):
        others.append(
            ["(No value)", pivot.unplaced, *(pivot.unplaced_cells.get(one.value, 0) for one in pivot.columns)]
        )
    others.append(_line(pivot, "(All records counted)", pivot.overall))
    others += [[f"(Left out: {one.facet} is not Yes)", one.records] for one in pivot.left_out if one.records]
    for name, axis in (("rows", pivot.row_axis), ("columns", pivot.column_axis)):
        others += [[f"({_cut(axis)} more {name} are beyond the limit)"]] if _cut(axis) else []
    yield from (line + [None] * (width - len(line)) for line in others)


def _measured_columns(pivot: Pivot) -> list[Category | None]:
    """None is a row's own figure. Its share of itself would say nothing."""
    return [*pivot.columns] if pivot.column_axis and pivot.request.measure == "shares" else [None, *pivot.columns]


def _line(pivot: Pivot, label: str, row: Row) -> Line:
    line: Line = [
        label,
        row.total.records,
        *(row.cells.get(category.value, EMPTY).records for category in pivot.columns),
    ]
    line += [row.missing] if pivot.column_axis else []
    if pivot.request.measure != "counts":
        line += [pivot.figure(row, column) for column in _measured_columns(pivot)]
    return [*line, "Yes" if pivot.base(row).thin else "No"]
