"""The usual, clean MARCXML record, read without building a tree, which is most of what reading costs.

The patterns account for every character of the record. Whatever they do not expect is left to the XML parser.
"""

import re
from functools import lru_cache

from records.formats import xml_repair
from records.formats.limits import MEGABYTE
from records.source import Field, Marc

_CONTROLS = bytes(set(range(32)) - set(b"\t\n\r"))
_OPENING = re.compile(r"<((?:[A-Za-z][A-Za-z0-9]{0,20}:)?)record(?: [^<>]*)?>")
_OTHER_REFERENCE = re.compile("&(?!(?:amp|lt|gt|quot|apos);)")
_SPACE = r"[ \t\n]*+"
_CHARACTER = r"[ !#-%'-;=?-~]"  # Printable ASCII, without what XML reserves.
_TAG = 'tag="(?P<tag>[0-9]{3})"'
_INDICATORS = f'ind1="(?P<first>{_CHARACTER})" +ind2="(?P<second>{_CHARACTER})"'
_ATTRIBUTE_ORDERS = (re.compile(f" *{_TAG} +{_INDICATORS} *"), re.compile(f" *{_INDICATORS} +{_TAG} *"))
_SUBFIELD = re.compile('code="(.)">([^<]*)')


def read(data: bytes, context: bytes) -> Marc | None:
    """None unless the record is certainly well formed, and in need of no repair."""
    text = _decode(data)
    opening = _OPENING.match(text)
    if not opening:
        return None
    closing = f"</{opening[1]}record>"
    if not text.endswith(closing) or not _is_well_formed(context, opening[0] + closing):
        return None
    leader_pattern, field_pattern = _patterns(opening[1])
    leader = leader_pattern.match(text, opening.end())
    if not leader:
        return None
    fields = _fields(field_pattern.findall(text, leader.end(), len(text) - len(closing)))
    return Marc(leader[1], fields) if fields else None


def _decode(data: bytes) -> str:
    """The text with XML's line ends, or nothing if it holds what the parser must judge."""
    if len(data) > MEGABYTE or len(data.translate(None, _CONTROLS)) != len(data):
        return ""
    try:
        text = data.decode()
    except UnicodeDecodeError:
        return ""
    if "\ufffe" in text or "\uffff" in text or "]]>" in text or ("&" in text and _OTHER_REFERENCE.search(text)):
        return ""
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _fields(found: list[tuple[str, str, str, str]]) -> list[Field] | None:
    fields: list[Field] = []
    for attributes, content, control_tag, control_text in found:
        if named := _tag_and_indicators(attributes):
            subfields = _SUBFIELD.findall(content)
            if "&" in content:
                subfields = [(code, _unescape(text)) for code, text in subfields]
            fields.append((named[0], named[1], subfields))
        elif control_tag:
            fields.append((control_tag, "", [("", _unescape(control_text))]))
        else:
            return None
    return fields


@lru_cache(maxsize=32)
def _patterns(prefix: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """The leader; and a data field, a control field or else all the rest, which fills no group."""
    subfield = f'<{prefix}subfield code="{_CHARACTER}">[^<]*+</{prefix}subfield>{_SPACE}'
    data = f"<{prefix}datafield ([^>]*)>{_SPACE}((?:{subfield})+)</{prefix}datafield>{_SPACE}"
    control = f'<{prefix}controlfield tag="([0-9]{{3}})">([^<]*)</{prefix}controlfield>{_SPACE}'
    leader = f"{_SPACE}<{prefix}leader>([^<&]*)</{prefix}leader>{_SPACE}"
    return re.compile(leader), re.compile(f"{data}|{control}|.+", re.DOTALL)


@lru_cache(maxsize=2048)
def _tag_and_indicators(attributes: str) -> tuple[str, str] | None:
    for order in _ATTRIBUTE_ORDERS:
        if found := order.fullmatch(attributes):
            return found["tag"], found["first"] + found["second"]
    return None


@lru_cache(maxsize=32)
def _is_well_formed(context: bytes, empty_record: str) -> bool:
    return xml_repair.is_well_formed(context, empty_record.encode())


def _unescape(text: str) -> str:
    if "&" not in text:
        return text
    text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", '"').replace("&apos;", "'")
    return text.replace("&amp;", "&")
