"""The live generation, as the portal and the exports read it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from engine.client import Engine, Json
from engine.generations import Generations
from mappings import layout
from mappings.flatten import Flattener
from mappings.manifest import Manifest
from portal.cache import Cache
from portal.errors import NoCatalogue
from portal.search.answers import Answer, Hit

_MAX_CACHED_VALUES = 400_000  # Facet values, of about 200 bytes each.
_TIME_LIMIT = {"timeout": "15s"}  # So that the engine stops working on a search that no one is waiting for.


class Catalogue:
    """One generation. Whatever is read through one of these is consistent, even while another is published."""

    def __init__(self, engine: Engine, name: str, generation: str, manifest: Manifest) -> None:
        self.engine = engine
        self.name = name
        self.generation = generation
        self.manifest = manifest
        self.profile = manifest.profile
        self.cache = Cache(_MAX_CACHED_VALUES)

    @cached_property
    def flattener(self) -> Flattener:
        return Flattener(self.profile)

    @cached_property
    def has_texts(self) -> bool:
        """Whether any record has a full text. A profile can allow for texts that were never supplied."""
        allowed = bool(self.profile.holding("fulltext"))
        return allowed and self.count({"exists": {"field": layout.FULLTEXT}}) > 0

    def search(self, body: Mapping[str, Any]) -> Answer:
        return Answer(self.engine.search(self.generation, {**body, **_TIME_LIMIT}))

    def msearch(self, bodies: Sequence[Mapping[str, Any]]) -> list[Answer]:
        return list(map(Answer, self.engine.msearch(self.generation, [{**body, **_TIME_LIMIT} for body in bodies])))

    def scan(self, body: Mapping[str, Any], size: int = 1000, first: int = 0) -> Iterator[Hit]:
        return map(Hit.of, self.engine.scan(self.generation, body, size, first))

    def count(self, query: Json | None = None) -> int:
        return self.engine.count(self.generation, query)

    def stored(self, id: str) -> Json | None:
        """A record's whole stored document, hidden or not."""
        return self.engine.get(self.generation, id)


class LiveCatalogue:
    """Follows the alias. Asking on every request costs half a millisecond, and means that no swap is missed."""

    def __init__(self, engine: Engine, name: str, impatient: Engine | None = None) -> None:
        self.engine = engine
        self.name = name
        self._generations = Generations(impatient or engine, name)
        self._latest: Catalogue | None = None

    def current(self) -> Catalogue:
        generation = self._generations.live()
        if generation is None:
            raise NoCatalogue(f'No catalogue named "{self.name}" has been published: run `pressmark index`.')
        latest = self._latest
        if latest is None or latest.generation != generation:
            manifest = Manifest.from_meta(self._generations.meta(generation))
            latest = self._latest = Catalogue(self.engine, self.name, generation, manifest)
        return latest
