"""What a reader must know before quoting a search's count: who was never examined, and what has no exact date."""

from collections.abc import Iterator
from typing import NamedTuple

from mappings import layout
from mappings.profile import Profile
from portal.catalogue import Catalogue
from portal.i18n import ngettext, translated
from portal.search.query import filter_query
from portal.search.results import totals
from portal.search.state import Filter, SearchState
from portal.search.syntax.compiler import compile_query, compile_where
from portal.search.syntax.schema import schema_of
from portal.search.syntax.tree import leaves
from portal.search.years import years_clause


class Caveat(NamedTuple):
    text: str
    remedy: str
    state: SearchState  # The search with the remedy.


def caveats(catalogue: Catalogue, state: SearchState) -> list[Caveat]:
    return [*_unexamined(catalogue, state), *_possible_years(catalogue, state)]


def _unexamined(catalogue: Catalogue, state: SearchState) -> Iterator[Caveat]:
    facets = _absences(state, catalogue.profile)
    counts = totals(catalogue, [state.with_filter(Filter(facet, "not", "Yes")) for facet in facets])
    for facet, count in zip(facets, counts, strict=True):
        if count:
            text = ngettext(
                "%(count)s of these records is not marked “%(label)s”, so it may have what you ruled out.",
                "%(count)s of these records are not marked “%(label)s”, so they may have what you ruled out.",
                count,
                label=translated(catalogue.profile.label(facet)),
            )
            yield Caveat(text, ngettext("Leave it out", "Leave them out", count), state.narrowed_to(facet, "Yes"))


def _absences(state: SearchState, profile: Profile) -> list[str]:
    """The `among` facets of whatever the search rules out."""
    trees = [compile_where(text, schema_of(profile)).typed for text in state.where]
    trees += [compile_query(state.q, profile, state.in_text).typed] if state.q else []
    paths = [leaf.path for tree in trees for leaf, wanted in leaves(tree) if not wanted]
    paths += [one.facet for one in state.filters if one.mode in ("not", "missing")]
    return profile.among_of(paths)


def _possible_years(catalogue: Catalogue, state: SearchState) -> Iterator[Caveat]:
    profile, (_, low, high) = catalogue.profile, state.range_of("year")
    if state.possible_years or (low, high) == (None, None) or not catalogue.has_uncertain_years:
        return
    wider = state.changed(possible_years=True)
    uncertain = [{"term": {layout.UNCERTAIN: True}}, filter_query(wider, profile)]
    if more := catalogue.count({"bool": {"filter": uncertain, "must_not": years_clause(low, high, profile)}}):
        text = ngettext(
            "%(count)s more record has no exact date, and may be of these years.",
            "%(count)s more records have no exact date, and may be of these years.",
            more,
        )
        yield Caveat(text, ngettext("Include it", "Include them", more), wider)
