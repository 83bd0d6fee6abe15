"""Reads who printed, published and sold a book from the words of its imprint."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from records.cleaning.code_lists import code_list
from records.cleaning.firm_names import names_in
from records.cleaning.names import publisher
from records.text_analysis.folding import fold

_MAX_LENGTH = 2000
_VERB = r"(?:(?:re-?|im)?printed|prynted|(?:re-?)?published|publish'd|sold(?:e)?|distributed|stereotyped|engraved)"
_LINK = r"(?:[ ,;:]+(?:and |& )?(?:are |is )?(?:to be )?(?:also )?)"
# "Printed by and for", "and sold by", or a bare "for" or "by" after another such phrase.
_PHRASE = re.compile(
    rf"(?i)\b(?:{_VERB}(?: (?:at|in) [^\s,;]+)?(?:{_LINK}(?:{_VERB}|by|for)\b){{0,5}}|for sale by"
    r"|from the (?:\w+ )?(?:press|store) of|(?:may|to) be had(?: of| at)?|(?:for|by)(?: (?:and|&) (?:for|by))?"
    r"|chez|apud|impensis|sumptibus|verlegt be[iy]|gedruckt be[iy]|typis|excudebat|de l'imprimerie de)\b"
)
_OPENS_WITH_NO_PHRASE = re.compile(r"(?i)(?:for|by)(?: (?:and|&) (?:for|by))?")
_NAMED_AFTER = re.compile(r"(?i)([^;:]{2,60}?),? \[?(printer|distributor)s?\b\]?(?! to\b| of\b)")
_STREET_ADDRESS = re.compile(
    r"(?i), (?:no\.? ?\d|\d+,? [a-z]|at the |[^,]{1,30}[ -](?:street|row|square|yard)\W*(?:,|$))"
)
_AT_A_PRESS = re.compile(r"(?i)\b(printed) at the ([\w-]+[ -]press)")
_SENTENCE_START = re.compile(r".*(?:[a-z-]{4}|Co|co)\. ")
_ASIDES = re.compile(
    r"(?i)\([^()]*\)|\[?(?:and|&) \w+ others?\b[^\];]*\]?|\[?(?:\betc|&c|\bet al|\bsic)\b\.?\]?"
    r"|\bwhere (?:may|also)\b.*|\bprice,? (?:\d|(?:one|two|three|six|bound|sew|stitch)).*"
)
_BEFORE_A_NAME = frozenset("by for of bei bey de chez apud impensis sumptibus typis excudebat".split())  # noqa: SIM905
_PRINTING = ("typis", "excudebat", "gedruckt", "imprimerie", "press of")
_SELLING = ("sale", "sold", "distributed", "store", "be had")


def publishers(text: str) -> list[str]:
    """For whom it was printed, or who published it. A statement that names no role names the publisher."""
    return [name for role, name in _trade(text) if role == "publisher"]


def printers(text: str) -> list[str]:
    return [name for role, name in _trade(text) if role == "printer"]


def booksellers(text: str) -> list[str]:
    """Who sold or distributed it."""
    return [name for role, name in _trade(text) if role == "bookseller"]


def named(text: str) -> list[str]:
    """Every name, for a subfield whose code gives the role."""
    return [name for _, name in _trade(text)]


@lru_cache(4096)
def _trade(text: str) -> tuple[tuple[str, str], ...]:
    text = text[:_MAX_LENGTH]
    phrases = _phrases(text)
    if not phrases and not _named_after(text) and not _STREET_ADDRESS.search(text):
        whole = publisher(_ASIDES.sub(lambda aside: aside[0] if aside[0].startswith("(") else "", text))
        return (
            (("publisher", whole),) if whole and not (text.endswith(":") and fold(whole) in code_list("towns")) else ()
        )
    plain = _AT_A_PRESS.sub(r"\1 by \2", _ASIDES.sub(",", text))
    found: list[tuple[str, str]] = []
    for roles, words in _clauses(plain, phrases if plain == text else _phrases(plain)):
        for after in _named_after(words):
            who = _SENTENCE_START.sub("", after[1])
            if not roles or who != after[1] or after.start():  # Otherwise it is only the trade of the one just named.
                found += [
                    ("printer" if after[2].lower() == "printer" else "bookseller", name) for name in names_in(who)[:1]
                ]
                words = words.replace(who, "")
        if roles is None:
            found += [("publisher", name) for name in _opening_names(words)]
        else:
            found += [(role, name) for name in names_in(words) for role in roles]
    return tuple(dict.fromkeys(found))


def _named_after(words: str) -> list[re.Match[str]]:
    """As in "J. Smith, printer". The pattern is slow, and few imprints have either word."""
    lower = words.lower()
    return list(_NAMED_AFTER.finditer(words)) if "printer" in lower or "distributor" in lower else []


def _opening_names(words: str) -> list[str]:
    """What stands before any phrase is a publisher, unless it is the town, as in "London, printed for"."""
    if _STREET_ADDRESS.search(words):
        return names_in(words)
    whole = publisher(re.sub(r"(?i),? \[?(?:printer|distributor)s?\b.*|\b(?:re-?)?printed\b.*", "", words))
    is_town = whole and all(fold(part).strip(" .").replace("-", " ") in code_list("towns") for part in whole.split(","))
    return [whole] if whole and whole[0].isupper() and not is_town and not re.fullmatch(r"\S+ ?[:,]? ?", words) else []


def _phrases(text: str) -> list[re.Match[str]]:
    """The "for" of "Institute for Research" is no phrase, nor the "Printed" of "Printed Matter"."""
    found = list(_PHRASE.finditer(text))
    for at, phrase in enumerate(found):
        bare = _OPENS_WITH_NO_PHRASE.fullmatch(phrase[0])
        if (not bare and not re.fullmatch(f"(?i){_VERB}", phrase[0])) or (
            bare and not text[: phrase.start()].strip("[ ")
        ):
            return found[at:]
    return []


def _clauses(text: str, phrases: list[re.Match[str]]) -> Iterator[tuple[tuple[str, ...] | None, str]]:
    """Each run of words, with the roles that the phrase before it gives. The first has no phrase."""
    yield None, text[: phrases[0].start()] if phrases else text
    roles: tuple[str, ...] = ()
    has_printer = any(re.search(r"(?i)printed by", phrase[0]) for phrase in phrases)
    for phrase, following in pairwise([*phrases, None]):
        assert phrase
        words = phrase[0].lower()
        if has_printer and "press of" in words:
            roles = ("publisher",)
        else:
            roles = _roles(words, roles, continues=text[: phrase.start()].rstrip().endswith(("and", "&")))
        yield roles, text[phrase.end() : following.start() if following else None]


def _roles(phrase: str, before: tuple[str, ...], continues: bool) -> tuple[str, ...]:
    words = re.findall(r"[a-z']+", phrase)
    if words == ["by"]:
        return before if continues or "bookseller" in before else ("printer",) if "printer" not in before else before
    if words[-1] not in _BEFORE_A_NAME:
        return ()  # "Sold at the Bible".
    prints = any(sign in phrase for sign in _PRINTING) or (
        "by" in words
        and any("rint" in word or "rynt" in word for word in words)
        and not re.search(r"ed,? for\b.*(?:sold|publish)", phrase)
    )
    sells = any(sign in phrase for sign in _SELLING)
    makes_plates = "stereotyped" in words or "engraved" in words
    publishes = "publish" in phrase or ("for" in words and "sale" not in words) or not (prints or sells or makes_plates)
    return ("printer",) * prints + ("publisher",) * publishes + ("bookseller",) * sells
