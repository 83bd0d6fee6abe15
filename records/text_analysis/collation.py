"""Collation: the order of texts in lists."""

import re

from records.text_analysis.tokens import key

_DIGITS = re.compile(r"\d+")


def sort_key(text: str) -> str:
    """Orders texts as a reader would, with numbers in sequence."""
    return _DIGITS.sub(lambda number: number[0].zfill(8), key(text[:400]))
