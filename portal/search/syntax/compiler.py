"""Compiles queries and conditions, within the limits that keep every search quick and inside the engine's own."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from engine.client import Json
from mappings.profile import Profile
from portal.errors import BadParameter, OverLimit
from portal.search.syntax.clauses import clause_of, depth_of, either, size_of
from portal.search.syntax.expansion import Reader
from portal.search.syntax.parser import Invalid, Parser, TooDeep, plain_words
from portal.search.syntax.pasted import as_identifier, as_title
from portal.search.syntax.ranking import scoring
from portal.search.syntax.schema import Dialect, dialect_of
from portal.search.syntax.tree import NOTHING, Node, Text, any_of, leaves

MAX_CHARACTERS = 2000
MAX_CLAUSES = 500
MAX_CONDITION_CLAUSES = 150
MAX_PREFIXES = 20
_MAX_IN_ALL = 900  # The engine takes 1,024, and ranking adds fewer than 100.
_MAX_CLAUSE_DEPTH = 16  # Elasticsearch allows 20 or more, and a search's filters wrap a few round these.
_EXPORT = "Shorten it, or export the records and sift them there."


class CompiledQuery(NamedTuple):
    """Cached and shared, so never to be changed."""

    filter: Json
    scoring: list[Json]
    typed: Node
    widened: Node


def compile_query(text: str, profile: Profile, in_text: bool = False) -> CompiledQuery:
    return _query(text, dialect_of(profile), in_text)


def compile_condition(text: str, profile: Profile) -> Json:
    return compiled_condition(text, dialect_of(profile)).filter


def within_limits(query: Json) -> Json:
    """A whole search's query, unless its words, conditions and filters together are more than the engine takes."""
    if size_of(query) > _MAX_IN_ALL:
        raise OverLimit(
            "where", f"the search comes to {size_of(query):,} clauses, and the most is {_MAX_IN_ALL}. {_EXPORT}"
        )
    return query


@lru_cache(256)
def _query(text: str, dialect: Dialect, in_text: bool) -> CompiledQuery:
    text = _accepted("q", text)
    try:
        typed = _parsed("q", text, dialect)
    except Invalid:
        typed = plain_words(text)
    if typed == NOTHING:
        return CompiledQuery(either([]), [], typed, typed)
    widened, clause = _fitted(
        "q", any_of([typed, *as_identifier(text, typed)]), dialect, in_text, as_title(text, typed, dialect)
    )
    return CompiledQuery(clause, scoring(text, typed, dialect, in_text), typed, widened)


@lru_cache(256)
def compiled_condition(text: str, dialect: Dialect) -> CompiledQuery:
    try:
        typed = _parsed("where", _accepted("where", text), dialect)
    except Invalid as invalid:
        problem = str(invalid) if str(invalid).endswith((".", "?")) else f"{invalid}."
        raise BadParameter("where", f"the condition cannot be read: {problem}") from None
    if typed == NOTHING:
        raise BadParameter("where", "the condition has no words to look for.")
    widened, clause = _fitted("where", typed, dialect, False, [])
    return CompiledQuery(clause, [], typed, widened)


def _accepted(parameter: str, text: str) -> str:
    if len(text) > MAX_CHARACTERS:
        raise OverLimit(parameter, f"it has {len(text):,} characters, and the most is {MAX_CHARACTERS:,}. {_EXPORT}")
    return text.encode(errors="replace").decode().strip()  # A command line can hold bytes that are not text.


def _parsed(parameter: str, text: str, dialect: Dialect) -> Node:
    try:
        typed = Parser(text, dialect, strict=parameter == "where").parse()
    except TooDeep:
        raise _too_deep(parameter) from None
    if sum(isinstance(leaf, Text) and leaf.prefix for leaf, _ in leaves(typed)) > MAX_PREFIXES:
        raise OverLimit(parameter, f"it has more than {MAX_PREFIXES} words that end in *. {_EXPORT}")
    return typed


def _fitted(parameter: str, typed: Node, dialect: Dialect, in_text: bool, others: Sequence[Json]) -> tuple[Node, Json]:
    most = MAX_CLAUSES if parameter == "q" else MAX_CONDITION_CLAUSES
    for thorough in (True, False):
        widened = Reader(dialect, thorough).widened(typed)
        clause = either([clause_of(widened, dialect, in_text), *others])
        if size_of(clause) <= most and depth_of(clause) <= _MAX_CLAUSE_DEPTH:
            return widened, clause
    if size_of(clause) <= most:
        raise _too_deep(parameter)
    raise OverLimit(parameter, f"it comes to {size_of(clause):,} clauses, and the most is {most}. {_EXPORT}")


def _too_deep(parameter: str) -> OverLimit:
    return OverLimit(parameter, f"its brackets are nested too deeply. {_EXPORT}")
