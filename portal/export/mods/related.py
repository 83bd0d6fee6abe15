"""relatedItem: series, constituent parts, and the items that linking fields name."""

import re
from collections.abc import Iterator
from itertools import zip_longest

from portal.export.markup import branch, leaf
from portal.export.mods.facts import NOTHING, Facts, Tagged, authority, first, trimmed
from portal.export.mods.names import plain_name, tagged_name
from portal.export.mods.titles import plain_title, title_info
from records.cleaning.numbering import series_numbering

_LINKS = {
    "765": "original", "767": "otherVersion", "770": "", "772": "host", "773": "host", "775": "otherVersion",
    "776": "otherFormat", "780": "preceding", "785": "succeeding", "787": "",
}  # fmt: skip
_PAGES = re.compile(r"(?i)\b(?:pp?\.|pages?) ?(\d+)(?: ?[-–] ?(\d+))?")
_CHAPTERS = re.compile(r"(?i)\b(?:chapters?|chaps?\.|ch\.) ?([\dIVXLC]+(?:[-–][\dIVXLC]+)?)\b")


def series(facts: Facts) -> Iterator[str]:
    """A traced statement and its added entry are one series, where there is one of each for each."""
    statements, entries = facts.fields("440", "490"), facts.fields("800", "810", "811", "830")
    traced = [field for field in statements if field.tag == "490" and field.indicators[0] == "1"]
    traced = traced if len(traced) == len(entries) else statements if len(statements) == len(entries) else []
    pairs = [
        *zip_longest(traced, entries, fillvalue=NOTHING),
        *((one, NOTHING) for one in statements if one not in traced),
    ]
    # A profile can give each series an authority, and then one without an entry is its own uniform title.
    stated = {first(one, "title"): first(one, "authority") for one in facts.instances("series_statements")}
    for statement, entry in pairs:
        entry = statement if entry is NOTHING and stated.get(statement.term("anp")) else entry
        attributes = entry.authority()
        attributes["authority"] = attributes["authority"] or stated.get(entry.term("anp"), "")
        name, work = entry.split_at("t") if entry.tag in ("800", "810", "811") else (None, entry)
        yield branch(
            "relatedItem",
            title_info(statement, "a", number=_number(statement)),
            title_info(work, "adfklmorst", number=_number(entry) or _number(statement), type="uniform", **attributes),
            tagged_name(name) if name else "",
            leaf("identifier", statement.term("x") if re.match(r"\d{4}-", statement.text("x")) else "", type="issn"),
            type="series",
        )
    if not pairs:
        yield from (branch("relatedItem", plain_title(title), type="series") for title in facts.record.all("series"))


def constituents(facts: Facts) -> Iterator[str]:
    """From the group `constituents` where the profile has one; otherwise from analytical entries."""
    stated = facts.instances("constituents")
    for one in stated:
        attributes = authority(first(one, "uri"), first(one, "authority"))
        authors = [plain_name(name, ["author"], attributes) for name in one.get("author", ())]
        part = _part(first(one, "chapters"), first(one, "start"), first(one, "end"))
        yield branch("relatedItem", plain_title(first(one, "title")), *authors, part, type="constituent")
    for field in () if stated else facts.fields("700", "710", "711", "730", "740", "774"):
        if field.indicators[1] == "2" or field.tag == "774":
            yield _entry(field, "constituent")


def linked(facts: Facts) -> Iterator[str]:
    for field in facts.fields("700", "710", "711", "730", *_LINKS):
        if field.tag in _LINKS or field.indicators[1] != "2":
            yield _entry(field, _LINKS.get(field.tag, ""))


def _entry(field: Tagged, kind: str) -> str:
    if field.tag in ("730", "740"):
        title, name = title_info(field, "adfklmors"), ""
    elif field.tag < "730":
        who, work = field.split_at("t")
        title, name = title_info(work, "tfklmors"), tagged_name(who, ["author"])
    else:
        title, name = plain_title(field.term("t") or field.term("s")), plain_name(field.term("a"))
    pages, chapters = _PAGES.search(field.text("g")), _CHAPTERS.search(field.text("g"))
    part = _part(chapters[1] if chapters else "", pages[1] if pages else "", (pages and pages[2]) or "")
    return title and branch("relatedItem", title, name, part, type=kind, displayLabel=field.term("i"))


def _part(chapters: str, start: str, end: str) -> str:
    return branch(
        "part",
        branch("detail", leaf("number", chapters), type="chapter"),
        branch("extent", leaf("start", start), leaf("end", end), unit="pages"),
    )


def _number(field: Tagged) -> str:
    return series_numbering(", ".join(map(trimmed, field.each("v"))))
