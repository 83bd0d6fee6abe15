"""Dates of publication, as they are printed and as they are coded."""

import re
from functools import lru_cache
from typing import NamedTuple

LATEST = 2100  # A later year belongs to another calendar, or is MARC's 9999.


class Span(NamedTuple):
    """The earliest and latest year in which something may have appeared."""

    first: int
    last: int

    @property
    def year(self) -> int | None:
        return self.first if self.first == self.last else None

    @property
    def decade(self) -> str | None:
        return f"{self.first // 10 * 10}s" if self.first // 10 == self.last // 10 else None

    @property
    def earliest(self) -> int | None:
        return self.first or None

    @property
    def latest(self) -> int | None:
        return self.last if self.last < LATEST else None

    def overlaps(self, other: "Span") -> bool:
        return self.first <= other.last and other.first <= self.last


_CORRECTION = re.compile(r"\b(?:i\. ?e\b|ie\b|that is|recte|vielmehr|d\. ?h\.|p\. ?o\.)", re.IGNORECASE)
# "5740 [1979]", "2565 (2022)": the cataloguer's year for a false date, or one of another calendar.
_CONVERTED = re.compile(r"^\W*([0-9]{3,4})\b[^\[(0-9]{0,8}[\[(]([0-9]{4}(?:(?: or |/|-)[0-9]{1,4})?)\??[\])]")
_OTHER_CALENDAR = re.compile(
    r"(?<![0-9])(?:[0-9]{1,4}\?? ?(?:[-–/]|and|or|to) ?(?:ca\. ?)?)?[0-9]{1,4}\?? ?"
    r"\[?(?:B\. ?C\b|BCE?\b|v\. ?Chr\b|av\. ?J)\.?"
    r"|[0-9]{3,4} ?\[?(?:A\. ?H\b|AH\b|H\b)\.?|\bA\.? ?H\.? ?[0-9]{3,4}"
)
_FIGURE = re.compile(r"\d")  # Of any script.
_NUMBERING = re.compile(r"\b[Nn]o\. ?[0-9]+")
_OPEN_DECADE = re.compile(r"(?<=\[)([12][0-9]{2}) (?=\??\])")
_SHORT_CORRECTION = re.compile(r"\b([12][0-9])([0-9]{2})(\.? \[i\. ?e\.,? )([0-9]{2})(?=\??\])")
_SUPPLIED_FIGURES = re.compile(r"(?<![0-9])([0-9]{1,3})\[([0-9u?-]{1,3})\]|\[([0-9]{1,3})\](?=[0-9])")
_YEAR = re.compile(
    r"(?<![0-9])(?:[12][0-9]{3}(?![0-9])|[12][0-9]{2}(?:[-u?_x–](?![0-9])|\.\.\.)|[12][0-9][-u?_x–]{2}|[12][-u?_x]{3})"
)
_DECADE_SUFFIX = re.compile(r"'?s\b")
_OTHER_YEAR = re.compile(r"\??\]? ?(or|and|/|-|–) ?\[?([0-9]{1,4})(?![0-9])")
_OPEN_ENDED = re.compile(
    r"\b(?:(not before|not earlier than|after|post|nach|après)|not after|before|ante|vor|avant)\b[^0-9]*$"
)
_UNCERTAIN_RANGE = re.compile(r"\b(?:between|zwischen|entre|ca|circa|about|approximately)\b[^0-9]*$")
_NUMERAL_RUN = re.compile(r"\bM[MDCLXVIJ]*\b(?:[ .,·-]{1,3}(?!M)[MDCLXVIJ]+\b)*")
_SUPPLIED_NUMERALS = re.compile(r"(?<=[MDCLXVI])([ .,]{0,2})\[([DCLXVI]+)\]")
# Early printers added as often as they subtracted: MCCCCLXXXX, MDCCLXXIIII.
_NUMERAL = re.compile(r"M{1,2}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:I?IX|IV|V?I{0,4})")
_NUMERALS = {"M": 1000, "D": 500, "C": 100, "L": 50, "X": 10, "V": 5, "I": 1}
_CODED = re.compile(r"([0-9]{1,4})[u?x -]*")
_CALENDAR_REFORM = 1752
_FIRST_PRINTING = 1450


def year(text: str) -> int | None:
    """The year, where the text gives one exactly."""
    span = read_date(text)
    return span.year if span else None


