"""How a build speaks to whoever started it."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class BuildProgress:
    say: Callable[[str], None]
    advance: Callable[[int, float | None], None]  # Records so far, and the share of the work done if it is known.
