"""Conditions in the query language, for the records of a cell that no facet's filter can pick out."""

from collections.abc import Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from portal.search.language.wording import exactly

Wanted = str | tuple[float, float] | None  # A whole value, a range with both its ends, or any value.

_FINEST = Decimal("1e-15")  # The language reads no more decimal places than this.


def on_field(name: str, wanted: Wanted) -> str:
    if wanted is None:
        return f"{name}:*"
    if isinstance(wanted, str):
        return exactly(name, wanted)
    low, high = _decimal(wanted[0], ROUND_FLOOR), _decimal(wanted[1], ROUND_CEILING)
    return f"{name}={low}" if low == high else f"{name}:{low}..{high}"


def on_instance(group: str, columns: Mapping[str, Wanted]) -> str:
    return f"{group}({' '.join(on_field(name, wanted) for name, wanted in columns.items())})"


def _decimal(number: float, rounding: str) -> str:
    exact = Decimal(str(number))
    if abs(number) < 10 and exact % _FINEST:  # A larger float never has so many places.
        exact = exact.quantize(_FINEST, rounding)
    return f"{exact:f}"
