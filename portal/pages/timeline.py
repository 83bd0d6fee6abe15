"""Counts by year, gathered into the bars of a histogram."""

from collections import Counter
from typing import NamedTuple

from portal.search.facets import Counts
from portal.search.state import SearchState

_WIDTHS = (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)


class Bar(NamedTuple):
    first: int
    last: int
    records: int
    height: float  # Of 100.
    within: bool  # Whether it lies in the range of years that the search asks for.
    undated: SearchState  # The search without that range.

    @property
    def label(self) -> str:
        return str(self.first) if self.first == self.last else f"{self.first}–{self.last}"


def timeline(found: Counts, state: SearchState, most: int = 40) -> list[Bar]:
    """The years are counted without the state's range, so each bar replaces that range."""
    if not (years := found.years):
        return []
    first, last = min(years), max(years)
    width = next((width for width in _WIDTHS if last // width - first // width < most), (last - first) // most + 1)
    counts: Counter[int] = Counter()
    for year, records in years.items():
        counts[year - year % width] += records
    for (earliest, latest), records in found.spans.items():
        if earliest // width == latest // width and first <= earliest and latest <= last:
            counts[earliest - earliest % width] += records
    tallest, (_, low, high) = max(counts.values()), state.range_of("year")
    bars, undated = [], state.with_range("year", None, None)
    for edge in range(first - first % width, last + 1, width):
        start, end = max(edge, first), min(edge + width - 1, last)  # So that the axis never runs into the future.
        within = (low, high) != (None, None) and (low is None or end >= low) and (high is None or start <= high)
        height = round(max(100 * counts[edge] / tallest, 2), 1) if counts[edge] else 0
        bars.append(Bar(start, end, counts[edge], height, within, undated))
    return bars
