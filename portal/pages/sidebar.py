"""The facets beside a list of results."""

from typing import NamedTuple

from mappings.profile import Profile
from portal.i18n import N_, translated
from portal.search.facets import Counts, FacetCounts
from portal.search.state import Filter, SearchState
from records.text_analysis.collation import sort_key

_HEADLINE_VALUES, _OTHER_VALUES, _DECADES = 8, 5, 24


class Choice(NamedTuple):
    value: str
    records: int
    chosen: Filter | None


class FacetBox(NamedTuple):
    name: str
    label: str
    help: str
    choices: list[Choice]
    base: SearchState  # With `mode`, a value added to this gives the records that its count stands for.
    mode: str
    widens: bool  # Whether ticking a value adds records, since others are ticked already.
    missing: int | None
    more: bool
    open: bool


def facet_sizes(profile: Profile) -> dict[str, int]:
    sizes = {name: _HEADLINE_VALUES if name in profile.headline else _OTHER_VALUES for name in profile.facets}
    return sizes | ({"decade": _DECADES} if "decade" in sizes else {})


def sidebar(counts: Counts, state: SearchState, profile: Profile) -> dict[str, list[FacetBox]]:
    """Facets that have values, by topic. The headline ones come first, under no topic."""
    topics: dict[str, list[FacetBox]] = {topic: [] for topic in ("", *profile.topics)}
    for name, facet in counts.facets.items():
        if facet.values:
            topic = "" if name in profile.headline else profile.fields[name].topic or N_("More")
            topics.setdefault(topic, []).append(_box(name, facet, state, profile))
    return {topic: boxes for topic, boxes in topics.items() if boxes}


def _box(name: str, facet: FacetCounts, state: SearchState, profile: Profile) -> FacetBox:
    field = profile.fields[name]
    own = [one for one in state.filters if one.facet == name]
    chosen = {one.value: one for one in own if one.mode in ("any", "all")}
    values = facet.values
    if name == "decade" or field.numeric:
        values = sorted(values, key=lambda one: sort_key(one.value))
    return FacetBox(
        name=name,
        label=translated(profile.label(name)),
        help=translated(field.help),
        choices=[Choice(value, records, chosen.get(value)) for value, records in values],
        base=state.without_facet(name) if own or state.page > 1 else state,
        mode="all" if state.chosen(name, "all") else "any",
        widens=bool(state.chosen(name)),
        missing=facet.missing,
        more=facet.more,
        open=bool(own) or name in profile.headline,
    )
