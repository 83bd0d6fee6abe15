"""The further forms under which a word is indexed and sought: spelt-out umlauts, stems and strict spellings.

Stems and strict spellings begin with a mark that no word has, so nothing else can match them.
"""

import re
import threading
import unicodedata
from functools import cache, lru_cache

import Stemmer

from records.text_analysis.collation import alphabet_of
from records.text_analysis.tokens import key, words

STEM_MARK, STRICT_MARK = "%", "="
# Snowball's, by ISO 639-1.
STEMMED = (
    "ar", "ca", "cs", "da", "de", "el", "es", "et", "eu", "fa", "fi", "fr", "ga", "hi", "hu", "hy", "id", "it", "lt",
    "ne", "nl", "no", "pl", "pt", "ro", "ru", "sr", "sv", "ta", "tr", "yi",
)  # fmt: skip
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_WRITTEN = re.compile(r"[^\W_]+")
_ARABIC_WORD = re.compile("(?:[وف]?(?:[بك]?ال|لل))?([\u0621-\u06d3]{2,})")
_ARABIC_ARTICLES = ("", "ال", "وال", "بال", "كال", "فال", "وبال", "لل", "ولل")


def written_words(text: str) -> list[str]:
    """In lower case, with their accents."""
    return _WRITTEN.findall(unicodedata.normalize("NFC", text).lower())


def spelt_out(text: str) -> str:
    """With ue for ü."""
    return unicodedata.normalize("NFC", text).lower().translate(_UMLAUTS)


def with_arabic_articles(word: str) -> set[str]:
    found = _ARABIC_WORD.fullmatch(word)
    return {word, *(article + found[1] for article in _ARABIC_ARTICLES if found)}


class Languages:
    """A catalogue's languages. The first gives the alphabet."""

    def __init__(self, codes: tuple[str, ...]) -> None:
        self.alphabet = alphabet_of(codes[0] if codes else "")
        self.has_english = not codes or "en" in codes
        stemmed = dict.fromkeys("no" if code == "nb" else code for code in codes)
        self._stemmers = {code: Stemmer.Stemmer(code, 0) for code in stemmed if code in STEMMED}
        self._stemming = threading.Lock()
        self._confusable = frozenset(key(letter)[0] for letter in self.alphabet.own)
        self.reads_every_word = bool(self._stemmers or self._confusable)
        self.forms_of = lru_cache(50_000)(self._forms_of)

    def further_forms(self, text: str, stemmed: bool) -> list[str]:
        """What the index holds for a text, beside its words."""
        if not self.reads_every_word and text.isascii():
            return []
        return [*dict.fromkeys(form for word in written_words(text) for form in self.forms_of(word, stemmed))]

    def stems(self, written: str) -> list[str]:
        with self._stemming:
            stems = {code: stemmer.stemWord(written) for code, stemmer in self._stemmers.items()}
        return [
            f"{STEM_MARK}{code}{key(stem)}" for code, stem in stems.items() if written.isalpha() and key(stem).isalpha()
        ]

    def strict(self, written: str) -> str | None:
        """For a word that folding could confuse with another of this alphabet."""
        return None if self._confusable.isdisjoint(key(written)) else STRICT_MARK + self.alphabet.spelling(written)

    def _forms_of(self, written: str, stemmed: bool) -> tuple[str, ...]:
        spelt = words(spelt_out(written)) if spelt_out(written) != written else []
        return (*spelt, *(self.stems(written) if stemmed else ()), *filter(None, [self.strict(written)]))


languages_of = cache(Languages)
