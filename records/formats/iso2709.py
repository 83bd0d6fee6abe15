"""Binary MARC. The terminators are trusted before the lengths, and the bytes before the leader."""

import re

from records.formats import charsets, marc8
from records.formats.damage import Unreadable, repaired
from records.formats.marc import CONTROL_TAGS, DATA_TAGS, delimited_field, finish, foreign, mend_tag
from records.formats.written import Written, fit, told_by_tag
from records.notes import Note
from records.raw import Parsed, Raw
from records.source import Field, Marc

_MAX_RECORD, _MAX_FIELD = 99_999, 9_999
_ENTRY = re.compile(r"(...)(....)(.....)", re.DOTALL)
_SUBFIELD = re.compile("\x1f([^\x1f])([^\x1f]*)")
_FORBIDDEN = re.compile("[\x1d-\x1f]")


def parse(raw: Raw) -> Parsed:
    notes: list[Note] = []
    head, _, body = raw.data.partition(b"\x1e")
    if not body:
        raise Unreadable("These bytes are not a MARC record: they have no directory and no fields.")
    if raw.data[:5] != b"%05d" % len(raw.data):
        stated = raw.data[:5].decode("latin-1")
        notes.append(
            repaired(f'The leader gives the length "{stated}" to a record of {len(raw.data):,} bytes.', "leader")
        )
    leader, tags, contents = _layout(head.decode("latin-1"), body.removesuffix(b"\x1d"), notes)
    if b"\x1f" not in body and leader[10:12] != "22":
        return foreign("non-MARC ISO 2709")
    fields: list[Field] = []
    subfields = _SUBFIELD.findall
    for tag, text in zip(tags, _decode(contents, leader[9:10] == "a", notes), strict=True):
        if tag in DATA_TAGS and text.find("\x1f") == 2:
            fields.append((tag, text[:2], subfields(text)))
        elif tag in CONTROL_TAGS and "\x1f" not in text:
            fields.append((tag, "", [("", text)]))
        elif mended := mend_tag(tag, text, notes):
            fields.append(delimited_field(mended, text, notes))
    return finish(leader, fields, notes)


def find_id(data: bytes) -> bytes | None:
    found = re.match(rb".{24}001\d{4}00000[^\x1e]*\x1e([^\x1d-\x1f]{1,100})\x1e", data, re.DOTALL)
    return found[1] if found else None


def _layout(head: str, body: bytes, notes: list[Note]) -> tuple[str, list[str], list[bytes]]:
    """The leader, the tags, and each tag's bytes."""
    *contents, rest = body.split(b"\x1e")
    leader, directory = head[:24], head[24:]
    if directory and len(directory) % 12 == 0:
        tags, lengths, starts = map(list, zip(*_ENTRY.findall(directory), strict=True))
        in_order = len(tags) == len(contents) and not rest and starts == sorted(starts)
        if in_order and lengths[-1] + starts[-1] == f"{len(contents[-1]) + 1:04}{len(body) - len(contents[-1]) - 1:05}":
            return leader, tags, contents
        if addressed := _addressed(body, lengths, starts):
            return leader, tags, addressed
        # Lengths counted in characters, or before a conversion, are all a little out; a loss of data is not.
        if len(tags) == len(contents) and not rest and (in_order or _lengths_agree(lengths, contents)):
            notes.append(repaired("The directory's lengths are wrong, so the fields were found by their terminators."))
            return leader, tags, contents
    if not rest and (widened := _widened(directory, contents)):
        notes.append(repaired("The record is too long for its directory; the fields were found by their terminators."))
        return leader, widened, contents
    cut = len(head) - 12 * len(contents)
    if not rest and 10 <= cut <= 30 and (shifted := _widened(head[cut:], contents)):
        return head[:cut], shifted, contents
    raise Unreadable("The record's directory does not match its fields, so that it is not certain which is which.")


