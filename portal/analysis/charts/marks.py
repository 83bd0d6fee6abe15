"""What every chart is made of: cells as marks, and a scale. Across is in per cent and down is in pixels, so that
text keeps its size at any width.
"""

import math
from typing import NamedTuple

from portal.analysis.categories import Category, round_step
from portal.analysis.drilldown import Drilldown
from portal.analysis.pivot import EMPTY, Pivot, Row
from portal.analysis.wording import describe_figure, figure_text
from portal.search.state import SearchState

MAX_SERIES = 7


class Mark(NamedTuple):
    """One cell, as a bar or a point."""

    figure: float
    text: str
    description: str
    state: SearchState | None  # None where it has no records.
    thin: bool


def mark_of(pivot: Pivot, row: Row, column: Category | None) -> Mark | None:
    figure, measure, base = pivot.figure(row, column), pivot.request.measure, pivot.base(row)
    if figure is None:
        return None
    count = (row.cells.get(column.value, EMPTY) if column else row.total).records
    text = figure_text(figure, measure)
    name = ", ".join(category.label for category in (row.category, column) if category)
    state = Drilldown(pivot).of(row.category, column) if count else None
    description = f"{name}: {describe_figure(text, measure, count, base.total.records)}"
    return Mark(figure, text, description, state, measure == "shares" and base.thin)


def scale_for(figures: list[float], measure: str) -> list[float]:
    """Round numbers that span the figures and nought."""
    low, high = min([0, *figures]), max([0, *figures])
    step = float(round_step((high - low or 1) / 5))
    if measure == "shares":
        step = max(step, 0.01)
    elif all(figure == int(figure) for figure in figures):
        step = max(step, 1)
    first, last = math.floor(round(low / step, 9)), math.ceil(round(high / step, 9))
    return [round(number * step, 12) for number in range(first, max(last, first + 1) + 1)]
