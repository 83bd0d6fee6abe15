"""Long lists: a facet's values, or all titles, a page at a time.

Listing every value takes seconds in a large catalogue, so the early pages of a long list ask only for what they show.
"""

from collections.abc import Callable, Hashable
from typing import NamedTuple

from mappings.profile import Document
from portal.catalogue import Catalogue
from portal.errors import OverLimit
from portal.i18n import _
from portal.pages.paging import Paging
from portal.search.a_to_z import OTHER, first_values, letters_of, title_page, without_article
from portal.search.parameters import MAX_RESULT_WINDOW
from portal.search.state import SearchState
from portal.search.values import Count, all_values, leading_values
from records.text_analysis.tokens import key, words

PER_PAGE = 90
_FEWEST_ASKED, _MOST_ASKED = 20 * PER_PAGE + 1, 10_000


class Listing(NamedTuple):
    shown: list[Count]
    paging: Paging
    is_whole: bool = True  # Otherwise there are more values than `paging` knows of.


def by_count(catalogue: Catalogue, state: SearchState, facet: str, find: str, page: int) -> Listing:
    quick = None if find else _early_page(catalogue, page, leading_values, state, facet)
    return quick or _page_of(_holding(all_values(catalogue, state, facet).by_count, find), page)


def by_name(catalogue: Catalogue, state: SearchState, facet: str, find: str, letter: str, page: int) -> Listing:
    is_indexed = facet in catalogue.profile.browsed and state.is_everything and not find and letter != OTHER
    if is_indexed and (quick := _early_page(catalogue, page, first_values, facet, letter)):
        return quick
    initials = {start: heading for heading, start in letters_of(catalogue.alphabet).items()}
    filed = all_values(catalogue, state, facet).by_name
    return _page_of(_holding([one for at, one in filed if letter in ("", initials.get(at[:1], OTHER))], find), page)


def titles(catalogue: Catalogue, letter: str, beginning: str, page: int) -> tuple[list[Document], Paging]:
    if page * PER_PAGE > MAX_RESULT_WINDOW:
        raise OverLimit("page", _("the list does not go so far. Type the beginning of a title, or export them all."))
    found = title_page(catalogue, letter, beginning, (page - 1) * PER_PAGE, PER_PAGE)
    return found.documents, Paging(page, PER_PAGE, found.total)


def _early_page(catalogue: Catalogue, page: int, first: Callable[..., list[Count]], *of: Hashable) -> Listing | None:
    size = max(_FEWEST_ASKED, (page + 2) * PER_PAGE + 1)
    if size > _MOST_ASKED:
        return None
    found = catalogue.cache.get_or_compute(
        (first, *of, size), lambda: first(catalogue, *of, size), lambda counts: len(counts) + 10
    )
    return _page_of(found, page) if len(found) < size else _page_of(found[:-1], page)._replace(is_whole=False)


def _page_of(values: list[Count], page: int) -> Listing:
    paging = Paging(page, PER_PAGE, len(values))
    return Listing(values[paging.start : paging.start + PER_PAGE], paging)


def _holding(values: list[Count], find: str) -> list[Count]:
    """Those that hold every word, whatever their case and accents."""
    wanted = [word for word in words(without_article(find)) if word != "and"]
    return [one for one in values if all(map(key(one.value).__contains__, wanted))] if wanted else values
