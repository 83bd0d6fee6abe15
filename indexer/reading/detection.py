"""Finds the profile for sources that were given without one."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

from indexer.joins.recognition import recognised
from mappings.detect import detect_profile
from mappings.profile import Profile
from records.errors import NotRecords
from records.formats import parse
from records.raw import ReadOptions
from records.source import SourceRecord
from records.sources import Source

_MAX_SOURCES = 200
_SAMPLE = 240
_REACH = 6000


def detect(sources: Sequence[Source]) -> Profile:
    """Looks at the start of each source, then further in: the records that show a collection's kind may come late."""
    chosen = sources[:: len(sources) // _MAX_SOURCES + 1]
    if joining := recognised(chosen):
        return joining
    share = max(_SAMPLE // max(len(chosen), 1), 2)
    first = _sample(chosen, min(share, 10), 1)
    if not first:  # Where a named file is not records at all, that is said now, before an engine is started for it.
        for source in (one for one in chosen if not one.in_folder):
            next(source.raws(ReadOptions()), None)
    profile = detect_profile(first)
    if profile.detect is not None:
        return profile
    wider = _sample(chosen, share, _REACH // _SAMPLE)
    return detect_profile(wider) if wider else profile


def _sample(sources: Sequence[Source], each: int, step: int) -> list[SourceRecord]:
    """Every `step`th record and the last one reached, with those of the commonest kind first."""
    records = []
    for source in sources:
        raws, last = [], []
        with suppress(NotRecords):
            for number, raw in enumerate(islice(source.raws(ReadOptions()), each * step)):
                last = [raw] if number % step else []
                if not last:
                    raws.append(raw)
        records += [SourceRecord((part,)) for raw in (*raws, *last) if (part := parse(raw).part)]
    kinds = Counter(record.kind for record in records)
    return sorted(records, key=lambda record: -kinds[record.kind])
