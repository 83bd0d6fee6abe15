"""Every value of one facet, with exact counts, for the pages that search, sort and page through them."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from engine.client import Json
from portal.catalogue import Catalogue
from portal.search.query import filter_query
from portal.search.state import SearchState
from records.text_analysis.tokens import sort_key

_BUCKETS_AT_ONCE = 20_000


class Count(NamedTuple):
    value: str
    records: int

    def as_json(self) -> Json:
        return {"value": self.value, "count": self.records}


def value_text(key: object) -> str:
    """A bucket's key as it stands in a URL. The engine gives 4 as 4.0."""
    return str(int(key) if isinstance(key, float) and key.is_integer() else key)


class Values:
    def __init__(self, counts: list[Count], missing: int, total: int) -> None:
        self.by_count = sorted(counts, key=lambda one: -one.records)
        self.missing = missing
        self.total = total

    @cached_property
    def by_name(self) -> list[tuple[str, Count]]:
        """Each value after its `sort_key`, from A to Z."""
        return sorted((sort_key(one.value), one) for one in self.by_count)


def all_values(catalogue: Catalogue, state: SearchState, facet: str) -> Values:
    """Counted among exactly the state's records. For a facet's own list, pass `state.without_facet(facet)`."""

    def count() -> Values:
        query = filter_query(state, catalogue.profile)
        aggregations = {"missing": {"missing": {"field": facet}}}
        answer = catalogue.search({"size": 0, "track_total_hits": True, "query": query, "aggs": aggregations})
        buckets = every_bucket(catalogue, query, [facet])
        counts = [Count(value_text(bucket["key"][facet]), bucket["doc_count"]) for bucket in buckets]
        return Values(counts, answer["aggregations"]["missing"]["doc_count"], answer["hits"]["total"]["value"])

    return catalogue.cache.get_or_compute(
        ("values", state.unpaged, facet), count, lambda found: len(found.by_count) + 10
    )


def every_bucket(catalogue: Catalogue, query: Json, fields: list[str]) -> Iterator[Json]:
    """Each combination of the fields' values. Unlike a `terms` aggregation, this is exact on any number of shards."""
    composite: Json = {"size": _BUCKETS_AT_ONCE, "sources": [{name: {"terms": {"field": name}}} for name in fields]}
    while True:
        body = {"size": 0, "track_total_hits": False, "query": query, "aggs": {"all": {"composite": composite}}}
        found = catalogue.search(body)["aggregations"]["all"]
        yield from found["buckets"]
        if len(found["buckets"]) < _BUCKETS_AT_ONCE:
            return
        composite = composite | {"after": found["after_key"]}
