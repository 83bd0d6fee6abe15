"""Sitemaps, which give crawlers every record so that they need not walk the searches."""

from collections.abc import Iterable
from itertools import islice

from engine.client import Json
from mappings import layout
from portal.catalogue import Catalogue
from portal.export.markup import DECLARATION, block, branch, leaf
from portal.search.query import VISIBLE

RECORDS_IN_A_PAGE = 10_000  # The most that the engine gives at once; a sitemap may have five times as many.

_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"
# The datestamp comes back as a sort value, so no document has to be read.
_LISTING: Json = {"query": VISIBLE, "_source": False, "sort": [{"id": "asc"}, {layout.CHANGED: "asc"}]}

Entry = tuple[str, str]  # An id or an address, and when it last changed.


def page_count(catalogue: Catalogue) -> int:
    return len(_breaks(catalogue)) + 1


def records_on(catalogue: Catalogue, page: int) -> list[Entry]:
    start = {"search_after": _breaks(catalogue)[page - 2]} if page > 1 else {}
    hits = catalogue.search(_LISTING | start | {"size": RECORDS_IN_A_PAGE})["hits"]["hits"]
    return [(hit["sort"][0], hit["sort"][1]) for hit in hits]


def url_set(entries: Iterable[Entry]) -> str:
    return _listing("urlset", "url", entries)


def sitemap_index(entries: Iterable[Entry]) -> str:
    return _listing("sitemapindex", "sitemap", entries)


def _listing(root: str, item: str, entries: Iterable[Entry]) -> str:
    items = (branch(item, leaf("loc", address), leaf("lastmod", changed)) for address, changed in entries)
    return DECLARATION + block(root, *items, xmlns=_NAMESPACE)


def _breaks(catalogue: Catalogue) -> list[list[str]]:
    """The last record of each page that has another after it."""

    def find() -> list[list[str]]:
        before_the_last = max(catalogue.engine.count(catalogue.generation, VISIBLE) - 1, 0)
        hits = catalogue.scan(_LISTING, RECORDS_IN_A_PAGE)
        return [hit["sort"] for hit in islice(hits, RECORDS_IN_A_PAGE - 1, before_the_last, RECORDS_IN_A_PAGE)]

    return catalogue.cache.get_or_compute("sitemap breaks", find)
