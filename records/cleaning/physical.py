"""The book as an object: its format, its volumes and its edition."""

import re

_FORMATS = {
    1: "Broadsheet",
    2: "Folio",
    4: "Quarto",
    6: "Sexto",
    8: "Octavo",
    12: "Duodecimo",
    16: "Sextodecimo",
    18: "Octodecimo",
    24: "Vicesimo-quarto",
    32: "Tricesimo-secundo",
    48: "Quadragesimo-octavo",
    64: "Sexagesimo-quarto",
}
_FORMAT_WORDS = {name.lower().replace("-", ""): leaves for leaves, name in _FORMATS.items()} | {
    "fol": 2,
    "fo": 2,
    "oktav": 8,
    "twelvemo": 12,
    "sixteenmo": 16,
    "decimosexto": 16,
    "eighteenmo": 18,
    "decimooctavo": 18,
    "vigesimoquarto": 24,
    "trigesimosecundo": 32,
}
_FORMAT_FIGURES = re.compile(
    r"(?<![\d/])(?<!\d\.)(\d{1,2})"
    r"(?:[ .:]?(?:[mv]o\b|to\b(?! ?\d+ ?(?:cm|mm|in|ft|x))|ᵐᵒ|ᵗᵒ|ᵛᵒ|[°⁰º˚₀ᵒ])|[.:]?o\b)"
    r"|\bin-(\d{1,2})\b|^\W*in (\d{1,2})\W*$"  # "28 cm. in 12 boxes" is no duodecimo.
)
_FOLIO_SIGN = re.compile(r"\bf[°⁰º]")
_COMPOUND = re.compile(r"(?<=simo)[ -]|(?<=\bdecimo)[ -]|(?<=sexto)[ -](?=decimo)")
_WORD = re.compile(r"[a-z]+")

_CARDINALS = (
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen "
    "eighteen nineteen twenty"
)
_NUMBERS = {word: number for number, word in enumerate(_CARDINALS.split(), 1)}
_VOLUMES = re.compile(rf"\b(\d{{1,3}}|{'|'.join(_NUMBERS)})\]? ?(?:v\b|vols?\b|volumes?\b)")
_VOLUME_LABEL = re.compile(
    r"(?:^\.?|(?<![a-z])v(?:ols?|olumes?)?\.? ?|(?<=\d) ?(?:,|&|and) ?)(\d{1,3})(?:-(\d{1,3}))?(?!\d)"
)
_PAGES = re.compile(r"\b(?:p|pp|pages?|leaves)\b")

_UNITS = "first second third fourth fifth sixth seventh eighth ninth"
_TEENS = "tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth"
_ORDINALS = [*_UNITS.split(), *_TEENS.split()] + [
    word
    for tens in ("twent", "thirt", "fort")
    for word in (f"{tens}ieth", *(f"{tens}y-{unit}" for unit in _UNITS.split()))
]
_ORDINAL = rf"\d{{1,2}}(?:st|nd|rd|th|d)|{'|'.join(reversed(_ORDINALS))}|eigth"
# "From the second London edition" names the edition that was copied, and "first American" is not the first.
_EDITION = re.compile(
    rf"\W*(?:the |an? )?(?:(?:rev|revised|updated|corrected)\.? )?({_ORDINAL}|new)\b\W*"
    r"(?:(american|london|dublin|irish|english|british)\b|(?:(?:rev|revised|enl|and|&)\W+)*(?:ed|edn|edition|impression)\b|$)"
)
_AND_TWENTIETH = re.compile(r"\b(\w{1,9}) and twentieth")


def book_format(text: str) -> str | None:
    """The format that a text names, in words or figures: "18 cm. (12mo)" is a Duodecimo."""
    text = _COMPOUND.sub("", text.lower())
    for figures in _FORMAT_FIGURES.finditer(text):
        if name := _FORMATS.get(int(figures[1] or figures[2] or figures[3])):
            return name
    leaves = next((_FORMAT_WORDS[word] for word in _WORD.findall(text) if word in _FORMAT_WORDS), 0)
    return "Folio" if not leaves and _FOLIO_SIGN.search(text) else _FORMATS.get(leaves)


def leaves_to_a_sheet(text: str) -> int | None:
    name = book_format(text)
    return next((leaves for leaves, one in _FORMATS.items() if one == name), None)


def volumes(text: str) -> int | None:
    """How many volumes an extent describes. A bare count of pages is one."""
    text = text.lower()
    if found := _VOLUMES.search(text):
        return _NUMBERS.get(found[1]) or int(found[1]) or None
    return 1 if _PAGES.search(text) else None


def volume_labels(text: str) -> list[str]:
    """Each volume named, as "v.1", from "Vol. 1", "v.1 & 2" or "v.1-3". Other text is kept."""
    runs = _VOLUME_LABEL.findall(re.sub(r"\bpp?g?\..*", "", text.lower())) if len(text) < 60 else []
    return [f"v.{number}" for first, last in runs for number in range(int(first), int(last or first) + 1)] or [text]


def edition(text: str) -> str | None:
    """One wording, such as "Second edition", for any statement of a numbered or new edition."""
    text = _AND_TWENTIETH.sub(lambda found: f"{20 + _NUMBERS.get(found[1], 0)}th", text.lower())
    found = _EDITION.match(text.replace("ty ", "ty-"))
    if not found:
        return None
    ordinal = found[1].replace("eigth", "eighth")
    if ordinal[0].isdigit():
        number = int(ordinal.rstrip("stndrh"))
        ordinal = _ORDINALS[number - 1] if 0 < number <= len(_ORDINALS) else ordinal
    return " ".join(filter(None, [ordinal.capitalize(), (found[2] or "").capitalize(), "edition"]))
