"""A pivot as JSON, and as a table for a spreadsheet."""

from collections.abc import Iterator

from engine.client import Json
from mappings.profile import Profile
from portal.analysis.aggregations import Figures
from portal.analysis.axes import Axis
from portal.analysis.items import Item
from portal.analysis.pivot import NOTHING, THIN, Pivot, Row
from portal.analysis.wording import notes_on

Line = list[str | float | None]


def as_json(pivot: Pivot, profile: Profile) -> Json:
    """A row lists only the cells that have records."""
    question, overall = pivot.question, pivot.overall
    return {
        "rows": [_row(pivot, item, row) for item, row in zip(pivot.row_axis.items, pivot.rows, strict=True)],
        "columns": [_item(item) | _figures(pivot, overall.cells.get(item.value, NOTHING)) for item in pivot.columns],
        "total": overall.total.records,
        **{name: value for name, value in _figures(pivot, overall.total).items() if name != "count"},
        "left_out": sum(one.records for one in pivot.left_out),
        "among": question.amongs,
        "missing": {"rows": pivot.unplaced, "columns": overall.missing},
        "truncated": bool(_cut(pivot.row_axis) or _cut(pivot.column_axis)),
        "omitted": {"rows": _cut(pivot.row_axis), "columns": _cut(pivot.column_axis)},
        "thin_below": THIN,
        "notes": [f"{note.lead} {note.text}".strip() for note in notes_on(pivot, profile)],
    }


def _cut(axis: Axis | None) -> int:
    return axis.cut if axis else 0


def _item(item: Item) -> Json:
    return {"value": item.value} | ({"from": item.span[0], "to": item.span[1]} if item.span else {})


def _row(pivot: Pivot, item: Item, row: Row) -> Json:
    total = pivot.base(row).total.records
    cells = [{"value": value} | _figures(pivot, figures, total) for value, figures in row.cells.items()]
    own = _figures(pivot, row.total, 0 if pivot.column_axis else total)
    return _item(item) | {"total": total, "cells": cells, **own, "missing": row.missing, "thin": pivot.base(row).thin}


def _figures(pivot: Pivot, figures: Figures, denominator: int = 0) -> Json:
    found: Json = {"count": figures.records}
    if pivot.question.measure == "shares" and denominator:
        found["share"] = figures.records / denominator
    elif pivot.question.measure == "instances":
        found["instances"] = figures.instances
    elif pivot.question.measure == "sum":
        found["sum"] = figures.sum
    return found


def table_header(pivot: Pivot) -> list[str]:
    """Counts of records come first in every measure, so that a share is never parted from its terms."""
    question = pivot.question
    values = [item.value for item in pivot.columns]
    header = [question.rows.label, "Records", *values, *(["(No value)"] if question.columns else [])]
    if question.measure != "counts":
        name = {"shares": "Share", "instances": "Instances", "sum": "Sum"}[question.measure]
        header += [f"{name}: {column.value}" if column else name for column in _measured(pivot)]
    return [*header, f"Thin (under {THIN} records)"]


def table_lines(pivot: Pivot) -> Iterator[Line]:
    width = len(table_header(pivot))
    for item, row in zip(pivot.row_axis.items, pivot.rows, strict=True):
        yield _line(pivot, item.value, row)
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


def _measured(pivot: Pivot) -> list[Item | None]:
    """None is a row's own figure. Its share of itself would say nothing."""
    return [*pivot.columns] if pivot.column_axis and pivot.question.measure == "shares" else [None, *pivot.columns]


def _line(pivot: Pivot, label: str, row: Row) -> Line:
    line: Line = [label, row.total.records, *(row.cells.get(item.value, NOTHING).records for item in pivot.columns)]
    line += [row.missing] if pivot.column_axis else []
    if pivot.question.measure != "counts":
        line += [pivot.figure(row, column) for column in _measured(pivot)]
    return [*line, "Yes" if pivot.base(row).thin else "No"]
