"""Files of whole records: what stands before, between and after them, and how each is written."""

from collections.abc import Callable, Collection, Iterator
from functools import partial
from typing import NamedTuple

import orjson

from mappings.profile import Document, Profile, values_of
from portal.export import citations, description, marc, mods
from portal.export.description import Description
from portal.export.dublin_core import dublin_core
from portal.export.formats import Format
from portal.export.losses import Tell
from portal.export.markup import DECLARATION, block, branch, leaf
from portal.search.scan import Selection, public_members
from records.formats import iso2709, marcjson, marcxml, mrk

_ARRAY = (b"[\n", b",\n", b"\n]\n")
_RECORDS = (f"{DECLARATION}<records>\n".encode(), b"", b"</records>\n")


class _File(NamedTuple):
    members: Collection[str]
    write: Callable[[Document], bytes]
    start: bytes = b""
    between: bytes = b""
    end: bytes = b""


def record_file(selection: Selection, format: Format, tell: Tell) -> Iterator[bytes]:
    file = _marc_file(format.name, tell) if format.marc else _described_file(format.name, selection.profile)
    documents = selection.documents(file.members, texts=format.name in ("json", "xml"))
    yield file.start
    for number, document in enumerate(documents):
        yield (file.between if number else b"") + file.write(document)
    yield file.end


def _marc_file(name: str, tell: Tell) -> _File:
    if name == "xml":
        return _File(marc.MEMBERS, partial(marc.all_marc_xml, tell=tell), marcxml.HEADER, b"", marcxml.FOOTER)
    write = {"mrc": iso2709.write, "mrk": mrk.write, "marcjson": marcjson.write}[name]
    start, between, end = _ARRAY if name == "marcjson" else (b"", b"", b"")
    return _File(marc.MEMBERS, partial(marc.marc_in, write, tell=tell, between=between), start, between, end)


def _described_file(name: str, profile: Profile) -> _File:
    described, whole = description.MEMBERS, public_members(profile)
    return {
        "ris": _File(described, lambda one: citations.ris(Description(one)).encode()),
        "bib": _File(described, lambda one: citations.bibtex(Description(one)).encode()),
        "csl": _File(described, lambda one: orjson.dumps(citations.csl(Description(one))), *_ARRAY),
        "dc": _File(described, lambda one: dublin_core(Description(one)).encode(), *_RECORDS),
        "mods": _File(mods.MEMBERS, lambda one: mods.mods(one).encode(), mods.HEADER, b"", mods.FOOTER),
        "json": _File(whole, lambda one: orjson.dumps(profile.complete(one)), *_ARRAY),
        "xml": _File(whole, lambda one: _plain_xml(one, profile).encode(), *_RECORDS),
    }[name]


def _plain_xml(document: Document, profile: Profile) -> str:
    """An element for each value, named for its field; and for each instance, named for its group."""
    fields = [leaf(name, value) for name in ("id", *profile.fields) for value in values_of(document, name)]
    groups = [
        branch(name, *(leaf(key, value) for key, values in one.items() for value in values))
        for name in profile.groups
        for one in document.get(name, ())
    ]
    return block("record", *fields, *groups)
