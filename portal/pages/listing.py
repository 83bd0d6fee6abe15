"""Long lists: all of a facet's values, or all titles, by initial letter or by search."""

from string import ascii_uppercase
from typing import NamedTuple

from mappings.profile import Document
from portal.catalogue import Catalogue
from portal.errors import OverLimit
from portal.i18n import _
from portal.pages.paging import Paging
from portal.search.parameters import MAX_RESULT_WINDOW
from portal.search.titles import OTHER, title_page, without_article
from portal.search.values import Count, Values
from records.text_analysis.tokens import words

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
    wanted = [word.lstrip("0") or word for word in words(without_article(find)) if word != "and"]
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
        raise OverLimit("page", _("the list does not go so far. Type the beginning of a title, or export them all."))
    found = title_page(catalogue, LETTERS, letter, beginning, (page - 1) * PER_PAGE, PER_PAGE)
    return Titles(found.documents, found.letters, Paging(page, PER_PAGE, found.total))
