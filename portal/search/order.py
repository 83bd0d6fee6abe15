"""The orders that results can come in. Each ends with the id, so that paging and exports never skip or repeat."""

from engine.client import Json
from mappings import layout
from mappings.profile import Profile
from mappings.sequences import sequence_name
from portal.i18n import N_
from portal.search.state import Filter, SearchState

_TITLE: list[Json] = [{layout.TITLE_ORDER: "asc"}]
_YEAR: list[Json] = [{"year": "asc"}]
_ORDERS: dict[str, tuple[str, list[Json]]] = {
    "relevance": (N_("Best match"), [{"_score": "desc"}, *_YEAR]),
    "sequence": (N_("In sequence"), _YEAR + _TITLE),
    "title": (N_("Title"), _TITLE + _YEAR),
    "author": (N_("Author"), [{layout.AUTHOR_ORDER: "asc"}, *_TITLE, *_YEAR]),
    "year": (N_("Earliest first"), _YEAR + _TITLE),
    "-year": (N_("Latest first"), [{"year": "desc"}, *_TITLE]),
}
SORTS = tuple(_ORDERS)


def available_sorts(state: SearchState, profile: Profile) -> dict[str, str]:
    """The values of `sort` that mean something for this search, with their labels. The first is its default."""
    useless = {"relevance": not state.q, "sequence": not sequence_of(state, profile)}
    return {name: label for name, (label, _) in _ORDERS.items() if not useless.get(name)}


def effective_sort(state: SearchState, profile: Profile) -> str:
    offered = available_sorts(state, profile)
    return state.sort if state.sort in offered else next(iter(offered))


def sequence_of(state: SearchState, profile: Profile) -> Filter | None:
    """The one series, or the like, that all of the search's records belong to."""
    chosen = (one for one in state.filters if one.facet in profile.sequences and one.mode == "any")
    return next((one for one in chosen if len(state.chosen(one.facet)) == 1), None)


def sort_clause(state: SearchState, profile: Profile) -> list[Json]:
    sort, first = effective_sort(state, profile), []
    if sort == "sequence" and (sequence := sequence_of(state, profile)):
        named = {"term": {f"{layout.SEQUENCES}.name": sequence_name(sequence.facet, sequence.value)}}
        first = [{f"{layout.SEQUENCES}.place": {"order": "asc", "nested": {"path": layout.SEQUENCES, "filter": named}}}]
    year = profile.role("year_earliest") or "year"
    keys = [{year: key["year"]} if "year" in key else key for key in _ORDERS[sort][1]]
    return [*first, *keys, {"id": "asc"}]
