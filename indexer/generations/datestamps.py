"""Brings the ledger up to date with a generation that is about to go live."""

from collections.abc import Iterator
from datetime import UTC, datetime
from heapq import merge
from itertools import groupby

from engine.client import Engine, Json
from engine.ledger import Ledger, LedgerEntry
from indexer.generations.published import PublishedGeneration
from indexer.generations.retention import timestamp
from mappings import layout

_PAGE = 10_000
_ALL: Json = {"match_all": {}}


def enter_changes(engine: Engine, ledger: Ledger, new: PublishedGeneration) -> None:
    """Enters each record whose public form differs from the ledger's, as part of the next publication."""
    ledger.create()
    times = ledger.times()
    if not times and new.meta.get("upgraded_from"):
        _carry_over_dates(engine, ledger, new)
    else:
        present = (entry for entry, _ in _public_forms(engine, new, _ALL) if entry.digest)
        ledger.write(one._replace(publication=len(times)) for one in _differences(ledger.entries(_ALL), present))


def close_publication(ledger: Ledger) -> None:
    """After the swap. A clock that has been put back does not put a datestamp back."""
    times = ledger.times()
    ledger.set_times([*times, max([timestamp(datetime.now(UTC)), *times[-1:]])])


def _differences(old: Iterator[LedgerEntry], new: Iterator[LedgerEntry]) -> Iterator[LedgerEntry]:
    """A merge join of two streams that are in the order of their ids."""
    sides = merge(((one.id, "old", one) for one in old), ((one.id, "new", one) for one in new))
    for _, found in groupby(sides, lambda side: side[0]):
        entries = {side: entry for _, side, entry in found}
        before = entries.get("old")
        after = entries.get("new") or entries["old"]._replace(digest="")
        if before is None or (before.digest, before.sets) != (after.digest, after.sets):
            yield after


def _carry_over_dates(engine: Engine, ledger: Ledger, upgraded: PublishedGeneration) -> None:
    """Format 1 had no ledger, and published everything. A record keeps its date unless something is now withheld."""
    times = sorted({date for _, date in _public_forms(engine, upgraded, _ALL)} - {""})
    positions = {time: position for position, time in enumerate(times)}
    forms = _public_forms(engine, upgraded, _ALL)
    ledger.write(entry._replace(publication=positions.get(date, len(times))) for entry, date in forms)
    ledger.set_times(times)


def _public_forms(engine: Engine, generation: PublishedGeneration, query: Json) -> Iterator[tuple[LedgerEntry, str]]:
    """Each record that is not hidden, with the date of its source if readers see that whole."""
    facet = generation.profile().set_facet
    body = {
        "query": {"bool": {"filter": query, "must_not": {"term": {layout.HIDDEN: True}}}},
        "stored_fields": "_none_",
        "docvalue_fields": [layout.PUBLIC_DIGEST, layout.CHANGED, layout.PRIVATE, *filter(None, [facet])],
    }
    for hit in engine.scan(generation.index, body, _PAGE):
        found = hit["fields"]
        digest = found.get(layout.PUBLIC_DIGEST, [""])[0]
        date = found[layout.CHANGED][0] if digest and layout.PRIVATE not in found else ""
        yield LedgerEntry(hit["sort"][0], digest, list(map(str, found.get(facet, ())))), date
