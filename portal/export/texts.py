"""Full texts as topic-modelling tools take them: a folder of plain files, and a table that describes each."""

from collections.abc import Iterator

from mappings.profile import Document, values_of
from portal.export.archive import FileNames, Member, zipped
from portal.export.delimited import lines
from portal.export.provenance import read_me
from portal.export.tables import RECORDS, table_named
from portal.search.scan import Selection


def texts(selection: Selection) -> Iterator[bytes]:
    return zipped(_members(selection), selection.catalogue.manifest.built)


def _members(selection: Selection) -> Iterator[Member]:
    paths, file_name = selection.profile.holding("fulltext"), FileNames()
    files: dict[str, str] = {}
    for document in selection.documents(paths, texts=True):
        if text := "\n\n".join(str(value) for path in paths for value in _values(document, path)):
            files[document["id"]] = f"texts/{file_name(document['id'])}.txt"
            yield files[document["id"]], [f"{text}\n".encode()]
    table = table_named(selection.profile, RECORDS).choosing()
    rows = ([files[row[0]], *row] for row in table.rows(selection) if row[0] in files)
    yield "metadata.csv", lines(["file", *table.header], rows, ",")
    contents = (
        f"{len(files):,} of the {selection.total:,} records have a full text. Each is a UTF-8 file in `texts/`, and "
        "has a row in `metadata.csv`."
    )
    yield "README.md", [read_me(selection, contents)]


def _values(document: Document, path: str) -> list[object]:
    name, _, column = path.partition(".")
    found = values_of(document, name)
    return [value for one in found for value in one.get(column, ())] if column else found
