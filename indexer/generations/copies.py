"""Copies of a generation's documents that keep their values, whatever the cleaning rules or the format now are."""

from collections.abc import Iterable, Iterator

import orjson

from engine.bulk import BulkWriter
from engine.client import Engine, Json
from mappings import layout
from mappings.profile import Document, Profile
from mappings.stored import StoredForm

_PAGE = 200


def portable_documents(engine: Engine, index: str, query: Json | None = None) -> Iterator[Document]:
    """In the order of their ids, without what is made from their values."""
    body = {"query": query or {"match_all": {}}, "_source": {"excludes": layout.WORDS}}
    for hit in engine.scan(index, body, _PAGE):
        yield {name: value for name, value in hit["_source"].items() if name in layout.KEPT or name[0] != "_"}


def write_documents(engine: Engine, index: str, profile: Profile, documents: Iterable[Document]) -> None:
    form = StoredForm(profile)
    with BulkWriter(engine, index) as writer:
        for document in documents:
            whole = document if document.get(layout.SUPPRESSED) else form.searchable(document)
            writer.put(document["id"], orjson.dumps(whole))
