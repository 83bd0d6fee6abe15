"""The names in braces by which MARCMaker and MarcEdit spell characters: {dollar}, {eacute}, {acute}e, {U+00E9}."""

import re
import unicodedata

from records.formats import marc8

_CHARACTERS = {
    "dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}", "amp": "&", "lt": "<", "gt": ">", "quot": '"',
    "Lstrok": "Ł", "lstrok": "ł", "Ostrok": "Ø", "ostrok": "ø", "Oslash": "Ø", "oslash": "ø", "Dstrok": "Đ",
    "dstrok": "đ", "THORN": "Þ", "thorn": "þ", "AElig": "Æ", "aelig": "æ", "OElig": "Œ", "oelig": "œ", "eth": "ð",
    "softsign": "ʹ", "hardsign": "ʺ", "mlrhring": "ʼ", "mllhring": "ʻ", "alif": "ʼ", "ayn": "ʻ", "middot": "·",
    "flat": "♭", "sharp": "♯", "reg": "®", "copy": "©", "phono": "℗", "plusmn": "±", "pound": "£", "euro": "€",
    "Ohorn": "Ơ", "ohorn": "ơ", "Uhorn": "Ư", "uhorn": "ư", "inodot": "ı", "deg": "°", "scriptl": "ℓ",
    "iquest": "¿", "iexcl": "¡", "szlig": "ß", "joiner": "\u200d", "nonjoin": "\u200c", "esc": "\x1b",
}  # fmt: skip
_DIACRITICS = {
    "hooka": "\u0309", "grave": "\u0300", "acute": "\u0301", "circ": "\u0302", "tilde": "\u0303", "macr": "\u0304",
    "breve": "\u0306", "dot": "\u0307", "uml": "\u0308", "diaer": "\u0308", "caron": "\u030c", "ring": "\u030a",
    "llig": "\ufe20", "rlig": "\ufe21", "rcommaa": "\u0315", "dblac": "\u030b", "candra": "\u0310",
    "cedil": "\u0327", "ogon": "\u0328", "dotb": "\u0323", "dbldotb": "\u0324", "ringb": "\u0325",
    "dblunder": "\u0333", "under": "\u0332", "commab": "\u0326", "rcedil": "\u031c", "breveb": "\u032e",
    "ldbltil": "\ufe22", "rdbltil": "\ufe23", "commaa": "\u0313",
}  # fmt: skip
_TOKEN = re.compile(r"\{([A-Za-z0-9+]{2,10})\}|.", re.DOTALL)


def expand(text: str) -> str:
    """Braces around anything else are text."""
    if "{" not in text:
        return text
    expanded: list[str] = []
    marks: list[str] = []
    for token in _TOKEN.finditer(text):
        name = token[1] or ""
        if mark := _diacritic(name):
            marks.append(mark)  # As in MARC-8, it is written before its letter.
        else:
            expanded += [(name and _character(name)) or token[0], *marks]
            marks = []
    return "".join(expanded + marks)


def _diacritic(name: str) -> str | None:
    return marc8.decode(bytes.fromhex(name)) if re.fullmatch("E[0-9A-F]|F[0-9ABE]", name) else _DIACRITICS.get(name)


def _character(name: str) -> str | None:
    if name in _CHARACTERS:
        return _CHARACTERS[name]
    if name[0].isalpha() and name[1:] in _DIACRITICS:
        return unicodedata.normalize("NFC", name[0] + _DIACRITICS[name[1:]])
    if re.fullmatch("[AB][1-9A-D]|C[0-8]", name):
        return marc8.decode(bytes.fromhex(name))
    if re.fullmatch(r"U\+(?![Dd][89A-Fa-f])[0-9A-Fa-f]{4}", name):
        return chr(int(name[2:], 16))
    return None
