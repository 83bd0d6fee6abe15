"""Table cells that hold more than plain text: a program's list, doubled quotation marks, a quantity."""

import ast
import json
import re
import unicodedata
import warnings
from decimal import Decimal

_SIMPLE_LIST = re.compile(r"\['[^'\\]*'(?:, '[^'\\]*')*\]")
_ITEM_BREAK = re.compile(r"""(?<=['"]), (?=u?['"])""")
_QUOTED_ITEM = re.compile(r"""u?(['"])(.*?)"?\1""", re.DOTALL)
_QUANTITY = re.compile(r"([-+]?[0-9][0-9., ]*?|\.[0-9]+)?\s*(?:([¼½¾])|(?<![0-9])([13])/([24]))?\s*(?:[^\W\d_][^\d]*)?")
# A longer exponent stands for figures that the spreadsheet has lost.
_FORMATTED = re.compile(r"(?:\d{1,30}|\d{1,3}(?:[, ]\d{3}){1,9})(?:\.0{1,2})?|\d(?:\.\d+)?[Ee]\+0?[0-5]", re.ASCII)
_MULTIPLIER = re.compile(
    r"(?i)(?<=[\d¼½¾ ])(?:(dozen)|(hundred)|(thousand|tausend|tuhat|tuh|k(?!\S))"
    r"|(million|miljon|mln|mio|mill?(?!\w)|mn)|(billion|milliard|miljard|bn|mrd))(?:s|en?|it)?\b"
)
_MULTIPLIERS = (1, 12, 100, 10**3, 10**6, 10**9)
_FRACTIONS = {"¼": 0.25, "½": 0.5, "¾": 0.75}


def list_cell(text: str) -> list[str]:
    """The items of a list as Python or JSON writes it: "['Ink', 'Pencil']". Any other text is one item."""
    if not re.fullmatch(r"""\[\s*(?:u?['"].*['"],?\s*)?\]""", text, re.DOTALL):
        return [text]
    return [item for item in (" ".join(item.split()) for item in _items(text)) if item]


def _items(text: str) -> list[str]:
    if _SIMPLE_LIST.fullmatch(text):
        return text[2:-2].split("', '")
    for read in (json.loads, ast.literal_eval):
        try:
            with warnings.catch_warnings(action="ignore"):  # About a backslash that escapes nothing.
                items = read(text)
        except (ValueError, SyntaxError, RecursionError, TypeError, MemoryError):
            continue
        if isinstance(items, list):
            return [str(item) for item in items if item is not None]
    # Quotation marks were mangled after the list was written.
    pieces = _ITEM_BREAK.split(text[1:-1].strip())
    return [found[2] if (found := _QUOTED_ITEM.fullmatch(piece)) else piece for piece in pieces]


def undouble_quotes(text: str) -> str:
    """Mends what is left of CSV's quoting in a table that was split at its separators: doubled marks, a stray one."""
    if text.count('"') % 2 and text.endswith('"') and '"' not in text[:-1].replace('""', ""):
        text = text[:-1]
    return text.replace('""', '"')


def plain_figures(text: str) -> str:
    """A whole number as it was before a spreadsheet formatted it: "12.0", "1.2E+01", "1,200". Other text is kept."""
    narrow = text if text.isascii() else unicodedata.normalize("NFKC", text)
    if not _FORMATTED.fullmatch(narrow):
        return text
    value = Decimal(re.sub("[, ]", "", narrow))
    return str(int(value)) if value == int(value) else text


def number(text: str) -> int | float | str:
    """A quantity without its unit: "1,203.8 k/e", "22,5", "22½". Anything else is kept, so that it is reported."""
    found = _QUANTITY.fullmatch(text)
    if not found or not any(found.groups()):
        return text
    figures = (found[1] or "0").strip()
    if re.fullmatch(r"[-+]?\d{1,3}(?:[, ]\d{3})+\.\d+|[-+]?\d{1,3}(?: \d{3})+|[-+]?\d{1,3}(?:,\d{3}){2,}", figures):
        figures = re.sub("[, ]", "", figures)
    elif re.fullmatch(r"[-+]?\d{1,3}(?:[. ]\d{3})+,\d+|[-+]?\d+,(?:\d{1,2}|\d{4,})", figures):
        figures = re.sub("[. ]", "", figures).replace(",", ".")
    try:  # "1,203" is left, since it may be a thousand times more or less.
        value = float(figures) + _FRACTIONS.get(found[2], 0) + (int(found[3]) / int(found[4]) if found[3] else 0)
    except ValueError:
        return text
    if multiplier := _MULTIPLIER.search(text):
        value = float(Decimal(str(value)) * _MULTIPLIERS[int(str(multiplier.lastindex))])
    return int(value) if value.is_integer() else value
