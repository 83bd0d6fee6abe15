"""Folding: the one rule for which differences of case, accent and letter form do not make another word."""

import re
import unicodedata
from functools import cache
from pathlib import Path

# Accents, romanisation ties, and Hebrew and Arabic points. Other scripts' marks are part of their spelling.
_MARKS = re.compile(
    "[\u0300-\u036f\u0483-\u0489\u0591-\u05bd\u05bf-\u05c7\u0640\u064b-\u065f\u0670\u1dc0-\u1dff\ufe20-\ufe2f]"
)
_MODIFIER_LETTERS = re.compile("[\u02b9-\u02bf]")  # Primes and half rings in romanised text.
_PLAIN_LETTERS = str.maketrans(
    {"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ħ": "h", "ı": "i", "ŧ": "t"}
)
# Letters that Arabic, Persian and Urdu keyboards and spellings exchange, and their digits.
_ARABIC_LETTERS = str.maketrans(
    "ٱةۃہھەىیېےکڪ٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹",
    "اهههههييييكك01234567890123456789",
)
_HAN = re.compile("[\u3400-\u9fff\U00020000-\U0002ffff]")
_SPACED = bytes(byte if chr(byte).isalnum() or chr(byte) == "'" else 32 for byte in range(256))


def fold_letters(text: str) -> str:
    """Lower case without accents or ligatures. Punctuation stays."""
    bare = _MARKS.sub("", unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", text).casefold()))
    plain = unicodedata.normalize("NFC", bare).translate(_PLAIN_LETTERS)
    if plain.isascii():
        return plain
    return (plain.translate(_simplified_han()) if _HAN.search(plain) else plain).translate(_ARABIC_LETTERS)


@cache
def _simplified_han() -> dict[int, str]:
    lines = Path(__file__).with_name("han_variants.txt").read_text(encoding="utf-8").splitlines()
    return {ord(pair[0]): pair[1] for line in lines if not line.startswith("#") for pair in line.split()}


def fold(text: str) -> str:
    """For comparing values."""
    return text.lower() if text.isascii() else _MODIFIER_LETTERS.sub("", fold_letters(text))


def folded_words(text: str) -> list[str]:
    """For cleaners, which compare word by word. Punctuation divides them, apart from an apostrophe."""
    text = fold(text)
    if text.isascii():
        return text.encode().translate(_SPACED).decode().split()
    text = text.replace("’", "'")
    return "".join([c if c == "'" or unicodedata.category(c)[0] in "LMN" else " " for c in text]).split()
