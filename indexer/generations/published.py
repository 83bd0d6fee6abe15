"""A published generation, read in a way that does not depend on its format number."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, Self

import orjson
from pydantic import ValidationError

from engine.client import Engine
from engine.generations import Generations
from indexer.errors import BuildError
from indexer.generations.built_in import was_built_in
from indexer.reading.items import Assembled
from mappings import layout
from mappings.loader import built_in_profiles, load_profile
from mappings.manifest import SourceEntry
from mappings.profile import Correction, Profile
from records.source import SourceRecord

_PAGE = 200


@dataclass(frozen=True)
class PublishedGeneration:
    index: str
    meta: dict[str, Any]

    @classmethod
    def live(cls, generations: Generations) -> Self | None:
        index = generations.live()
        return cls(index, generations.meta(index)) if index else None

    @classmethod
    def required(cls, generations: Generations) -> Self:
        if live := cls.live(generations):
            return live
        raise BuildError(f'The catalogue "{generations.catalogue}" has not been built: run `pressmark index` first.')

    @property
    def notice(self) -> str:
        return str(self.meta.get("notice", ""))

    @property
    def profile_name(self) -> str:
        return str(self._stored_profile.get("name", ""))

    @property
    def sources(self) -> tuple[SourceEntry, ...]:
        blank = {"name": "", "checksum": "", "records": 0, "harvested": None}
        names = [field.name for field in fields(SourceEntry)]
        listed = [blank | source for source in self.meta.get("sources", ())]
        return tuple(SourceEntry(**{name: source[name] for name in names if name in source}) for source in listed)

    @property
    def is_outdated(self) -> bool:
        """Whether it is stored in the format of an earlier release."""
        return int(self.meta.get("format", layout.FORMAT)) < layout.FORMAT

    @property
    def has_own_profile(self) -> bool:
        """Whether its profile is the user's own. The name proves nothing, since a user's file can be end.toml."""
        if self.meta.get("format") == 1:
            return not was_built_in(self.meta["profile"])
        return not self.meta.get("built_in", self.profile_name in built_in_profiles())

    def stores(self, profile: Profile) -> bool:
        """Whatever the corrections."""
        return dict(orjson.loads(profile.dumps())) | {"corrections": []} == self._stored_profile | {"corrections": []}

    @property
    def corrections(self) -> list[Correction]:
        return list(map(Correction.model_validate, self._stored_profile.get("corrections", ())))

    def is_shaped_by(self, fingerprint: str) -> bool:
        return self.meta.get("format") == layout.FORMAT and self.meta.get("fingerprint") == fingerprint

    def profile(self) -> Profile:
        """The profile that built it or, if this version cannot read that, the present version of a built-in one."""
        try:
            return Profile.model_validate(self._stored_profile)
        except ValidationError:
            if not self.has_own_profile and self.profile_name in built_in_profiles():
                return load_profile(self.profile_name).with_corrections(self.corrections)
        raise BuildError("This version cannot read the profile stored with the catalogue: name one with --profile.")

    def records(self, engine: Engine, profile: Profile) -> Iterator[Assembled]:
        """The stored source records, to be flattened again with this profile."""
        # An id that a rule gave goes with the rule.
        rule_dropped = "id" in self._stored_profile and profile.id is None
        wanted = {"_source": ["id", layout.RECORD, layout.SOURCE_ID, layout.HARVEST_ID]}
        for position, hit in enumerate(engine.scan(self.index, wanted, _PAGE), 1):
            stored = hit["_source"]
            try:
                source = SourceRecord.loads(stored[layout.RECORD])
            except (KeyError, TypeError, ValueError):
                raise BuildError(
                    f"This version cannot read the source stored with record {hit['_id']}: "
                    "upgrade Pressmark, or run `pressmark index` on the original files."
                ) from None
            id = source.marc.control("001") if rule_dropped and source.marc else stored.get(layout.SOURCE_ID)
            yield Assembled(source, id, "the catalogue", position, harvest_id=stored.get(layout.HARVEST_ID))

    @cached_property
    def _stored_profile(self) -> dict[str, Any]:
        try:
            return dict(orjson.loads(self.meta["profile"]))
        except (KeyError, TypeError, ValueError):
            return {}
