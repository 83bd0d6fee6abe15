"""Decoding text whose encoding nobody stated, or stated wrongly."""

import codecs
import re
from collections import Counter

_NAMES = {
    "cp1252": "Windows-1252",
    "mac_roman": "Mac Roman",
    "cp850": "DOS code page 850",
    "cp1251": "Windows-1251",
    "cp866": "DOS code page 866",
    "koi8_r": "KOI8-R",
    "utf-8": "UTF-8 with stray Windows-1252 bytes",
}
# Windows itself reads the five bytes that its code page leaves undefined as the control characters of that number.
_WINDOWS = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_STRAYS = {0xDC00 + byte: _WINDOWS[byte] for byte in range(128, 256)}
_HIGH = re.compile(rb"[\x80-\xff]")
_HIGH_RUN = re.compile(rb"[\x80-\xff]{3,}")
_MULTIBYTE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}")
_RARITY = {"cp1252": 0, "mac_roman": 0.1, "cp850": 0.5}
_SAMPLE = 1 << 18


def decode(data: bytes, declared: str = "") -> tuple[str, str]:
    """The text, and the name of its encoding if that had to be worked out. Valid UTF-8 is never anything else."""
    try:
        return data.decode(), ""
    except UnicodeDecodeError:
        pass
    if declared:
        try:
            if codecs.lookup(declared).name in ("iso8859-1", "cp1252"):
                return decode_as(data, "cp1252"), ""
            return data.decode(declared).encode(errors="replace").decode(), ""
        except (LookupError, ValueError):
            pass
    encoding = guess_encoding(data)
    return decode_as(data, encoding), _NAMES[encoding]


def decode_as(data: bytes, encoding: str) -> str:
    if encoding == "utf-8":
        try:
            return data.decode()
        except UnicodeDecodeError:
            return data.decode(errors="surrogateescape").translate(_STRAYS)
    if encoding == "cp1252":
        return data.decode("latin-1").translate(_WINDOWS)
    return data.decode(encoding, "replace")


def guess_encoding(data: bytes) -> str:
    """The likeliest encoding of bytes that are not valid UTF-8."""
    first = _HIGH.search(data)
    start = max(first.start() - 1, 0) if first else 0
    sample = b" " + data[start : start + _SAMPLE] + b" "
    if mostly_utf8(sample):
        return "utf-8"
    if found := cyrillic_encoding(sample):
        return found
    contexts = Counter(sample[match.start() - 1 : match.end() + 1] for match in _HIGH.finditer(sample))

    def score(encoding: str) -> float:
        total = sum(_likelihood(*decode_as(context, encoding)) * count for context, count in contexts.items())
        return total - abs(total) * _RARITY[encoding]

    return max(_RARITY, key=score)


def mostly_utf8(data: bytes) -> bool:
    rest, sequences = _MULTIBYTE.subn(b"", data)
    return sequences > 0 and sequences >= len(_HIGH.findall(rest))


def cyrillic_encoding(data: bytes) -> str | None:
    """The Cyrillic code page that the bytes are in. Latin text has its high bytes singly, not as whole words."""
    words = b"".join(_HIGH_RUN.findall(data))
    if len(words) < 6 or len(set(words)) < 5 or len(words) < 0.6 * len(_HIGH.findall(data)):
        return None
    shares = {
        encoding: sum(letter in "оеаинтсрвл" for letter in words.decode(encoding, "replace")) / len(words)
        for encoding in ("cp1251", "cp866", "koi8_r")
    }
    best = max(shares, key=shares.__getitem__)
    return best if shares[best] > 0.4 else None


def _likelihood(before: str, character: str, after: str) -> int:
    """How natural a character is between its neighbours in a Western language."""
    if character.isalpha() and character not in "ªºµƒˆˇıﬁﬂπΩ":
        return _letter_likelihood(before, character, after)
    if character == "’":
        return 3 if before.isalpha() and after in "st " else 2
    if character in "‘“«„¿¡":
        return -2 if before.isalnum() else 2
    if character in "”»…":
        return (1 if character == "…" and before.isalpha() else -2) if after.isalpha() else 2
    if character in "–—\xa0":
        return 1 if before.isalpha() and after.isalpha() else 2
    if character in "£€©®°§½¼¾×•·™ªº":
        return -2 if before.isalpha() and after.isalpha() else 2
    return -3


def _letter_likelihood(before: str, letter: str, after: str) -> int:
    if letter.isupper():
        if not before.isalpha() and after.islower() and letter in "ÉÀÁÄÅÇÖØÜŠŽ":
            return 2
        return -3 if before.islower() else 1 if after.isalpha() or before.isupper() else -1
    if not (before.isalpha() or after.isalpha()):
        return 2 if letter in "àèé" else -1
    if after.isupper() and not before.isalpha():
        return -1
    return 3 if letter in "éèáíóüöäçñ" else 1 if letter in "ìòîÿžðþý" else 2
