"""MODS: as it came, or else made from the MARC and from the fields that profiles name alike."""

import re

from mappings import layout
from mappings.profile import Document
from portal.export import description
from portal.export.markup import DECLARATION, block, opening, schema
from portal.export.mods import about, holding, names, origin, related, titles
from portal.export.mods.facts import Facts
from records.source import SourceRecord

NAMESPACE = "http://www.loc.gov/mods/v3"
SCHEMA = "http://www.loc.gov/standards/mods/v3/mods-3-8.xsd"
_OWN_MEMBERS = ("subject_heading", "pages", "genres", "constituents", "series_statements", "holder", "collection")
MEMBERS = (layout.RECORD, *description.MEMBERS, *_OWN_MEMBERS)
HEADER = f"{DECLARATION}{opening('modsCollection', xmlns=NAMESPACE, **schema(NAMESPACE, SCHEMA))}\n".encode()
FOOTER = b"</modsCollection>\n"

_VERSION = "3.5"  # The oldest that has all that is written here, so every later schema accepts it.
_SECTIONS = (
    titles.titles,
    names.names,
    origin.resource_type,
    about.genres,
    origin.origin,
    origin.languages,
    origin.physical_description,
    about.notes,
    about.subjects,
    related.series,
    related.constituents,
    related.linked,
    holding.identifiers,
    holding.locations,
    holding.access,
    holding.record_info,
)
_NO_DEFAULT_NAMESPACE = re.compile(r"\A<([\w.-]+:)?mods(?=[\s>])(?![^>]*\sxmlns=)")


def mods(document: Document) -> str:
    """One `mods` element, which declares its namespace."""
    source = SourceRecord.loads(document[layout.RECORD])
    if source.kind == "mods":
        # Its elements must not take on the namespace of whatever it is put in.
        text = f"{source.parts[0].data}\n"
        return _NO_DEFAULT_NAMESPACE.sub(lambda root: f'{root[0]} xmlns="{"" if root[1] else NAMESPACE}"', text)
    facts = Facts(document, source.marc)
    children = dict.fromkeys(element for section in _SECTIONS for element in section(facts))
    return block("mods", *children, xmlns=NAMESPACE, version=_VERSION)