def decade(text: str) -> str | None:
    """The decade, as "1760s", where the text leaves no doubt of it."""
    span = read_date(text)
    return span.decade if span else None


def earliest_year(text: str) -> int | None:
    span = read_date(text)
    return span.earliest if span else None


def latest_year(text: str) -> int | None:
    span = read_date(text)
    return span.latest if span else None


def read_date(text: str) -> Span | None:
    """When a transcribed date says that publication began."""
    if len(text) <= 4 and text.isascii() and text.isdigit():
        return Span(int(text), int(text)) if 500 <= int(text) <= LATEST else None
    if not text.isascii():
        text = _FIGURE.sub(lambda found: str(int(found[0])), text)
    text = _OPEN_DECADE.sub(r"\1-", _SHORT_CORRECTION.sub(r"\1\2\3\1\4", _NUMBERING.sub("", text)))
    text = _SUPPLIED_FIGURES.sub(lambda found: "".join(filter(None, found.groups())), _OTHER_CALENDAR.sub("", text))
    for reading in _candidate_dates(text):
        if span := _read_arabic(reading) or _read_roman(reading):
            return span
    return None


@lru_cache(maxsize=1024)
def coded_date(code: str) -> Span | None:
    """One four-character date of an 008, where "176u" is a decade."""
    found = _CODED.fullmatch(code)
    if not found or len(code) != 4:
        return None
    first, last = int(found[1].ljust(4, "0")), int(found[1].ljust(4, "9"))
    return Span(first, last) if last >= 100 and first <= LATEST else None  # 0000 and 0001 are placeholders.


def years_named(text: str) -> list[int]:
    """Every year that the text gives in figures."""
    return [int(found) for found in _YEAR.findall(text) if found.isdigit()]


def _candidate_dates(text: str) -> list[str]:
    """The cataloguer's correction or conversion comes before what was printed."""
    if correction := _CORRECTION.search(text):
        return [text[correction.end() :], text]
    converted = _CONVERTED.match(text)
    if converted and ("[" in converted[0][1:] or abs(int(converted[1]) - int(converted[2][:4])) > 100):
        return [converted[2]]
    return [text]


def _read_arabic(text: str) -> Span | None:
    found = _YEAR.search(text)
    span = found and coded_date(found[0].replace("...", "u").replace("_", "u").replace("–", "u"))
    if not found or not span:
        return None
    before = text[: found.start()].lower()
    if limit := _OPEN_ENDED.search(before):
        return Span(span.first, LATEST) if limit[1] else Span(0, span.last)
    if _DECADE_SUFFIX.match(text, found.end()) and span.first % 10 == 0:
        return Span(span.first, span.first + (9 if span.first % 100 else 99))  # "1800s" may be the century.
    other = _OTHER_YEAR.match(text, found.end())
    if not other:
        return span
    link, figures = other.groups()
    if len(figures) < 4 and (unknown_figures := _YEAR.match(text, other.start(2))):
        last = (_read_arabic(unknown_figures[0]) or span).last
    else:
        last = int(str(span.first)[: 4 - len(figures)] + figures)
    if link == "/" and last == span.first + 1 <= _CALENDAR_REFORM:
        return Span(last, last)  # "1721/2": January to March, of 1722 by our reckoning.
    uncertain = link == "or" or _UNCERTAIN_RANGE.search(before)
    return Span(span.first, last) if uncertain and span.first < last <= LATEST else span


def _read_roman(text: str) -> Span | None:
    text = re.sub(r"[CⅭ] ?I ?[ƆↃ]|ↀ|\bCI[C)](?=[ .,]*I[C)])", "M", text.upper())
    text = _SUPPLIED_NUMERALS.sub(r"\1\2", re.sub(r"I ?[ƆↃ]|(?<=M[ .,])I[C)]|(?<=M\. )I[C)]", "D", text))
    for run in _NUMERAL_RUN.findall(text):
        numeral = re.sub("[^A-Z]", "", run).replace("J", "I")
        if numeral != "MD" and _NUMERAL.fullmatch(numeral):  # M.D. is a doctor.
            values = [_NUMERALS[letter] for letter in numeral.replace("IIX", "VIII")]
            total = sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True))
            if _FIRST_PRINTING <= total <= LATEST and numeral != "MM":
                return Span(total, total)
    return None
