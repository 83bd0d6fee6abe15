"""A record's MARC as it went in. Where that cannot be given, the record that comes out says so itself."""

from collections.abc import Callable

from mappings import layout
from mappings.profile import Document
from portal.export.description import Description
from portal.export.losses import Tell
from portal.export.markup import comment
from records.formats import marcxml
from records.formats.written import Written
from records.source import Field, Marc, SourceRecord

# What a brief record is made from.
MEMBERS = (layout.RECORD, "title", "author", "year")

_BRIEF_LEADER = "00000nam a22000003  4500"
_NO_MARC = "The record was not catalogued in MARC, so this is a brief one. Export it as MODS or JSON to have it whole."


def marc_xml(document: Document, tell: Tell) -> bytes:
    """One record, for a protocol that has room for no more."""
    return _as_xml(_marc_of(document, tell)[0], document, tell)


def all_marc_xml(document: Document, tell: Tell) -> bytes:
    return b"".join([_as_xml(marc, document, tell) for marc in _marc_of(document, tell)])


def marc_in(write: Callable[[Marc], Written], document: Document, tell: Tell, between: bytes = b"") -> bytes:
    return between.join([_written(write, marc, document, tell) for marc in _marc_of(document, tell)])


def _as_xml(marc: Marc, document: Document, tell: Tell) -> bytes:
    """XML has comments, so the record needs no added field."""
    data, losses = marcxml.write(marc)
    for loss in losses:
        tell(document["id"], loss)
    return "".join(comment(f"Record {document['id']}, {loss}") for loss in losses).encode() + data


def _written(write: Callable[[Marc], Written], marc: Marc, document: Document, tell: Tell) -> bytes:
    data, losses = write(marc)
    if losses:
        more = " There are other losses." if losses[1:] else ""
        note = _conversion_note(f"{losses[0]}{more} The catalogue has the record whole.")
        # The note goes before the data fields, since it is the last of them that an oversize record loses.
        at = next((at for at, field in enumerate(marc.fields) if field[1]), len(marc.fields))
        data, losses = write(marc._replace(fields=[*marc.fields[:at], note, *marc.fields[at:]]))
    for loss in losses:
        tell(document["id"], loss)
    return data


def _marc_of(document: Document, tell: Tell) -> list[Marc]:
    """Its own MARC record, or else every one that was joined to it."""
    source = SourceRecord.loads(document[layout.RECORD])
    if found := [part.data for part in source.parts if isinstance(part.data, Marc)]:
        return found[:1] if source.kind == "marc" else found
    tell(document["id"], _NO_MARC)
    record = Description(document)
    fields: list[Field] = [
        ("001", "", [("", record.id)]),
        ("245", "00", [("a", record.title)]),
        ("264", " 1", [("c", record.year)]),
        ("720", "  ", [("a", record.first("author"))]),
    ]
    return [Marc(_BRIEF_LEADER, [*(field for field in fields if field[2][0][1]), _conversion_note(_NO_MARC)])]


def _conversion_note(text: str) -> Field:
    return "884", "  ", [("a", f"Pressmark export. {text}")]
