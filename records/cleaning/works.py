"""A label that the copies and editions of one work share. It would rather split a work than merge two."""

import re

from records.cleaning.text import fold, plain, trim, unescape
from records.source import Marc

_ARTICLE = re.compile(r"^(?:the|an?) (?=.)")
_ALTERNATIVE = re.compile(r"(?:[,;:.] ?| (?=or,))or\b.*")
_AFTER_SHORT_TITLE = re.compile(r"[;:/].*|(?<=\w{4})(?<!\bcapt)(?<!\bmiss)(?<!\bmons)\. .*")
_DESCRIPTION = re.compile(
    r"[,;:.] *(?:(?:an?|in \w+) (?:\w+ )?(?:novel|romance|tale|story|volumes|vols|parts|books)\b|in a series of\b"
    r"|by (?:the author|a lady)\b|written by\b).*"
)
_NOT_WORDS = re.compile(r"[^\w']+|(?<!\w)'|'(?!\w)")
# Titles that a cataloguer gives to any gathering of an author's writings.
_COLLECTIVE = re.compile(
    r"(?:(?:complete|collected|selected|select|miscellaneous|prose|poetical) )?"
    r"(?:works|novels|selections|poems|plays|essays|tales|short stories|correspondence|speeches|laws etc|treaties etc)"
)
_SMALL_WORDS = {"a", "an", "and", "at", "by", "de", "for", "from", "in", "of", "on", "or", "the", "to", "with"}
_LONGEST = 160


def work(record: Marc) -> str | None:
    """ "Man of Feeling (Mackenzie, H.)": the uniform or short title, and who wrote it."""
    fields = {tag: subfields for tag, _, subfields in record.fields if "100" <= tag <= "245"}
    person = _person(fields.get("100", []))
    body = _joined(fields.get("110") or fields.get("111") or [], "abnd")
    if uniform := _joined(fields.get("130") or fields.get("240") or [], "amnpr"):
        words = _words(uniform)
    else:
        words = _short_title(fields.get("245", []), bool(person))
    if not words or _COLLECTIVE.fullmatch(words) or len(words) > _LONGEST:
        return None
    label = " ".join(word if word in _SMALL_WORDS else word.capitalize() for word in words.split())
    creator = person or trim(body)
    return label[0].upper() + label[1:] + (f" ({creator})" if creator else "")


def _short_title(subfields: list[tuple[str, str]], has_author: bool) -> str:
    """With no author to tell two books apart, the alternative title and the subtitle have to."""
    text = fold(_joined(subfields, "a" if has_author else "ab"))
    if text.startswith("["):
        return ""  # Devised by a cataloguer.
    text = _DESCRIPTION.sub("", text)
    if has_author:
        text = _AFTER_SHORT_TITLE.sub("", _ALTERNATIVE.sub("", text))
    return _words(f"{text} {_joined(subfields, 'np')}")


def _person(subfields: list[tuple[str, str]]) -> str:
    surname, _, forenames = _joined(subfields, "a").partition(",")
    initial = next(filter(str.isalpha, forenames + _joined(subfields, "q")), "")
    return (trim(surname) or "") + (f", {initial.upper()}." if initial else "")


def _joined(subfields: list[tuple[str, str]], codes: str) -> str:
    return unescape(plain(" ".join([text for code, text in subfields if code in codes])))


def _words(text: str) -> str:
    text = fold(text).replace("’", "'").replace("&", " and ")
    return _ARTICLE.sub("", " ".join(_NOT_WORDS.sub(" ", text).split()))
