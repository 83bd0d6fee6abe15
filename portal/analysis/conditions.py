"""Conditions in the query language, for the records of a cell that no facet's filter can pick out."""

from collections.abc import Mapping
from decimal import Decimal

from portal.search.syntax.wording import exactly

Wanted = str | tuple[float, float] | None  # A whole value, a range with both its ends, or any value.


def on_field(name: str, wanted: Wanted) -> str:
    if wanted is None:
        return f"{name}:*"
    if isinstance(wanted, str):
        return exactly(name, wanted)
    low, high = (f"{Decimal(str(end)):f}" for end in wanted)  # In full: the language reads no exponents.
    return f"{name}={low}" if low == high else f"{name}:{low}..{high}"


def on_instance(group: str, columns: Mapping[str, Wanted]) -> str:
    return f"{group}({' '.join(on_field(name, wanted) for name, wanted in columns.items())})"
