"""Collation: the order of texts in lists, and the letters of an A to Z."""

import re
import unicodedata
from functools import cache
from string import ascii_lowercase

from records.text_analysis.tokens import key

_DIGITS = re.compile(r"\d+")
_LATIN = ascii_lowercase
_NORWEGIAN = _LATIN + "æøå"
# The languages in which some marked letters are letters of their own. Digraphs file letter by letter.
_ALPHABETS = {
    "cs": "abcčdefghijklmnopqrřsštuvwxyzž",
    "da": _NORWEGIAN,
    "es": "abcdefghijklmnñopqrstuvwxyz",
    "et": "abcdefghijklmnopqrsšzžtuvwõäöüxy",
    "fi": _LATIN + "åäö",
    "hu": "abcdefghijklmnoöpqrstuüvwxyz",
    "lt": "abcčdefghiyjklmnopqrsštuvwxzž",
    "lv": "abcčdefgģhijkķlļmnņopqrsštuvwxyzž",
    "nb": _NORWEGIAN,
    "no": _NORWEGIAN,
    "pl": "aąbcćdeęfghijklłmnńoópqrsśtuvwxyzźż",
    "ro": "aăâbcdefghiîjklmnopqrsștțuvwxyz",
    "ru": "абвгдежзийклмнопрстуфхцчшщъыьэюя" + _LATIN,
    "sv": _LATIN + "åäö",
    "tr": "abcçdefgğhıijklmnoöpqrsştuüvwxyz",
}
_STAND_IN = 0x1401  # Syllabics, which folding leaves alone.
_FIRST = 0x100  # After the digits, and before the other scripts.


def sort_key(text: str) -> str:
    """Orders texts as a reader would, with numbers in sequence."""
    return _DIGITS.sub(lambda number: number[0].zfill(8), key(text[:400]))


class Alphabet:
    def __init__(self, letters: str) -> None:
        self.letters = letters
        self.own = frozenset(letter for letter in letters if key(letter) != letter)  # Those that are no mere accents.
        self._protect = {ord(letter): _STAND_IN + at for at, letter in enumerate(letters) if letter in self.own}
        self._order = {self._protect.get(ord(letter), ord(letter)): _FIRST + at for at, letter in enumerate(letters)}
        self._initials = {self.sort_key(letter): letter for letter in letters}

    def sort_key(self, text: str) -> str:
        if self.letters == _LATIN:
            return sort_key(text)
        return sort_key(unicodedata.normalize("NFC", text[:400].lower()).translate(self._protect)).translate(
            self._order
        )

    def initial(self, sort_key: str) -> str:
        """The letter that a key files under, or "" for figures and other scripts."""
        return self._initials.get(sort_key[:1], "")

    def spelling(self, word: str) -> str:
        """The word folded, but for the alphabet's own letters."""
        return "".join(letter if letter in self.own else key(letter) for letter in word)


@cache
def alphabet_of(language: str) -> Alphabet:
    return Alphabet(_ALPHABETS.get(language, _LATIN))
