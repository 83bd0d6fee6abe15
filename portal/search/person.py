"""A person or firm: their books by role, over time, and who they appear with."""

from typing import NamedTuple

from engine.client import Json
from mappings import layout
from portal.catalogue import Catalogue
from portal.search.query import filter_query
from portal.search.results import Results, run_search, totals
from portal.search.state import Filter, SearchState
from portal.search.syntax import exactly, on_one_instance
from portal.search.values import all_values

_BOOKS, _COMPANIONS, _ROLES = 10, 15, 200
_NO_ROLE = "No role given"


class Share(NamedTuple):
    label: str
    records: int
    state: SearchState


class Person(NamedTuple):
    state: SearchState  # All of their books.
    results: Results
    roles: list[Share]
    companions: list[Share]


def person(catalogue: Catalogue, name: str) -> Person | None:
    profile = catalogue.profile
    facets = sorted(
        (key for key, field in profile.facets.items() if field.holds == "names"),
        key=lambda key: key != profile.role("name"),
    )
    states = [SearchState(filters=(Filter(facet, "any", name),)) for facet in facets]
    found = {
        facet: Share(profile.label(facet), records, state)
        for facet, state, records in zip(facets, states, totals(catalogue, states), strict=True)
        if records
    }
    if not found:
        return None
    main = next(iter(found))
    state = found[main].state
    results = run_search(catalogue, state.changed(sort="year", per_page=_BOOKS), {})
    others = [one for one in all_values(catalogue, state, main).by_count[: _COMPANIONS + 1] if one.value != name]
    companions = [Share(value, records, state.narrowed_to(main, value)) for value, records in others[:_COMPANIONS]]
    roles = _roles(catalogue, name) or list(found.values())
    return Person(state, results, roles, companions)


def _roles(catalogue: Catalogue, name: str) -> list[Share]:
    group = catalogue.profile.role("names")
    columns = [catalogue.profile.column(f"{group}.{column}") for column in ("name", "role")]
    if not all(column and column.facet for column in columns):
        return []
    path = f"{layout.GROUPS}.{group}"
    records: Json = {"records": {"reverse_nested": {}}}
    roles = {"terms": {"field": f"{path}.role", "size": _ROLES, "missing": ""}, "aggs": records}
    named = {"term": {f"{path}.name": name}}
    query = [filter_query(SearchState(), catalogue.profile), {"nested": {"path": path, "query": named}}]
    aggregations = {"names": {"nested": {"path": path}, "aggs": {"named": {"filter": named, "aggs": {"roles": roles}}}}}
    answer = catalogue.search({"size": 0, "query": {"bool": {"filter": query}}, "aggs": aggregations})
    shares = [
        Share(bucket.key or _NO_ROLE, bucket["records"].count, _in_role(group, name, bucket.key))
        for bucket in answer.aggregations["names"]["named"]["roles"].buckets
    ]
    return sorted(shares, key=lambda one: (one.label == _NO_ROLE, -one.records))


def _in_role(group: str, name: str, role: str) -> SearchState:
    if role:
        return SearchState(where=(on_one_instance(group, {"name": name, "role": role}),))
    return SearchState(where=(f"{group}({exactly('name', name)} -role:*)",))
