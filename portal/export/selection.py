"""The records that an export is of: one search, in one generation."""

from collections.abc import Collection, Iterator
from functools import cached_property

from mappings import layout
from mappings.profile import Document, Profile
from portal.catalogue import Catalogue
from portal.search.query import matching, ordered
from portal.search.state import SearchState

# How many records are held at once, by how much of each is fetched.
_ROWS, _SOURCES, _TEXTS = 1000, 250, 10


def full_texts(profile: Profile) -> list[str]:
    """The fields that are too large to give unasked."""
    return [name for name, field in profile.fields.items() if field.holds == "fulltext"]


def public_members(profile: Profile) -> list[str]:
    """The members of a public document, without full texts."""
    texts = full_texts(profile)
    return ["id", *(name for name in profile.fields if name not in texts), *profile.groups]


def page_size(profile: Profile, members: Collection[str]) -> int:
    texts = full_texts(profile)
    if texts and any(name in members for name in (*texts, layout.RECORD)):
        return _TEXTS
    return _SOURCES if layout.RECORD in members else _ROWS


class Selection:
    """Records that the profile hides from the portal's pages are among them."""

    def __init__(self, catalogue: Catalogue, state: SearchState) -> None:
        self.catalogue = catalogue
        self.profile = catalogue.profile
        self.state = state.unpaged.changed(sort=state.sort)

    @cached_property
    def total(self) -> int:
        return self._count(hidden=True)

    @cached_property
    def hidden(self) -> int:
        return 0 if self.profile.hide is None else self.total - self._count(hidden=False)

    def documents(self, members: Collection[str], at_once: int | None = None) -> Iterator[Document]:
        """In the search's order, with only these members."""
        body = ordered(self.state, self.profile, hidden=True) | {"_source": list(dict.fromkeys(["id", *members]))}
        size = page_size(self.profile, members)
        return (hit["_source"] for hit in self.catalogue.scan(body, min(size, at_once or size)))

    def _count(self, hidden: bool) -> int:
        return self.catalogue.engine.count(self.catalogue.generation, matching(self.state, self.profile, hidden))
