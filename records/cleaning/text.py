"""Punctuation, case and numbers."""

import html
import re
import unicodedata
from html.entities import name2codepoint

from records.text_analysis.folding import fold

# Words whose full stop is their own, so it stays at the end of a value.
_ABBREVIATIONS = (
    "bart bros ca capt cent co col corp cm dept dr ed eds esq etc &c gen govt hon ill inc jr jun ltd messrs mlle mme "
    "mr mrs ms no off pp rev sen sr st vol vols "
    "benj edw robt saml thos wm "
    "ala ariz calif colo conn fla ga ky md mich minn mont neb nev okla pa tenn tex va vt wis wyo"
)
_KEEP_THEIR_STOP = frozenset(_ABBREVIATIONS.split())
_WORD_BREAK = re.compile(r"[ .(\[-]")
_ESCAPED_QUOTE = re.compile(r"(?<!\\)\\++(?=['\"])")
_DOUBLED_QUOTE = re.compile(r'"{2,}')
# Direction marks, byte-order marks, soft hyphens, and controls such as MARC's marks around non-filing text.
_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]"
)
# Left in records that were once XML or a web page. A heading that ends in one has often lost its semicolon.
_ENTITY = re.compile(rf"&(?:(?:#[0-9]{{2,6}}|apos|{'|'.join(name2codepoint)});|#[xX][0-9A-Fa-f]{{2,5}}(?:;|\b))")
_NONSORTING = re.compile("<<([^<>]{0,60})>>")
_DASH = re.compile("--+|[—–]")
_INTEGER = re.compile(r"-?\d{1,3}(?:,\d{3}){1,4}(?!\d)|(?:^-)?\d+")


def tidy(text: str) -> str:
    """NFC, on one line, without invisible or non-sorting marks, and with the characters that entities stand for."""
    if "&" in text:
        text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    if "<<" in text:
        text = _NONSORTING.sub(r"\1", text)
    if not (text.isascii() and text.isprintable()):
        return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())
    return " ".join(text.split()) if "  " in text else text.strip()


def tidy_lines(text: str) -> str:
    return "\n".join(map(tidy, text.splitlines())).strip()


def unescape(text: str) -> str:
    """Undo the escaping of quotation marks that trips through databases and spreadsheets leave behind."""
    if "\\" in text:
        text = _ESCAPED_QUOTE.sub("", text)
    return _DOUBLED_QUOTE.sub('"', text) if '""' in text else text


def trim(text: str) -> str | None:
    """Without the ISBD punctuation that only led to the next subfield. An initial keeps its full stop."""
    text = unescape(text).lstrip(" /:;,").rstrip(" /:;,=،؛").removesuffix(" +")
    if text.endswith(".") and not _ends_in_abbreviation(text):
        text = text[:-1].rstrip(" /:;,=،؛")
    if ("[" in text or "]" in text) and text.count("[") != text.count("]"):
        # A pair of brackets may open in one subfield and close in another.
        text = text.removeprefix("[") if text.count("[") > text.count("]") else text.removesuffix("]")
    return text.strip() or None


def _ends_in_abbreviation(text: str) -> bool:
    """Whether the text ends in an initial, an abbreviation or an ellipsis."""
    word = _WORD_BREAK.split(text[-9:-1])[-1]
    return text.endswith("...") or word.lower() in _KEEP_THEIR_STOP or (word[:1].isalpha() and len(fold(word)) == 1)


def unbracket(text: str) -> str | None:
    """Trimmed, and without the square brackets that mark what a cataloguer supplied."""
    return trim(text.replace("[", "").replace("]", ""))


def lower(text: str) -> str:
    return text.lower()


def capitalise(text: str) -> str:
    """The first letter in upper case, and the rest as it was."""
    return text[:1].upper() + text[1:]


def integer(text: str) -> int | None:
    """The first whole number, unless it is too long for the engine to hold."""
    found = _INTEGER.search(text)
    return int(found[0].replace(",", "")) if found and len(found[0]) < 19 else None


def word_count(text: str) -> int:
    """Words are divided by spaces and dashes. Punctuation alone is no word."""
    words = _DASH.sub(" ", text).split()
    return sum([word[0].isalnum() or word == "&" or any(map(str.isalnum, word)) for word in words])
