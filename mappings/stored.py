"""Adds to a flattened document what the engine needs to find, rank and sort it."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from typing import NamedTuple

from mappings import layout
from mappings.flatten import Flattened
from mappings.profile import Column, Document, Profile, Value, values_of
from mappings.sequences import places_in_sequences
from mappings.words import GAP, fold, key, other_readings, sort_key, split_folded
from records.cleaning.identifiers import identifier_keys
from records.source import SourceRecord

MAIN_TITLE_MARK = "="  # Begins a second key for the record's own title, which outranks a variant title.
_DASHED_WORD = re.compile(r"""(?<![^\s(:])-(?:[("]\W*)?([^\W_][\w']*)""")
_BETWEEN = f" {GAP} "
_CACHED_VALUES = 512  # Of each field. Terms, names and stock notes recur.

Streams = dict[str, dict[str, None]]  # Each stream's distinct pieces, in order.


def title_key(title: str) -> str:
    """The same for titles that differ only in case, accents, punctuation and spacing."""
    return hashlib.blake2b(key(title).replace(" ", "").encode(), digest_size=8).hexdigest()


def dashed_words(folded: str) -> list[str]:
    """The words that a query would read as ruled out, each with its dash."""
    return ["-" + word.replace("'", "") for word in _DASHED_WORD.findall(folded)]


class _Plan(NamedTuple):
    streams: tuple[str, ...]
    exact: bool
    words: Callable[[Value], tuple[str, str]]
    title_marks: tuple[str, ...]


class StoredForm:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        prefixes = layout.prefixes(profile)
        self._fields = {name: _plan(prefixes[name], field, name == "title") for name, field in profile.fields.items()}
        self._groups = {
            name: {title: _plan(prefixes[f"{name}.{title}"], column, False) for title, column in group.columns.items()}
            for name, group in profile.groups.items()
        }

    def of(self, flattened: Flattened, source: SourceRecord) -> Document:
        """All but what the indexer alone knows: `id`, DIGEST, CHANGED, SOURCE_ID and HARVEST_ID."""
        document = flattened.document
        streams: Streams = defaultdict(dict)
        fields = [(name, values_of(document, name)) for name in document if name in self._fields]
        fielded = _spread(fields, self._fields, streams)
        groups = {
            name: [_instance(one, plans, streams) for one in document[name]]
            for name, plans in self._groups.items()
            if name in document
        }
        stored = {
            **document,
            layout.TITLE_KEYS: list(streams.pop(layout.TITLE_KEYS, ())),
            **{name: _BETWEEN.join(pieces) for name, pieces in streams.items()},
            layout.FIELDED: fielded,
            layout.GROUPS: groups,
            layout.TITLE_ORDER: _order(document, "title_sort") or _order(document, "title"),
            layout.AUTHOR_ORDER: _order(document, "author"),
            layout.RECORD: source.dumps(),
        }
        if self._profile.sequences:
            stored[layout.SEQUENCES] = places_in_sequences(self._profile, document)
        if flattened.hidden:
            stored[layout.HIDDEN] = True
        return stored


def _plan(prefix: str, column: Column, is_title: bool) -> _Plan:
    streams = {
        layout.FULLTEXT: column.holds == "fulltext",
        layout.TEXT: column.search and column.holds != "fulltext",
        layout.STRONG: column.search == "high",
        layout.TITLES: column.holds == "titles",
        layout.TITLE_WORDS: is_title,
    }
    words = partial(_words, prefix, column.holds)
    return _Plan(
        streams=tuple(name for name, joins in streams.items() if joins),
        exact=layout.is_exact(column),
        words=words if column.holds == "fulltext" else lru_cache(_CACHED_VALUES)(words),
        title_marks=() if column.holds != "titles" else ("", MAIN_TITLE_MARK) if is_title else ("",),
    )


def _order(document: Document, name: str) -> str | None:
    return next((sort_key(str(value)) for value in values_of(document, name)), None) or None


def _instance(instance: dict[str, list[Value]], plans: dict[str, _Plan], streams: Streams) -> Document:
    nested: Document = {name: values for name, values in instance.items() if plans[name].exact}
    nested[layout.FIELDED] = _spread(instance.items(), plans, streams)
    return nested


def _spread(fields: Iterable[tuple[str, list[Value]]], plans: dict[str, _Plan], streams: Streams) -> str:
    """Adds the values' words to their streams, and returns them all with their fields' prefixes."""
    fielded: list[str] = []
    for name, values in fields:
        names, _, words, title_marks = plans[name]
        for position, value in enumerate(values):
            plain, prefixed = words(value)
            if position:
                fielded.append(GAP)
            fielded.append(prefixed)
            for stream in names:
                streams[stream][plain] = None
            if title_marks:
                whole = title_key(str(value))
                streams[layout.TITLE_KEYS].update((mark + whole, None) for mark in title_marks)
    return " ".join(fielded)


def _words(prefix: str, holds: str | None, value: Value) -> tuple[str, str]:
    """A value's words, and the same with its field's prefix."""
    folded = fold(str(value))
    found = split_folded(folded)
    extras = other_readings(folded) if "-" in folded or "'" in folded else []
    if holds == "identifiers":
        extras += [layout.IDENTIFIER_MARK + one for one in identifier_keys(str(value))]
    elif holds == "titles" and "-" in folded:
        extras += dashed_words(folded)
    for extra in extras:
        found += (GAP, extra)
    # A full text is only ever searched as a whole, and is too long to index twice.
    return " ".join(found), "" if holds == "fulltext" else prefix + f" {prefix}".join(found)
