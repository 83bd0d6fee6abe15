"""Averages, and the uncertainty of a share."""

import math
import statistics
from collections.abc import Sequence
from typing import NamedTuple

_Z = statistics.NormalDist().inv_cdf(0.975)


class Average(NamedTuple):
    mean: float
    median: float
    q1: float
    q3: float
    values: int  # How many numbers it rests on.


def average_of(numbers: Sequence[float]) -> Average:
    """Quartiles are interpolated as in R, pandas and Excel."""
    quartiles = statistics.quantiles(numbers, method="inclusive") if len(numbers) > 1 else [numbers[0]] * 3
    q1, median, q3 = map(tidy, quartiles)
    return Average(tidy(statistics.fmean(numbers)), median, q1, q3, len(numbers))


def wilson_interval(part: int, whole: int) -> tuple[float, float]:
    """The 95% score interval of a share."""
    centre, reach = part + _Z**2 / 2, _Z * math.sqrt(part * (whole - part) / whole + _Z**2 / 4)
    low, high = ((centre + side * reach) / (whole + _Z**2) for side in (-1, 1))
    return low if part else 0.0, high if part < whole else 1.0


def tidy(number: float) -> float:
    """0.1 + 0.2 is 0.3, and 4.0 is 4."""
    rounded = float(f"{number:.15g}")
    return int(rounded) if rounded.is_integer() else rounded
