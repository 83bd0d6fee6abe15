"""Headings that are built from several subfields, and the kind of material that a leader codes."""

import re

from records.cleaning.names import name
from records.cleaning.text import tidy
from records.source import Marc, Subfield

_SUBJECT_TAGS = frozenset(["600", "610", "611", "630", "647", "648", "650", "651"])
_HEADING_CODES = frozenset("abcdfgklmnopqrst")
_SUBDIVISION_CODES = frozenset("vxyz")
_STOP_BEFORE_DASH = re.compile(r"(?<=[a-z]{5})\.(?= -- )")
_MATERIALS = {
    "c": "Printed music",
    "d": "Manuscript music",
    "e": "Map",
    "f": "Map",
    "g": "Film or video",
    "i": "Sound recording",
    "j": "Music recording",
    "k": "Image",
    "m": "Computer file",
    "o": "Kit",
    "p": "Archival material",
    "r": "Object",
    "t": "Manuscript",
}
_TEXTS = {"a": "Article or chapter", "b": "Article or chapter", "c": "Collection", "i": "Website or loose-leaf"}


def subject_headings(record: Marc) -> list[str]:
    """Each heading with its subdivisions: "Orphans -- England -- Fiction"."""
    headings = []
    for tag, _, subfields in record.fields:
        if tag in _SUBJECT_TAGS:
            main = " ".join([text for code, text in subfields if code in _HEADING_CODES])
            if main.strip():
                parts = [main, *[text for code, text in subfields if code in _SUBDIVISION_CODES]]
                heading = " -- ".join(parts).replace(", -- ", " -- ")
                headings.append(_STOP_BEFORE_DASH.sub("", heading) if ". -- " in heading else heading)
    return headings


def repeated_author(record: Marc) -> str | None:
    """The main entry, if an added entry names the same person with a role."""
    main = next((name(_person(subfields)) for tag, _, subfields in record.fields if tag == "100"), None)
    if not main:
        return None
    added = [_person(subfields) for tag, _, subfields in record.fields if tag == "700" and "4" in dict(subfields)]
    # Cleaning a name changes none of its words, so most people can be ruled out without it.
    opening = main[:3] if main[:3].isalpha() else ""
    return main if any(name(text) == main for text in added if opening in text) else None


def material(leader: str) -> str | None:
    if leader[6:7] == "a":
        return "Serial" if leader[7:8] == "s" else _TEXTS.get(leader[7:8], "Book")
    return _MATERIALS.get(leader[6:7])


def _person(subfields: list[Subfield]) -> str:
    return tidy(" ".join([text for code, text in subfields if code in "abcdq"]))
