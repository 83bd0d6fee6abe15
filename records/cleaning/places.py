"""Places of publication."""

import re

from records.cleaning.code_lists import code_list
from records.cleaning.text import trim
from records.text_analysis.folding import fold

_MAX_LENGTH = 400
_CORRECTED = re.compile(
    r"\b(?:i\. ?e\b\.?|that is\b|d\. ?[hi]\.|d\. ?w\. ?z\.|recte\b|vielmehr\b|vere\b|eigentlich\b"
    r"|printed[,;:]? (?:and )?(?=.+re-?printed)),? ?|[\[(]= ?",
    re.IGNORECASE,
)
_UNKNOWN = re.compile(
    r"s\. ?l\b.*|[nvz]\. ?pl?\.?|o\. ?o\.?|b\. ?m\.?|б\. ?м\.?|sine loco|senza luogo|sans lieu|ohne ort|zonder plaats"
    r"|no place\b.*|.*\b(?:not identified|unknown|nicht ermittelbar|non identifié)"
    r"|(?:between|ca|circa|not|after|before)\b.*\d.*"
    r"|\W*c?\d[\d?u-]{3}\b.*",
    re.IGNORECASE,
)
_WORDING = re.compile(
    r"^(?:(?:re-?|im)?[Pp]rinted|Imprinted|Re-?printed|Published|Gedruc?kt|Imprimé|Impres+[ou]m?|Stampato) "
    r"(?:at|in|zu|à|te|tot|en) "
    r"|^(?:[AÀ]|At|In|En|Em|To?[te]|Zu|Im|W|V) (?=[A-Z])|^(?:[tT]['’] ?)(?=[A-Z])|,? (?:et|&) se (?:trouve|vend)\b.*"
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
    text = _CORRECTED.split(_ADDRESS.sub("", text[:_MAX_LENGTH]))[-1].lstrip('[ "“')
    if _UNKNOWN.fullmatch(text):
        return []
    parts = (town for part in _SEPARATOR.split(_WORDING.sub("", text)) for town in _split_towns(part))
    return [found for part in parts if (found := _town(part))]


def _split_towns(text: str) -> list[str]:
    """Tells "London, New York", which is two towns, from "Albany, New York"."""
    parts = [part for part in text.split(",") if part.strip(" .:]")]
    keys = [fold(part).strip(" .:[]") for part in parts]
    are_towns = len(keys) > 1 and all(key in code_list("towns") for key in keys) and keys[1] != "washington"
    return parts if are_towns else [text]


def _town(text: str) -> str | None:
    text = _OPENING.sub(", ", text).replace("]", "").replace(")", "").strip('"“”')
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
