"""Collational formulas: how they are set, and how many leaves and sheets they describe."""

import re

from records.cleaning.physical import leaves_to_a_sheet

_FIGURES, _RAISED = "0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISE, _LOWER = str.maketrans(_FIGURES + "/", _RAISED + "ᐟ"), str.maketrans(_RAISED, _FIGURES)
_CARET_FIGURES = re.compile(r"\^(?:\{([^{}]*)\}|(\d+))")
# Printers signed with 23 letters: I served for J, V for U, and there was no W.
_ALPHABET = "abcdefghiklmnopqrstvxyz"
_UNIT = re.compile(rf"[{_RAISED}]*([^{_RAISED}]+?)(?:([{_RAISED}]+)(?:ᐟ([{_RAISED}]+))?|(?<=\D)(1))")
_SIGNATURE = re.compile(r"(\d*)((\D)\3*)", re.IGNORECASE)


def superscripts(text: str) -> str:
    """Raises the figures after a caret: "^{2}A-L^8" is "²A-L⁸"."""
    return _CARET_FIGURES.sub(lambda found: (found[1] or found[2] or "").translate(_RAISE), text)


def leaves(text: str) -> int | None:
    """The leaves in a formula such as "A-2T⁸ 2V⁴". None if any of it is not understood, as cancels are not."""
    counts = [_unit_leaves(unit) for unit in superscripts(text).replace(",", " ").rstrip(".").split()]
    return sum(filter(None, counts)) if counts and all(counts) else None


def sheets(text: str) -> int | float | None:
    """The sheets in one copy, from a format and a formula: "quarto in eights: A-2T⁸ 2V⁴" is 85."""
    folded, _, formula = text.partition(":")
    to_a_sheet = leaves_to_a_sheet(folded)
    count = leaves(formula)
    if not (count and to_a_sheet):
        return None
    return count // to_a_sheet if count % to_a_sheet == 0 else round(count / to_a_sheet, 3)


def _unit_leaves(unit: str) -> int | None:
    found = _UNIT.fullmatch(unit)
    gatherings = _gatherings(re.sub(r"[\[\]]", "", found[1])) if found else None
    if not found or not gatherings:
        return None
    first = int((found[2] or found[4]).translate(_LOWER))
    second = int(found[3].translate(_LOWER)) if found[3] else first  # Gatherings of 8 and 4 leaves may alternate.
    return first * ((gatherings + 1) // 2) + second * (gatherings // 2)


def _gatherings(signatures: str) -> int | None:
    ends = [_SIGNATURE.fullmatch(end) for end in re.split("[-–—]", signatures)]
    if len(ends) == 1:
        return 1 if ends[0] or re.fullmatch(r"\([^()]\)", signatures) else None
    if len(ends) != 2 or not ends[0] or not ends[1]:
        return None
    (first_round, first), (last_round, last) = _alphabet_position(ends[0]), _alphabet_position(ends[1])
    if first in _ALPHABET and last in _ALPHABET and ends[0][3].isupper() == ends[1][3].isupper():
        count = (last_round - first_round) * len(_ALPHABET) + _ALPHABET.index(last) - _ALPHABET.index(first) + 1
    else:
        count = last_round - first_round + 1 if ends[0][3] == ends[1][3] else 0
    return count if count > 0 else None


def _alphabet_position(signature: re.Match[str]) -> tuple[int, str]:
    """Which time through the alphabet, and which letter: "3B" and "Bbb" are both (3, "b")."""
    return int(signature[1] or len(signature[2])), signature[3].lower().replace("j", "i").replace("u", "v")