def _addressed(body: bytes, lengths: list[str], starts: list[str]) -> list[bytes] | None:
    """The fields where the directory says that they are, if that accounts for every byte."""
    if not all(number.isascii() and number.isdigit() for number in lengths + starts):
        return None
    spans = [(int(start), int(start) + int(length)) for start, length in zip(starts, lengths, strict=True)]
    reached = 0
    for start, end in sorted(spans):
        if start != reached or end == start or (body[end - 1 : end] != b"\x1e" and end < len(body)):
            return None
        reached = end
    if not 0 <= reached - len(body) <= 1 or (reached > len(body) and body.endswith(b"\x1e")):
        return None
    return [body[start:end].removesuffix(b"\x1e").replace(b"\x1e", b" ") for start, end in spans]


def _lengths_agree(lengths: list[str], contents: list[bytes]) -> bool:
    return all(
        stated == f"{len(content) + 1:04}" or len(content) >= _MAX_FIELD
        for stated, content in zip(lengths, contents, strict=True)
    )


def _widened(directory: str, contents: list[bytes]) -> list[str] | None:
    """The tags of a directory whose numbers are right, however many digits that took."""
    tags, at, start = [], 0, 0
    for content in contents:
        numbers = f"{len(content) + 1:04}{start:05}"
        if not directory.startswith(numbers, at + 3):
            return None
        tags.append(directory[at : at + 3])
        at, start = at + 3 + len(numbers), start + len(content) + 1
    return tags if at == len(directory) else None


def _decode(contents: list[bytes], says_unicode: bool, notes: list[Note]) -> list[str]:
    data = b"\x1e".join(contents)
    if data.isascii():
        if b"\x1b" not in data or not marc8.has_escapes(data):
            text = data.decode()
            return (text if says_unicode else marc8.expand_references(text)).split("\x1e")
    else:
        try:
            text = data.decode()
        except UnicodeDecodeError:
            pass
        else:
            if not says_unicode:
                notes.append(repaired("The leader says MARC-8, but the text is UTF-8 and was read as that.", "leader"))
            return text.split("\x1e")
    if (charsets.mostly_utf8(data) and not marc8.has_escapes(data)) or not marc8.plausible(data):
        text, name = charsets.decode(data)
        notes.append(repaired(f"The text is neither UTF-8 nor MARC-8, and was read as {name}."))
        return text.split("\x1e")
    if says_unicode:
        notes.append(repaired("The leader says UTF-8, but the text is MARC-8 and was read as that.", "leader"))
    texts = [marc8.decode(content) for content in contents]
    if any("\ufffd" in text for text in texts):
        notes.append(repaired("Bytes that mean nothing in MARC-8 were read as \ufffd."))
    return texts


def write(marc: Marc) -> Written:
    losses: list[str] = []
    leader, fields = fit(marc, _FORBIDDEN, "binary MARC", losses)
    directory, body = bytearray(), bytearray()
    for tag, indicators, subfields in told_by_tag(fields, "binary MARC", losses):
        text = "".join([f"\x1f{code}{value}" for code, value in subfields]) if indicators else subfields[0][1]
        content = f"{indicators}{text}\x1e".encode()
        if len(content) > _MAX_FIELD:
            losses.append(f"{tag}: the field was left out, as binary MARC holds {_MAX_FIELD:,} bytes in a field.")
        elif 26 + len(directory) + 12 + len(body) + len(content) > _MAX_RECORD:
            losses.append(f"{tag}: the field was left out, as binary MARC holds {_MAX_RECORD:,} bytes in a record.")
        else:
            directory += b"%b%04d%05d" % (tag.encode(), len(content), len(body))
            body += content
    if body.isascii() and marc8.has_escapes(bytes(body)):
        losses.append("The text holds MARC-8 escape sequences, which a reader may take as such.")
    if not leader.isascii():
        losses.append("leader: binary MARC holds only ASCII there.")
    base = 25 + len(directory)
    leader = f"{base + len(body) + 1:05}{leader[5:10]}22{base:05}{leader[17:20]}4500"
    return Written(b"%b%b\x1e%b\x1d" % (leader.encode("ascii", "replace"), bytes(directory), bytes(body)), losses)
