"""The orders that results can come in. Each ends with the id, so that paging and exports never skip or repeat."""

from engine.client import Json
from mappings import layout
from mappings.profile import Profile
from portal.search.state import SearchState

_TITLE: list[Json] = [{layout.TITLE_ORDER: "asc"}]
_YEAR: list[Json] = [{"year": "asc"}]
_ORDERS: dict[str, tuple[str, list[Json]]] = {
    "relevance": ("Best match", [{"_score": "desc"}, *_YEAR]),
    "title": ("Title", _TITLE + _YEAR),
    "author": ("Author", [{layout.AUTHOR_ORDER: "asc"}, *_TITLE, *_YEAR]),
    "year": ("Earliest first", _YEAR + _TITLE),
    "-year": ("Latest first", [{"year": "desc"}, *_TITLE]),
}


def sorts(profile: Profile) -> dict[str, str]:
    """Each value of `sort`, with its label."""
    return {name: label for name, (label, _) in _ORDERS.items()}


def sort_in_force(state: SearchState, profile: Profile) -> str:
    """With no query there is nothing to rank by."""
    if state.sort in ("", "relevance"):
        return "relevance" if state.q else "title"
    return state.sort


def sort_clause(state: SearchState, profile: Profile) -> list[Json]:
    return [*_ORDERS[sort_in_force(state, profile)][1], {"id": "asc"}]
