"""Adds to a flattened document what the engine needs to find, rank and sort it."""

import hashlib
import re
from typing import Any, NamedTuple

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


def title_key(title: str) -> str:
    """The same for titles that differ only in case, accents, punctuation and spacing."""
    return hashlib.blake2b(key(title).replace(" ", "").encode(), digest_size=8).hexdigest()


def dashed_words(folded: str) -> list[str]:
    """The words that a query would read as ruled out, each with its dash."""
    return ["-" + word.replace("'", "") for word in _DASHED_WORD.findall(folded)]


class _Plan(NamedTuple):
    prefix: str
    streams: tuple[str, ...]
    holds: str | None
    exact: bool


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
        streams: dict[str, list[str]] = {}
        fielded: list[str] = []
        groups: dict[str, list[dict[str, Any]]] = {}
        for name, found in document.items():
            if name in self._groups:
                groups[name] = [_instance(one, self._groups[name], streams) for one in found]
            else:
                fielded.append(_spread(found if type(found) is list else [found], self._fields[name], streams))
        stored = {
            **document,
            layout.TITLE_KEYS: streams.pop(layout.TITLE_KEYS, []),
            **{name: _BETWEEN.join(dict.fromkeys(pieces)) for name, pieces in streams.items()},
            layout.FIELDED: " ".join(fielded),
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
    return _Plan(prefix, tuple(name for name, joins in streams.items() if joins), column.holds, layout.is_exact(column))


def _order(document: Document, name: str) -> str | None:
    return next((sort_key(str(value)) for value in values_of(document, name)), None) or None


def _instance(instance: dict[str, list[Value]], plans: dict[str, _Plan], streams: dict[str, list[str]]) -> Document:
    nested: Document = {name: values for name, values in instance.items() if plans[name].exact}
    nested[layout.FIELDED] = " ".join([_spread(values, plans[name], streams) for name, values in instance.items()])
    return nested


def _spread(values: list[Value], plan: _Plan, streams: dict[str, list[str]]) -> str:
    """Adds the values' words to their streams, and returns them with the field's prefix."""
    prefix, names, holds, _ = plan
    found: list[str] = []
    for value in values:
        folded = fold(str(value))
        found += split_folded(folded)
        found.append(GAP)
        extras = other_readings(folded) if "-" in folded or "'" in folded else []
        if holds == "identifiers":
            extras += [layout.IDENTIFIER_MARK + one for one in identifier_keys(str(value))]
        elif holds == "titles":
            extras += dashed_words(folded)
            whole = title_key(str(value))
            keys = (whole, MAIN_TITLE_MARK + whole) if layout.TITLE_WORDS in names else (whole,)
            streams.setdefault(layout.TITLE_KEYS, []).extend(keys)
        for extra in extras:
            found += (extra, GAP)
    text = " ".join(found[:-1])
    for name in names:
        streams.setdefault(name, []).append(text)
    # A full text is only ever searched as a whole, and is too long to index twice.
    return "" if holds == "fulltext" else prefix + text.replace(" ", " " + prefix)
