"""Long lists: all of a facet's values, or all titles, by initial letter or by search."""

from string import ascii_uppercase
from typing import NamedTuple

from engine.client import Json
from mappings import layout
from mappings.profile import Document
from portal.catalogue import Catalogue
from portal.errors import OverLimit
from portal.pages.paging import Paging
from portal.search.order import sort_clause
from portal.search.parameters import MAX_RESULT_WINDOW
from portal.search.query import filter_query
from portal.search.state import SearchState
from portal.search.values import Count, Values
from records.text_analysis.tokens import sort_key, words

OTHER = "Other"  # Figures and other scripts.
LETTERS = (*ascii_uppercase, OTHER)
PER_PAGE = 90


class Titles(NamedTuple):
    documents: list[Document]
    letters: set[str]
    paging: Paging


def initial(key: str) -> str:
    return key[0].upper() if "a" <= key[:1] <= "z" else OTHER


def sifted(values: Values, find: str = "", letter: str = "", by_name: bool = True) -> list[Count]:
    """The values that hold every word of `find`, whatever their case and accents, and begin with the letter."""
    wanted = [word.lstrip("0") or word for word in words(find)]
    if not (wanted or letter or by_name):
        return values.by_count
    found = [
        one
        for key, one in values.by_name
        if (not letter or initial(key) == letter) and all(word in key for word in wanted)
    ]
    return found if by_name else sorted(found, key=lambda one: -one.records)


def titles(catalogue: Catalogue, letter: str, beginning: str, page: int) -> Titles:
    if page * PER_PAGE > MAX_RESULT_WINDOW:
        raise OverLimit("page", "the list does not go so far. Type the beginning of a title, or export them all.")
    everything = SearchState(sort="title")
    wanted = {"prefix": {layout.TITLE_ORDER: sort_key(beginning)}} if beginning else _beginning_with(letter)
    answer = catalogue.search(
        {
            "query": filter_query(everything, catalogue.profile),
            "post_filter": wanted,
            "aggs": {"letters": {"filters": {"filters": {one: _beginning_with(one) for one in LETTERS}}}},
            "sort": sort_clause(everything, catalogue.profile),
            "from": (page - 1) * PER_PAGE,
            "size": PER_PAGE,
            "track_total_hits": MAX_RESULT_WINDOW - MAX_RESULT_WINDOW % PER_PAGE,
            "_source": ["id", "title", "author", "year"],
        }
    )
    letters = {one for one, bucket in answer["aggregations"]["letters"]["buckets"].items() if bucket["doc_count"]}
    documents = [hit["_source"] for hit in answer["hits"]["hits"]]
    return Titles(documents, letters, Paging(page, PER_PAGE, answer["hits"]["total"]["value"]))


def _beginning_with(letter: str) -> Json:
    if letter == OTHER:
        return {"bool": {"must_not": {"range": {layout.TITLE_ORDER: {"gte": "a", "lt": "{"}}}}}
    return {"prefix": {layout.TITLE_ORDER: letter.lower()}} if letter else {"match_all": {}}
