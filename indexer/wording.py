"""Counts and lists as messages give them."""

from collections.abc import Sequence


def count_of(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def some_of(names: Sequence[str], most: int = 10, total: int | None = None) -> str:
    more = (len(names) if total is None else total) - len(names[:most])
    return ", ".join(names[:most]) + (f" and {more:,} more" if more else "")


def cut(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
