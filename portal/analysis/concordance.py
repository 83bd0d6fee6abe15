"""A concordance: every occurrence of a word in one field, in its context, and how common it is in each decade."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from engine.client import Json
from mappings.errors import did_you_mean
from mappings.profile import ORIGINAL_SCRIPT, Document, Profile
from portal.analysis.categories import decades
from portal.catalogue import Catalogue
from portal.errors import BadParameter, OverLimit
from portal.i18n import _, number
from portal.search.highlight.matched_clauses import RecordMatcher, highlighter_of
from portal.search.highlight.spans import Span
from portal.search.order import sort_clause
from portal.search.query import filter_query
from portal.search.scan import page_size
from portal.search.state import SearchState
from portal.search.syntax.clauses import clause_of
from portal.search.syntax.compiler import compile_where
from portal.search.syntax.expansion import QueryExpander
from portal.search.syntax.schema import schema_of
from portal.search.syntax.tree import All, Node, OneInstance, Present, Text, all_of
from portal.search.syntax.writing import write
from records.text_analysis.tokens import words

ORDERS = ("year", "left", "right")
MAX_SORTED = 200_000
PER_WORDS = 10_000
_CONTEXT = 60  # Characters on each side.
_MAX_LENGTH = 200
_TYPED = re.compile(r'(?P<open>["“„]?)(?P<text>.*?)(?P<star>\*?)["”“]?(?:~(?P<near>[0-9]{1,4}))?', re.DOTALL)


class Book(NamedTuple):
    id: str
    title: str
    author: str | None
    year: int | None
    decade: str | None


class Occurrence(NamedTuple):
    book: Book
    number: int  # Within its record, from 1.
    left: str
    match: str
    right: str


class Rate(NamedTuple):
    decade: str  # "" for the undated.
    occurrences: int
    records: int  # Those that have the word.
    words: int

    @property
    def rate(self) -> float | None:
        return self.occurrences * PER_WORDS / self.words if self.words else None


def text_paths(profile: Profile) -> list[str]:
    """The fields and columns whose words can be studied: full texts first."""
    unworded = ("link", "image")
    paths = [path for path, column in profile.columns.items() if not column.numeric and column.holds not in unworded]
    return list(dict.fromkeys([*profile.holding("fulltext"), *paths]))


@dataclass(frozen=True)
class Concordance:
    catalogue: Catalogue
    state: SearchState
    path: str
    word: str

    def __post_init__(self) -> None:
        if self.path not in (known := text_paths(self.catalogue.profile)):
            hint = did_you_mean(self.path, known).replace("`", '"')
            raise BadParameter("in", _('"%(name)s" is not a text field; %(hint)s', name=self.path, hint=hint))

    @property
    def typed(self) -> Text:
        """One word takes the forms that a search gives it. Several, or one in quotation marks, are taken as typed."""
        typed = _TYPED.fullmatch(self.word.strip())
        assert typed
        count = len(words(typed["text"]))
        if not count or len(self.word) > _MAX_LENGTH:
            raise BadParameter("word", _("Give a word or a short phrase to look for."))
        if typed["star"] and count > 1:
            raise BadParameter("word", _("A * can follow one word, but not a phrase."))
        quoted = not typed["star"] and bool(typed["open"] or len(typed["text"].split()) > 1)
        near = int(typed["near"]) if typed["near"] else None
        return Text(self.path, re.sub('["“”„]', " ", typed["text"]), quoted, bool(typed["star"]), near)

    @cached_property
    def entry_conditions(self) -> list[Node]:
        """What the search asks of one entry of the studied group. Only the entries that meet it are read."""
        trees = [compile_where(text, schema_of(self.catalogue.profile)).typed for text in self.state.where]
        parts = [part for tree in trees for part in (tree.parts if isinstance(tree, All) else [tree])]
        return [one.part for one in parts if isinstance(one, OneInstance) and one.group == self._group]

    @property
    def having(self) -> SearchState:
        """The records in which it occurs."""
        return self.state.changed(where=(*self.state.where, write(self._in_an_entry(self.typed))))

    def texts_of(self, document: Document) -> list[str]:
        matcher = RecordMatcher(document, schema_of(self.catalogue.profile), in_text=False)
        conditions = [self._expand(part) for part in self.entry_conditions]
        found = matcher.values(self.path)
        return [str(one.value) for one in found if all(matcher.meets(part, one.instance) for part in conditions)]

    def matches_in(self, document: Document) -> Iterator[tuple[str, list[Span]]]:
        highlighter = highlighter_of(self._expand(self.typed), schema_of(self.catalogue.profile), False)
        return ((text, highlighter.spans(self.path, text)) for text in self.texts_of(document))

    def occurrences(self) -> Iterator[Occurrence]:
        """By year, and within a book as they come."""
        for document in self._documents(self.typed):
            book = Book(*map(document.get, Book._fields))  # type: ignore[arg-type]
            found = ((text, span) for text, spans in self.matches_in(document) for span in spans)
            for position, (text, span) in enumerate(found, 1):
                yield Occurrence(book, position, *_in_context(text, *span))

    def sorted_by(self, order: str) -> list[Occurrence]:
        def compute() -> list[Occurrence]:
            if order == "left":
                return sorted(self.sorted_by("year"), key=lambda one: words(one.left)[::-1])
            if order == "right":
                return sorted(self.sorted_by("year"), key=lambda one: words(one.right))
            found = list(islice(self.occurrences(), MAX_SORTED + 1))
            if len(found) > MAX_SORTED:
                problem = _("It occurs over %(most)s times. Narrow the search.", most=number(MAX_SORTED))
                raise OverLimit("word", problem)
            return found

        key = ("concordance", self.state, self.path, self.word, order)
        return self.catalogue.cache.get_or_compute(key, compute, lambda found: 1 + len(found))

    def rates(self) -> list[Rate]:
        """Against all the words of the field in the search's records, whether they have this word or not."""
        found = self.sorted_by("year")
        occurrences = Counter(one.book.decade or "" for one in found)
        records = Counter(book.decade or "" for book in {one.book for one in found})
        sizes = self.catalogue.cache.get_or_compute(("words by decade", self.state, self.path), self._words_by_decade)
        periods = [one.value for one in decades([*filter(None, sizes)])] + [""] * ("" in sizes)
        return [Rate(decade, occurrences[decade], records[decade], sizes[decade]) for decade in periods]

    @property
    def _group(self) -> str:
        return self.path.rpartition(".")[0]

    def _expand(self, node: Node) -> Node:
        return QueryExpander(schema_of(self.catalogue.profile), thorough=True).expand(node)

    def _in_an_entry(self, node: Node) -> Node:
        nested = self._group and self.path not in self.catalogue.profile.holding("fulltext")
        return OneInstance(self._group, all_of([*self.entry_conditions, node])) if nested else node

    def _words_by_decade(self) -> Counter[str]:
        sizes: Counter[str] = Counter()
        for document in self._documents(Present(self.path)):
            sizes[document.get("decade") or ""] += sum(len(words(text)) for text in self.texts_of(document))
        return +sizes

    def _documents(self, having: Node) -> Iterator[Document]:
        profile = self.catalogue.profile
        is_text = self.path in profile.holding("fulltext")
        node = self._expand(self._in_an_entry(having))
        clauses = [filter_query(self.state, profile), clause_of(node, schema_of(profile))]
        body: Json = {
            "query": {"bool": {"filter": clauses}},
            "sort": sort_clause(SearchState(sort="year"), self.catalogue),
            "_source": [*Book._fields, self._group or self.path, ORIGINAL_SCRIPT],
        }
        return (hit.document for hit in self.catalogue.scan(body, page_size(self.catalogue, [], is_text)))


def _in_context(text: str, start: int, end: int) -> tuple[str, str, str]:
    """A word that the context's edge would cut is left out."""
    left, right = text[max(0, start - _CONTEXT) : start], text[end : end + _CONTEXT]
    left = re.sub(r"^\S{0,30}\s", "", left) if start > _CONTEXT else left
    right = re.sub(r"\s\S{0,30}$", "", right) if end + _CONTEXT < len(text) else right
    left, match, right = (re.sub(r"\s+", " ", part) for part in (left, text[start:end], right))
    return left.lstrip(), match, right.rstrip()
