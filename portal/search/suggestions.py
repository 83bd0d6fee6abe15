"""Corrections for a search that found nothing. Only those that find something are offered."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from engine.client import Json
from portal.catalogue import Catalogue
from portal.errors import OverLimit
from portal.search.answers import Answer
from portal.search.highlight.spans import tokens
from portal.search.results import totals
from portal.search.state import SearchState
from portal.search.syntax import compile_query
from portal.search.syntax.clauses import clause_of
from portal.search.syntax.pasted import is_plain
from portal.search.syntax.schema import QuerySchema, schema_of
from portal.search.syntax.tree import ANYWHERE, All, Node, OneInstance, Text, Word, leaves
from records.text_analysis.tokens import words

_MAX_OFFERED, _MAX_TRIED, _MAX_WORDS = 3, 12, 16
_MIN_WORD, _MIN_WITH_TWO_SLIPS = 3, 6
_PLENTY = 50  # A word in so many records is no slip.
_RARER = 20  # But a word can be, even if some records have it, when one like it is this many times commoner.
_NAME = re.compile(r"(?<![^\s(-])([^\W\d][\w.]{3,})(?=[:=(])")


class _TypedWord(NamedTuple):
    word: str
    path: str
    quoted: bool
    start: int
    end: int


def did_you_mean(catalogue: Catalogue, state: SearchState) -> list[tuple[SearchState, int]]:
    """The likeliest first, each with its total."""
    if not state.q:
        return []
    schema = schema_of(catalogue.profile)
    texts = [_correct_field_names(state.q, schema), *_respell(catalogue, state, schema), re.sub('["“”„]', "", state.q)]
    states = [state.changed(q=text) for text in dict.fromkeys(texts) if text.strip() and text != state.q]
    states = [one for one in states[:_MAX_TRIED] if _is_allowed(one, schema)]
    counted = zip(states, totals(catalogue, states) if states else [], strict=True)
    return [(one, total) for one, total in counted if total][:_MAX_OFFERED]


def one_word_fewer(catalogue: Catalogue, state: SearchState) -> list[tuple[str, SearchState, int]]:
    """For a misremembered title: each word whose removal gives records. Those that leave fewest come first."""
    schema = schema_of(catalogue.profile)
    tree = compile_query(state.q, catalogue.profile, state.in_text).typed
    if not (isinstance(tree, All) and is_plain(tree)):
        return []
    typed = state.q.split()
    tried = sorted(dict.fromkeys(filter(words, typed)), key=len, reverse=True)[:_MAX_WORDS]
    shorter = {word: state.changed(q=" ".join(one for one in typed if one != word)) for word in tried}
    shorter = {word: one for word, one in shorter.items() if one.q and _is_allowed(one, schema)}
    counted = zip(shorter.items(), totals(catalogue, list(shorter.values())) if shorter else [], strict=True)
    found = [(word.strip(",;:."), one, total) for (word, one), total in counted if total]
    return sorted(found, key=lambda one: one[2])[:_MAX_OFFERED]


def _is_allowed(state: SearchState, schema: QuerySchema) -> bool:
    try:
        compile_query(state.q, schema.profile, state.in_text)
    except OverLimit:
        return False
    return True


def _correct_field_names(text: str, schema: QuerySchema) -> str:
    """Makes "titel:Pamela" into "title:Pamela"."""
    names = [*schema.names(""), *(name for group in schema.profile.groups for name in schema.names(group))]

    def correct(name: re.Match[str]) -> str:
        nearest = process.extractOne(name[0].lower(), names, scorer=OSA.distance, score_cutoff=1)
        return nearest[0] if nearest and nearest[1] else name[0]

    return _NAME.sub(correct, text)


def _respell(catalogue: Catalogue, state: SearchState, schema: QuerySchema) -> Iterator[str]:
    typed = _typed_words(compile_query(state.q, schema.profile, state.in_text).typed)
    if not typed:
        return
    answers = catalogue.msearch([_term_suggestion_request(one, schema, state.in_text) for one in typed])
    near = {one: _near_words(one, answer, schema) for one, answer in zip(typed, answers, strict=True)}
    records = {one: answer.total for one, answer in zip(typed, answers, strict=True)}
    unknown = [one for one in typed if not records[one]]
    rare = [one for one in typed if near[one] and records[one] < min(_PLENTY, near[one][0][1] / _RARER)]
    likeliest = {one: near[one][0][0] for one in unknown if near[one]}
    yield _replace_words(state.q, likeliest | {one: near[one][0][0] for one in rare})
    yield _replace_words(state.q, likeliest)
    # If every word is in some record, any of them may be a slip that happens to be a word.
    # The shortest are passed over, since some other word is always one letter away.
    suspects = unknown or [one for one in typed if len(one.word) > _MIN_WORD]
    for place in range(_MAX_TRIED):
        for one in suspects:
            if place < len(near[one]):
                yield _replace_words(state.q, likeliest | {one: near[one][place][0]})


def _typed_words(tree: Node) -> list[_TypedWord]:
    found = [
        _TypedWord(word, leaf.path, leaf.quoted, leaf.start + start, leaf.start + end)
        for leaf, wanted in leaves(tree)
        if wanted and isinstance(leaf, Text) and not leaf.prefix
        for word, start, end in tokens(leaf.text)
        if len(word) >= _MIN_WORD and word.isalpha()
    ]
    return sorted(found, key=lambda one: -len(one.word))[:_MAX_WORDS]


def _term_suggestion_request(typed: _TypedWord, schema: QuerySchema, in_text: bool) -> Json:
    """Asks whether any record has the word, and which indexed words are like it."""
    word: Node = Word(typed.path, frozenset([typed.word]) if typed.quoted else schema.forms(typed.path, typed.word))
    group = typed.path.partition(".")[0]
    if group in schema.profile.groups and typed.path not in schema.full_texts:
        word = OneInstance(group, word)
    suggest = {
        stream: {
            "text": prefix + typed.word,
            "term": {
                "field": stream,
                "suggest_mode": "always",
                "size": 10,
                "prefix_length": len(prefix),
                "min_word_length": _MIN_WORD,
                "max_edits": 2 if len(typed.word) >= _MIN_WITH_TWO_SLIPS else 1,
            },
        }
        for stream, prefix in _word_lists(typed.path, schema, in_text).items()
    }
    return {"size": 0, "track_total_hits": _PLENTY, "query": clause_of(word, schema, in_text), "suggest": suggest}


def _word_lists(path: str, schema: QuerySchema, in_text: bool) -> dict[str, str]:
    streams = schema.streams(ANYWHERE if path in schema.profile.groups else path, in_text)
    return {stream: prefixes[0] for stream, prefixes in streams.items()}


def _near_words(typed: _TypedWord, answer: Answer, schema: QuerySchema) -> list[tuple[str, int]]:
    """Each with its number of records: the fewest slips first, and then the commonest."""
    common = {term.rpartition(":")[2]: records for term, records in answer.suggested_terms.items()}
    searched = {typed.word} if typed.quoted else schema.forms(typed.path, typed.word)
    fresh = [word for word in common if word.isalpha() and word not in searched]
    distinct: list[str] = []
    for word in sorted(fresh, key=lambda word: (OSA.distance(typed.word, word), -common[word], word)):
        if typed.quoted or not any(word in schema.forms(typed.path, other) for other in distinct):
            distinct.append(word)
    return [(word, common[word]) for word in distinct]


def _replace_words(text: str, changes: dict[_TypedWord, str]) -> str:
    for typed in sorted(changes, key=lambda one: -one.start):
        word = changes[typed].capitalize() if text[typed.start].isupper() else changes[typed]
        text = text[: typed.start] + word + text[typed.end :]
    return text
