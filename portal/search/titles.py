"""All titles from A to Z, by initial letter or by their beginning."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from engine.client import Json
from mappings import layout
from mappings.profile import Document
from portal.catalogue import Catalogue
from portal.search.order import sort_clause
from portal.search.parameters import MAX_RESULT_WINDOW
from portal.search.query import filter_query
from portal.search.state import SearchState
from records.text_analysis.collation import sort_key

_ARTICLE = re.compile(r"(?i)^\W*(?:(?:the|an?|l[aeo]s?|une?|il|el|der|die|das|eine?|de|het|een)\s+|l['’])(?=\W*\w)")
OTHER = "Other"  # Figures and other scripts.


class TitlePage(NamedTuple):
    documents: list[Document]
    letters: set[str]  # Those that begin any title.
    total: int


def title_page(
    catalogue: Catalogue, letters: Sequence[str], letter: str, beginning: str, start: int, size: int
) -> TitlePage:
    everything = SearchState(sort="title")
    answer = catalogue.search(
        {
            "query": filter_query(everything, catalogue.profile),
            "post_filter": _beginning_with(beginning) if beginning else _under(letter),
            "aggs": {"letters": {"filters": {"filters": {one: _under(one) for one in letters}}}},
            "sort": sort_clause(everything, catalogue.profile),
            "from": start,
            "size": size,
            "track_total_hits": MAX_RESULT_WINDOW - MAX_RESULT_WINDOW % size,
            "_source": ["id", "title", "author", "year"],
        }
    )
    used = {bucket.key for bucket in answer.aggregations["letters"].buckets if bucket.count}
    return TitlePage(answer.documents, used, answer.total)


def without_article(text: str) -> str:
    """Titles are filed, and works named, without it."""
    return _ARTICLE.sub("", text)


def _beginning_with(text: str) -> Json:
    starts = dict.fromkeys(map(sort_key, (text, without_article(text))))
    return {"bool": {"should": [{"prefix": {layout.TITLE_ORDER: start}} for start in starts]}}


def _under(letter: str) -> Json:
    if letter == OTHER:
        return {"bool": {"must_not": {"range": {layout.TITLE_ORDER: {"gte": "a", "lt": "{"}}}}}
    return {"prefix": {layout.TITLE_ORDER: letter.lower()}} if letter else {"match_all": {}}
