"""The formats in which records can be harvested."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from mappings.profile import Document
from portal.catalogue import Catalogue
from portal.export import description, dublin_core, marc, mods
from portal.export.description import Description
from portal.export.formats import marc_held
from portal.export.losses import tell_nobody
from records.formats import marcxml


class MetadataFormat(NamedTuple):
    schema: str
    namespace: str
    members: Collection[str]
    write: Callable[[Document, str], str]  # From a document and the address of its page.


_FORMATS = {
    "oai_dc": MetadataFormat(
        dublin_core.SCHEMA,
        dublin_core.NAMESPACE,
        description.MEMBERS,
        lambda document, address: dublin_core.dublin_core(Description(document), address),
    ),
    "marc21": MetadataFormat(
        "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd",
        marcxml.NAMESPACE,
        marc.MEMBERS,
        lambda document, _: marc.marc_xml(document, tell_nobody).decode(),
    ),
    "mods": MetadataFormat(mods.SCHEMA, mods.NAMESPACE, mods.MEMBERS, lambda document, _: mods.mods(document)),
}


def metadata_formats(catalogue: Catalogue) -> dict[str, MetadataFormat]:
    return {prefix: one for prefix, one in _FORMATS.items() if prefix != "marc21" or marc_held(catalogue).at_all}
