"""Picks the people and firms out of a run of an imprint's words, and leaves their addresses."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from records.cleaning.code_lists import code_list
from records.cleaning.text import trim
from records.text_analysis.folding import fold

Shape = Literal["forenames", "person", "surname", "partners", "body", "other"]

_BREAK = re.compile(r"\s*(?:[;:]|\.\.\.|…)[\s,.;]*")
_SENTENCE_END = re.compile(r"\b([A-Za-z'’-]{4,30}|Co(?!\. (?:Inc|Ltd)))\. (?=[A-Z]|(?<!Co\. )&)")
_AND = re.compile(r"(?i)(?:^|\s)(?:and|&)(?:\s|$)")
_ADDRESS_BEGINS = re.compile(
    r"(?:^|\s)(?:[Aa]t|[Ii]n|[Nn]ear|neere?|on|[Oo]pposite|over.against|under|within|without|next|behind|between"
    r"|facing|above|adjoining|late|successors?|[Cc]orner|[Nn]os?|(?i:book-?sellers?|stationers?|printers?)|ru[eë]|à|\d+)"
    r"(?=[\s\d.]|$)"
)
_THOROUGHFARE = re.compile(
    r"(?i)(?:streete?|yard|square|garden|buildings?|poultry|cheapside|cornhill|holborn|piccadilly|soho|pall.mall"
    r"|broadway|\b(?:str?|row|court|place|alley|road|market|strand|exchange|britain|ireland|minerva|library)"
    r"|[ -](?:gate|cross|bar|bridge|acre|quay|head|lane|hill|hall|inn|green|rooms))\.?$"
)
_BODY = re.compile(
    r"(?i)\b(?:society|press|company|office|university|association|institution|union|museum|college|dept|department"
    r"|committee|bureau|council|board|supt|superintendent|inc|ltd|books|service|institute|g\.p\.o)\b"
)
_PARTNERS = re.compile(r"(?i)(?:co|comp|company|sons?|brothers?|bros)\.?")
_GENERATION = re.compile(r"(?i),? \b(jun|junr|junior|jr|sen|senr|senior)\b\.?")
_COURTESY = re.compile(
    r"(?i)^(?:(?:messrs|messieurs|mess|mr|mrs|also|me|the widow|widow|la veuve|the author,?(?= [A-Z]))\b\.? ?)+"
)
_INITIALS = re.compile(r"(?:[A-Z][a-z]?\.|[A-Z]\b)+")
_RUNS_INTO_STREET = re.compile(
    r"((?:[A-Z]\. ?)+\w{3,}|\w+(?= (?:Old|New) )) (?:\w+ ){0,2}\w+[ -](?i:street|row|lane)\.?"
)
_PARTICLES = ("de", "van", "von", "la", "le", "du", "der")
_MAX_PARTNERS = 6


class _Piece(NamedTuple):
    text: str
    shape: Shape
    joiner: str  # What stands before it: "", "," or "and".


def names_in(words: str) -> list[str]:
    words = _SENTENCE_END.sub(_end_sentence, _GENERATION.sub(r" \1.", words.replace("[", "").replace("]", "")))
    is_list = bool(re.match(r"(?i)\W*mess", words))  # After "Messrs." each surname is a bookseller of its own.
    found = [name for clause in _BREAK.split(words) for name in _names(list(_pieces(clause)), is_list)]
    return [bare for name in found if (bare := trim(name))]


def _end_sentence(found: re.Match[str]) -> str:
    word = fold(found[1])
    is_abbreviation = (
        word in ("messrs", "supt", "dept", "docs", "govt", "print")
        or fold(code_list("forenames").get(word, word)) != word
    )
    return found[0] if is_abbreviation else f"{found[1]}, "


def _pieces(clause: str) -> Iterator[_Piece]:
    for number, chunk in enumerate(clause.split(",")):
        named, *address = _ADDRESS_BEGINS.split(chunk, 1)
        if (
            not number
            and not address
            and _BODY.search(named)
            and not _PARTNERS.fullmatch(_AND.split(named)[-1].strip())
        ):
            body = re.sub(r"^\s*(?:(?:and|&) )?(?:[Tt]he )?| (?:and|&)\s*$", "", named)
            yield _Piece(body, "body" if body[:1].isupper() else "other", "")
            continue
        for at, text in enumerate(_AND.split(named)):
            if text := _COURTESY.sub("", text.strip()):
                text = _without_street(text)
                yield _Piece(text, _shape(text), "and" if at else "," if number else "")
        if address:
            yield _Piece("", "other", ",")
            # "at the Bible and Crown and J. Smith": only a name with its forename ends an address.
            for text in (_ADDRESS_BEGINS.split(text, 1)[0].strip() for text in _AND.split(address[0])[1:]):
                if _shape(text) in ("person", "forenames"):
                    yield _Piece(text, _shape(text), "and")


def _without_street(text: str) -> str:
    """For where the comma is missing: "J. Bell Oxford Street"."""
    found = _RUNS_INTO_STREET.fullmatch(text)
    return found[1] if found and not re.match(r"(?:Old|New|Great|Little|St|Upper|Lower|North|South)\b", text) else text


@lru_cache(4096)
def _shape(text: str) -> Shape:
    if _PARTNERS.fullmatch(text):
        return "partners"
    words = re.sub(r"\.(?=[A-Z][a-z]{2})", ". ", _GENERATION.sub("", text)).split()
    if not words or len(words) > 5 or not all(word[0].isupper() or word in _PARTICLES for word in words):
        return "other"
    given = [bool(_INITIALS.fullmatch(word)) or fold(word).rstrip(".") in code_list("forenames") for word in words]
    key = fold(text).replace("-", " ").rstrip(".")
    if all(given) and (len(words) == 1 or _INITIALS.fullmatch(words[-1])):
        return (
            "other"
            if len(key) > 2
            and re.sub(r"\W", "", key) in code_list("states")
            and text.count(".") > 1
            and " " not in text
            else "forenames"
        )
    is_street = re.search(r"(?i)(?:street|\bst|\brow|yard|square|-\w+)\.?$", text) and _THOROUGHFARE.search(text)
    if given[0] and not is_street and words[0] != "St." and key != "n. york":
        return "person"
    if _THOROUGHFARE.search(text) or key in code_list("towns") or key.replace(" ", "") in code_list("states"):
        return "other"
    return "surname" if len(words) <= 3 and words[0] != "The" else "other"


def _names(pieces: list[_Piece], is_list: bool) -> Iterator[str]:
    at = 0
    while at < len(pieces):
        first, end = pieces[at], _end_of_firm(pieces, at, is_list)
        if end > at + 1:
            *others, last = (piece.text for piece in pieces[at:end])
            yield f"{', '.join(others)} and {'Co.' if re.fullmatch(r'(?i)co.?', last) else last}"
        elif first.shape in ("person", "body") or (first.shape == "surname" and _stands_as_a_name(pieces, at, is_list)):
            yield first.text
        elif first.shape == "forenames" and (is_list or not at) and len(first.text) > 3 and "." not in first.text:
            yield first.text  # A surname such as Lewis.
        at = end


def _end_of_firm(pieces: list[_Piece], start: int, is_list: bool) -> int:
    """Where a partnership ends: "F. and J. Noble", "Gale, Curtis, and Fenner", "A. Constable and Co."."""
    first = pieces[start].shape
    if (
        first == "forenames"
        and "." not in pieces[start].text
        and [one.shape for one in pieces[start + 1 : start + 2]] == ["surname"]
    ):
        first = "surname"  # "Thomas and Andrews".
    if first in ("other", "partners"):
        return start + 1
    for at, piece in enumerate(pieces[start + 1 : start + _MAX_PARTNERS], start + 1):
        if piece.joiner == "and":
            closes = (
                piece.shape == "partners"
                or (piece.shape, first) == ("person", "forenames")
                or (piece.shape == first == "surname" and not (is_list and (at > start + 1 or start)))
            )
            if closes and at + 1 < len(pieces) and pieces[at + 1][1:] == ("partners", "and"):
                return at + 2
            return at + 1 if closes else start + 1
        if piece.shape != ("forenames" if first == "forenames" else "surname"):
            break
    return start + 1


def _stands_as_a_name(pieces: list[_Piece], at: int, is_list: bool) -> bool:
    """A bare word after a name and a comma is usually its town or street."""
    piece = pieces[at]
    if is_list or not piece.joiner:
        return True
    if piece.joiner == "and":
        return not at or pieces[at - 1].shape != "other" or bool(_THOROUGHFARE.search(pieces[at - 1].text))
    return all(one.shape == "surname" for one in pieces[:at])
