"""An update replaces a record, but not what was joined to it from files that the update does not bring."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice

import orjson

from engine.client import Engine
from indexer.identity.duplicate_matching import Copy, best_pairs
from indexer.identity.ids import usable_id
from indexer.processing.worker import Worker
from indexer.reading.items import Assembled, ProcessedRecord
from indexer.report.findings import Report
from indexer.wording import counted
from mappings import layout
from records.source import SourceRecord

_BATCH = 200


class Keeping:
    """Parts from an optional join are kept. Those from a required one follow its files, and a loss is reported."""

    def __init__(self, engine: Engine, index: str, report: Report) -> None:
        self._engine, self._index, self._report = engine, index, report
        self._joins = report.profile.joins
        self._lacking: Counter[str] = Counter()

    def outcomes(self, outcomes: Iterable[ProcessedRecord]) -> Iterator[ProcessedRecord]:
        waiting = iter(outcomes)
        while batch := list(islice(waiting, _BATCH)):
            stored = self._stored({usable_id(one.source_id) for one in batch if one.digest}) if self._joins else {}
            for outcome in batch:
                copies = stored.get(usable_id(outcome.source_id)) if outcome.digest else None
                yield self._completed(outcome, copies) if copies else outcome
        for name, count in self._lacking.items():
            records, label = counted(count, "record"), self._report.profile.join_label(name)
            fate = "what they had is kept" if self._joins[name].optional else "what they had is dropped"
            self._report.warnings.append(f"The {label} in this update have nothing for {records}, so {fate}.")

    def _stored(self, source_ids: set[str]) -> dict[str, list[str]]:
        """The stored copies of each id of which some copy has joined parts."""
        body = {
            "query": {"terms": {layout.SOURCE_ID: sorted(source_ids)}},
            "_source": [layout.SOURCE_ID, layout.RECORD],
        }
        found: dict[str, list[str]] = {}
        for hit in self._engine.scan(self._index, body, _BATCH):
            found.setdefault(hit["_source"][layout.SOURCE_ID], []).append(hit["_source"][layout.RECORD])
        return {id: copies for id, copies in found.items() if any(len(orjson.loads(c)["parts"]) > 1 for c in copies)}

    def _completed(self, outcome: ProcessedRecord, copies: list[str]) -> ProcessedRecord:
        new = SourceRecord.loads(orjson.loads(outcome.body)[layout.RECORD])
        old = _replaced(new, [SourceRecord.loads(copy) for copy in copies])
        lacking = {part.name for part in old.parts if part.name in self._joins} - {part.name for part in new.parts}
        self._lacking.update(sorted(lacking))
        kept = [part for part in old.parts if part.name in lacking and self._joins[part.name].optional]
        if not kept:
            return outcome
        order = {name: number for number, name in enumerate(("", *self._joins))}
        parts = sorted((*new.parts, *kept), key=lambda part: order.get(part.name, len(order)))
        item = Assembled(SourceRecord(tuple(parts)), outcome.source_id, outcome.file, outcome.position)
        (again,) = self._work([item])
        return outcome._replace(digest=again.digest, body=again.body) if again.digest else again

    @cached_property
    def _work(self) -> Worker:
        return Worker(self._report.profile, "stored")


def _replaced(new: SourceRecord, old: list[SourceRecord]) -> SourceRecord:
    """The copy that is most like the new record, going by their own parts."""

    def copy_of(record: SourceRecord) -> Copy:
        own = SourceRecord(record.parts[:1])
        return Copy(own.digest(), None, own.dumps)

    copies = {copy_of(record): record for record in old}
    (match,) = best_pairs([copy_of(new)], list(copies)).values()
    return copies[match]
