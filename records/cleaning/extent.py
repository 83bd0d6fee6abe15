"""How many pages a book has, and how tall it is."""

import math
import re

from records.cleaning.numbering import roman

_PAGES = r"(?:lk|lehekülg\w*|pp?|pages?|s|seiten|с|стр)\b\.?"
_LEAVES = r"(?:l|leht\w*|leaf|leaves|bl|л)\b\.?"
_NUMBER = r"\[?(?:\d{1,6}|[ivxlcdm]+)\]?"
_SEQUENCE = rf"{_NUMBER}(?: ?[-–] ?{_NUMBER})?"
_UNNUMBERED = r"(?:nummerdamata|unnumbered)"
_PLATES = r"(?!\.? ?(?:plates|of (?:\w+ )?plates|ill|tahv|tab|joon|kaart|foto|portr|ил))"
_THOUSANDS = re.compile(r"(?<=(?<![\d,])\d),(?=\d{3}\b)")
_CORRECTED = re.compile(r"(?i)(?<!\d)\d+ ?(?:[\[(]|, )(?:i\. ?e\.?|p\. ?o\.?|that is),? ?(\d+)[\])]?")
_RUN = rf"(?<![\w.-])(?<!\[)((?:{_SEQUENCE}(?: {_UNNUMBERED}(?: {_PAGES})?)? ?[,;+] ?){{0,40}}{_SEQUENCE})"
_BEFORE_UNIT = [re.compile(rf"(?i){_RUN}( {_UNNUMBERED})? ?(?<![a-z]){unit}{_PLATES}") for unit in (_PAGES, _LEAVES)]
_AFTER_UNIT = re.compile(rf"(?i)(?:^|\(|, )\W?{_PAGES} ?({_NUMBER} ?[-–] ?{_NUMBER}(?:, ?{_SEQUENCE}(?=,|\W*$))*)")
_SIZE = re.compile(r"(?i)(?<![\d.,/])(\d{1,4}(?:[.,]\d+)?)(?: ?[-–] ?(\d{1,4}))?(?: ?[x×х] ?[\d.,-]+)* ?(cm|см|mm)\b")


def page_count(text: str) -> int | None:
    """The numbered pages. Unnumbered ones count where there are no others, and leaves where there are no pages."""
    text = _CORRECTED.sub(r"\1", _THOUSANDS.sub("", text))
    if part := _AFTER_UNIT.search(text):
        return _total([(part[1], "")])
    return next(filter(None, (_total(pattern.findall(text)) for pattern in _BEFORE_UNIT)), None)


def height(text: str) -> int | None:
    """In centimetres, rounded up. It is the first dimension, and the larger of a range."""
    found = _SIZE.search(text)
    if not found:
        return None
    size = float((found[2] or found[1]).replace(",", "."))
    return math.ceil(size / 10 if found[3].lower() == "mm" else size) or None


def _total(runs: list[tuple[str, str]]) -> int | None:
    numbered = unnumbered = 0
    has_figures = False
    for run, last_is_unnumbered in runs:
        for sequence in map(str.strip, re.split("[,;+]", run + last_is_unnumbered)):
            length = _length(sequence.partition(" u")[0].partition(" n")[0])
            if re.fullmatch(r"\[[^-–]*\]", sequence) or re.search(_UNNUMBERED, sequence):
                unnumbered += length
            else:
                numbered += length
                has_figures |= any(map(str.isdigit, sequence))
    return (numbered if has_figures else numbered + unnumbered) or None


def _length(sequence: str) -> int:
    """A range counts both of its ends. "121-31" ends at 131."""
    ends = re.findall(r"\w+", sequence)
    if len(ends) == 2 and all(map(str.isdigit, ends)) and len(ends[1]) < len(ends[0]):
        ends[1] = ends[0][: -len(ends[1])] + ends[1]
    numbers = [int(end) if end.isdigit() else roman(end) or 0 for end in ends]
    return max(numbers[1] - numbers[0] + 1, 0) if len(numbers) == 2 else sum(numbers)
