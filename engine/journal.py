"""The journal: what has been done to a catalogue, and what its librarians have decided. It outlives generations."""

from collections.abc import Iterator
from contextlib import suppress

from engine.auxiliary import create_auxiliary
from engine.client import Engine, Json
from engine.errors import Missing
from engine.names import Names

_MAPPINGS = {"dynamic": False, "properties": {"id": {"type": "keyword"}, "kind": {"type": "keyword"}}}


class Journal:
    def __init__(self, engine: Engine, catalogue: str) -> None:
        self._engine = engine
        self._index = Names(catalogue).journal

    def write(self, entry: Json) -> None:
        """An entry has a `kind`, and an `id` of letters and digits. It replaces any with the same id."""
        create_auxiliary(self._engine, self._index, _MAPPINGS)
        # On a damaged index the engine would otherwise wait a minute.
        self._engine.request("PUT", f"/{self._index}/_doc/{entry['id']}", entry, {"refresh": True, "timeout": "3s"})

    def remove(self, id: str) -> None:
        with suppress(Missing):
            self._engine.request("DELETE", f"/{self._index}/_doc/{id}", params={"refresh": True})

    def entries(self, kind: str = "") -> Iterator[Json]:
        """In falling order of their ids."""
        body = {"query": {"term": {"kind": kind}} if kind else {"match_all": {}}, "sort": [{"id": "desc"}]}
        with suppress(Missing):
            yield from (hit["_source"] for hit in self._engine.scan(self._index, body))
