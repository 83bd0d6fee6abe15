"""Places of publication."""

import re

from records.cleaning.code_lists import code_list
from records.cleaning.text import trim
from records.text_analysis.folding import fold

_CORRECTED = re.compile(r".*\b(?:i\. ?e\b\.?|that is\b|printed[,;:]? (?:and )?(?=.+re-?printed)),? ?", re.IGNORECASE)
_UNKNOWN = re.compile(
    r"s\. ?l\b.*|n\. ?p\.?|o\. ?o\.?|sine loco|.*\b(?:not identified|unknown|nicht ermittelbar)|no place|v\. ?p\.?",
    re.IGNORECASE,
)
_WORDING = re.compile(
    r"^(?:(?:re-?|im)?[Pp]rinted|Imprinted|Re-?printed|Published|Gedruckt|Imprimé) (?:at|in|zu|à) "
    r"|^(?:[AÀ]|At|In|En|Tot|Zu) (?=[A-Z])|,? (?:et|&) se (?:trouve|vend)\b.*"
    r"|,? (?:re-?)?printed\b.*|: (?:Re-?p|P)rinted\b.*|,? ?\[?\b(?:etc|u\. ?a|et al|and \w+ others?)\b\.?\]?|\?| : .*"
)
_ADDRESS = re.compile(r"\([^()]*(?:\d|\b(?:Road|Rd|Street|Ave|Box)\b)[^()]*\)?|(?<=\w) England\b(?<!New England)")
_SEPARATOR = re.compile(r" ?; ?| and | und | & ")
_OPENING = re.compile(r"[ ,]*[\[(]")
_COUNTRIES = {"england", "eng", "uk", "unitedkingdom", "greatbritain", "scotland", "ireland", "wales", "usa", "us"}
_NOT_LETTERS = re.compile(r"[\W_]+")
_UNPUNCTUATED_STATE = re.compile(r"(?<=[a-z]) (?=[A-Z]\.? ?[A-Z]\.?$)")


def place(text: str) -> list[str]:
    """The towns in a statement of place. An American state is kept, as its postal code: "Exeter, NH"."""
    text = _WORDING.sub("", _CORRECTED.sub("", _ADDRESS.sub("", text)).lstrip("[ "))
    return [found for part in _SEPARATOR.split(text) if (found := _town(part))]


def _town(text: str) -> str | None:
    text = _OPENING.sub(", ", text).replace("]", "").replace(")", "")
    text = trim(_UNPUNCTUATED_STATE.sub(", ", text.strip(" :,"))) or ""
    if not any(map(str.isalpha, text)) or _UNKNOWN.fullmatch(text):
        return None
    town, *qualifiers = (part.strip() for part in text.split(","))
    kept = [town]
    for qualifier in qualifiers:
        key = _NOT_LETTERS.sub("", fold(qualifier))
        if key and key not in _COUNTRIES and qualifier != town:
            kept.append(code_list("states").get(key, qualifier))
    return ", ".join(dict.fromkeys(kept))
