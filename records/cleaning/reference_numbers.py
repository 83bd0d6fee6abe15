"""Numbers and names by which one source points to another."""

import re
import unicodedata

from records.cleaning.cells import plain_figures

_STC = re.compile(
    r"(?:(?:STC|Pollard\W+(?:and )?Redgrave|Short.title catalogue)\W*"
    r"(?:\(?(?:[12]\w\w|rev\w*\.?) ed\w*\W*)?(?:no\. ?)?)?(\d.*)",
    re.IGNORECASE,
)
_STC_NUMBER = re.compile(r"0*(\d{1,5}[a-z]?(?:\.\d+[a-z]?)?)(?![\w])")
_POEM_NUMBER = re.compile(r"(?:Fr?|Franklin|J|Johnson|no)?[ .#-]*0*(\d+)(?:\.0+)? ?([A-Z](?:\.\d)?)?\.?", re.IGNORECASE)
_THOUSANDS = re.compile(r"(?<=(?<!\d)\d)[,.](?=\d{3}(?!\d))")
_EXTENSIONS = re.compile(r"(?:\s*\.(?:txt|text|clean|cleaned|ocr))+$", re.IGNORECASE)


def stc(text: str) -> list[str]:
    """The Short-Title Catalogue's numbers in "STC (2nd ed.), 11941.5", or in a text of numbers alone."""
    found = _STC.fullmatch(text)
    pieces = re.split(r"\s*(?:[;,&=]|\band\b)\s*", found[1].lower()) if found else []
    return [number[1] for piece in pieces if (number := _STC_NUMBER.match(piece))]


def poem_numbers(text: str) -> list[str]:
    """An edition's numbers with their version letters: "Fr 12a; F013" gives 12A and 13. Other pieces are kept."""
    text = _THOUSANDS.sub("", plain_figures(unicodedata.normalize("NFKC", text)))
    pieces = re.split(r"\s*(?:[;,|&/]|\band\b|(?<=\w) (?=(?:Fr?|J) ?\d)|(?<=\d) (?=\d))\s*", text)
    found = [(piece, _POEM_NUMBER.fullmatch(piece)) for piece in pieces if re.search(r"\d", piece)]
    return [number[1] + (number[2] or "").upper() if number else piece for piece, number in found]


def file_stem(text: str) -> str:
    """A text file's name without its folder and its endings: "texts/Clara_1771.clean.txt" is "Clara_1771"."""
    return _EXTENSIONS.sub("", re.split(r"[/\\]", text)[-1]).strip()
