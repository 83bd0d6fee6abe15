"""Bridges period and modern spellings, both ways, by rules and by a table."""

import re
from functools import cache, lru_cache

from mappings.loader import VOCABULARIES
from mappings.vocabulary import read_terms
from mappings.words import words
from portal.search.language.inflection import bases, inflections

_LONGEST_WORD = 30
# What must come before, the two spellings, and what must follow. The letters before keep "four" from "for".
_PAIRS = (
    ("...", "is", "iz", "(?:e|es|ed|ers?|ing|ations?)$"),
    ("..[^aeiou]", "ic", "ick", "s?$"),
    ("..[^aeiou]|...i", "or", "our", "(?:s|ed|ing|abl[ey]|ites?|hoods?|ers?|ful|less)?$"),
    ("...", "ful", "full", "$"),
    ("...", "al", "all", "s?$"),
    ("..[nl]", "ess", "esse", "$"),
    ("...[^aeiou]", "y", "ie", "$"),
    ("...", "ection", "exion", "s?$"),
    ("", "w", "vv", ""),
    ("[aeio]", "v", "u", "[aeiou]"),
    ("^", "u", "v", "[nps]"),
    ("^", "j", "i", "[aeou].."),
)
_RULES = [
    (re.compile(f"(?:(?<={before.replace('|', ')|(?<=')})){old}(?={after})"), new)
    for before, one, other, after in _PAIRS
    for old, new in ((one, other), (other, one))
]
# Different words that a rule would join.
_DISTINCT = frozenset({"timor", "carrie", "jamb", "jota", "iowa", "vs"})


class Spellings:
    def __init__(self, own: dict[str, list[str]]) -> None:
        self._listed: dict[str, set[str]] = {}
        for table in (_built_in(), own):
            for modern, variants in table.items():
                spellings = {"".join(words(one)) for one in (modern, *variants)} - {""}
                for one in spellings:
                    self._listed.setdefault(one, set()).update(spellings)
        self.forms = lru_cache(4096)(self._forms)

    def of(self, word: str) -> frozenset[str]:
        """The word in each of its spellings."""
        ruled = _by_rule(word)
        return ruled.union(*(self._listed.get(one, ()) for one in ruled))

    def _forms(self, word: str) -> frozenset[str]:
        """The word in each of its spellings, with each of its endings."""
        roots = {root for spelling in self.of(word) for base in bases(spelling) for root in self.of(base)}
        found = {spelt for root in roots for form in inflections(root) for spelt in _by_rule(form)}
        return frozenset(found.union(*map(_elided, found)))


def unelided(word: str) -> list[str]:
    """What a word that ends in "'d" stands for."""
    stem = word[:-2].replace("'", "")
    return [stem + "ed", stem[:-1] + "ied"] if stem.endswith("y") else [stem + "ed", stem + stem[-1:] + "ed"]


def _elided(word: str) -> list[str]:
    """These keep their apostrophe in the index, so that "bared" finds "bar'd" and not "bard"."""
    if len(word) < 4 or not word.endswith("ed"):
        return []
    stem = word[:-2]
    if stem.endswith("i"):
        return [stem + "'d", stem[:-1] + "y'd"]
    return [stem + "'d", stem[:-1] + "'d"] if stem[-1] == stem[-2] == "l" and len(stem) > 5 else [stem + "'d"]


@lru_cache(16384)
def _by_rule(word: str) -> frozenset[str]:
    found = {word}
    if word.isascii() and word.isalpha() and len(word) <= _LONGEST_WORD and word not in _DISTINCT:
        for pattern, new in _RULES:
            found |= {pattern.sub(new, one) for one in found}
    return frozenset(found - _DISTINCT | {word})


@cache
def _built_in() -> dict[str, list[str]]:
    return read_terms(VOCABULARIES / "spellings.tsv")
