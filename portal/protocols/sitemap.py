"""Sitemaps, which give crawlers every record so that they need not walk the searches."""

from collections.abc import Iterable

from portal.catalogue import Catalogue
from portal.export.xml_writer import DECLARATION, block, branch, leaf
from portal.search.datestamps import datestamps_after, page_breaks

RECORDS_IN_A_PAGE = 10_000  # The most that the engine gives at once; a sitemap may have five times as many.

_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"

Entry = tuple[str, str]  # An id or an address, and when it last changed.


def page_count(catalogue: Catalogue) -> int:
    return len(page_breaks(catalogue, RECORDS_IN_A_PAGE)) + 1


def records_on(catalogue: Catalogue, page: int) -> list[Entry]:
    after = page_breaks(catalogue, RECORDS_IN_A_PAGE)[page - 2] if page > 1 else None
    return datestamps_after(catalogue, after, RECORDS_IN_A_PAGE)


def url_set(entries: Iterable[Entry]) -> str:
    return _listing("urlset", "url", entries)


def sitemap_index(entries: Iterable[Entry]) -> str:
    return _listing("sitemapindex", "sitemap", entries)


def _listing(root: str, item: str, entries: Iterable[Entry]) -> str:
    items = (branch(item, leaf("loc", address), leaf("lastmod", changed)) for address, changed in entries)
    return DECLARATION + block(root, *items, xmlns=_NAMESPACE)
