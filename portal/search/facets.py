"""The commonest values of some facets, for one search.

A facet is counted without its own any-of choices, so that its other values stay on offer: the count beside a value
is the number of records in `state.only(facet, value)`.
"""

from collections.abc import Mapping
from itertools import compress
from typing import NamedTuple

from engine.client import Json
from mappings.profile import Profile
from portal.catalogue import Catalogue
from portal.search.answers import Aggregation, Answer
from portal.search.query import filter_query
from portal.search.state import SearchState
from portal.search.values import Count, all_values
from portal.search.years import uncertain_ends

_YEARS, _SPANS = "_years", "_spans"


class FacetCounts(NamedTuple):
    values: list[Count]  # The commonest first; then any chosen ones that are not among them, even with no records.
    more: bool  # Whether it has values that are not listed.
    missing: int | None  # Counted for the headline facets only.


class Counts(NamedTuple):
    facets: dict[str, FacetCounts]
    years: dict[int, int]  # Counted without the range of years, as a facet is without its choices.
    spans: dict[tuple[int, int], int]  # The same, for the records that have only an earliest and a latest year.


def _by_year(profile: Profile) -> Json:
    def histogram(field: str) -> Json:
        return {"histogram": {"field": field, "interval": 1, "min_doc_count": 1}}

    if not (ends := uncertain_ends(profile)):
        return {_YEARS: histogram("year")}
    spans = {"ends": histogram(ends[0]) | {"aggs": {"ends": histogram(ends[1])}}}
    return {_YEARS: histogram("year"), _SPANS: {"missing": {"field": "year"}, "aggs": spans}}


def facets_in_use(catalogue: Catalogue) -> list[str]:
    """Those for which any record has a value."""

    def find() -> list[str]:
        names = catalogue.profile.facets
        used = catalogue.any_match([{"exists": {"field": name}} for name in names])
        return list(compress(names, used))

    return catalogue.cache.get_or_compute("facets in use", find)


class FacetRequest:
    """One request for each distinct set of records. These have no hits, so the engine can cache them."""

    def __init__(self, state: SearchState, profile: Profile, sizes: Mapping[str, int], years: bool = True) -> None:
        self._state, self._sizes = state.unpaged, sizes
        self._aggregations: dict[SearchState, Json] = {}
        for name, size in sizes.items():
            aggregations = self._aggregations.setdefault(self._state.without_facet(name), {})
            aggregations[name] = {"terms": {"field": name, "size": size}}
            if name in profile.headline:
                aggregations[f"{name} missing"] = {"missing": {"field": name}}
            for number, value in enumerate(state.chosen(name) + state.chosen(name, "all")):
                aggregations[f"{name} {number}"] = {"filter": {"term": {name: value}}}
        if years:
            self._aggregations.setdefault(self._state.with_range("year", None, None), {}).update(_by_year(profile))
        self.bodies = [
            {"size": 0, "track_total_hits": False, "query": filter_query(among, profile), "aggs": aggregations}
            for among, aggregations in self._aggregations.items()
        ]

    def read(self, catalogue: Catalogue, answers: list[Answer]) -> Counts:
        requests = zip(self._aggregations.values(), answers, strict=True)
        found = {name: answer.aggregations[name] for names, answer in requests for name in names}
        years = {int(bucket.key): bucket.count for bucket in found[_YEARS].buckets} if _YEARS in found else {}
        starts = found[_SPANS]["ends"].buckets if _SPANS in found else []
        spans = {(int(start.key), int(end.key)): end.count for start in starts for end in start["ends"].buckets}
        return Counts({name: self._facet(catalogue, name, found) for name in self._sizes}, years, spans)

    def _facet(self, catalogue: Catalogue, name: str, found: dict[str, Aggregation]) -> FacetCounts:
        if found[name].is_exact:
            values = [Count(bucket.text, bucket.count) for bucket in found[name].buckets]
        else:
            values = all_values(catalogue, self._state.without_facet(name), name).by_count[: self._sizes[name]]
        listed = {one.value for one in values}
        for number, value in enumerate(self._state.chosen(name) + self._state.chosen(name, "all")):
            if value not in listed:
                listed.add(value)
                values.append(Count(value, found[f"{name} {number}"].count))
        missing = found.get(f"{name} missing")
        return FacetCounts(values, found[name].has_more, missing.count if missing else None)
