"""Fills an empty index with a whole catalogue, giving each record the id that it had before."""

from collections.abc import Iterable
from contextlib import closing
from itertools import chain

from engine.bulk import BulkWriter
from engine.client import Engine
from indexer.building.changes import Changes, Fate, fate_of
from indexer.building.documents import as_outcome, spooled_copy, stored_document
from indexer.identity.duplicate_matching import Copy, best_pairs
from indexer.identity.ids import Register, identified, repeated, suffixed
from indexer.identity.previous import Previous
from indexer.identity.spool import Spool
from indexer.reading.items import ProcessedRecord
from indexer.report.findings import Report
from indexer.wording import some_of


class Filling:
    """The first record with an id is sent at once. Copies wait, since their ids depend on all that follows."""

    def __init__(self, engine: Engine, index: str, previous: Previous, report: Report, now: str) -> None:
        self._engine = engine
        self._index = index
        self._previous = previous
        self._report = report
        self._now = now
        self._register = Register()
        self._writer = BulkWriter(engine, index)
        self._spool = Spool()
        self._held: dict[str, dict[Copy, int]] = {}
        self._undeleted: list[str] = []
        self._fates: dict[str, Fate] = {}

    def fill(self, outcomes: Iterable[ProcessedRecord]) -> Changes:
        with closing(self._spool), self._writer:
            for outcome in map(identified, outcomes):
                self._take(outcome)
            self._writer.flush()
            for source_id, tickets in self._held.items():
                self._settle(source_id, tickets)
        if self._undeleted:
            self._report.warnings.append(
                f"Kept, although a later record with the same id is marked as deleted: {some_of(self._undeleted)}. "
                "To apply a file of changes, use `pressmark update`."
            )
        changes = Changes(len(self._fates), removed=[id for id in self._previous if id not in self._fates])
        for id, fate in self._fates.items():
            changes.note(id, fate)
        return changes

    def _take(self, outcome: ProcessedRecord) -> None:
        id = outcome.source_id
        if not outcome.digest:
            if outcome.deleted and id in self._register:
                self._undeleted.append(id)
            self._report.add(id, outcome)
        elif self._register.enter(outcome) and not self._previous.has_suffixed(id):
            self._put(id, outcome)
            self._report.add(id, outcome)
        else:
            ticket = self._spool.add(outcome)
            self._held.setdefault(id, {})[spooled_copy(self._spool, ticket, outcome)] = ticket

    def _settle(self, source_id: str, tickets: dict[Copy, int]) -> None:
        # A suffix that a source has since begun to use as an id is given up.
        old = {
            copy: id
            for copy, id in self._previous.copies(source_id).items()
            if id == source_id or id not in self._register
        }
        sent = self._sent_copy(source_id) if old and source_id in self._fates else {}
        tickets = sent | tickets
        pairs = best_pairs(list(tickets), list(old))
        spare = suffixed(source_id, lambda id: id in self._register or id in self._previous)
        if source_id not in self._fates and source_id not in old.values():
            spare = chain([source_id], spare)
        is_first = bool(sent) or source_id not in self._fates
        for copy, ticket in tickets.items():
            id, outcome = old[pairs[copy]] if copy in pairs else next(spare), self._spool.get(ticket)
            self._put(id, outcome)
            if copy not in sent:
                self._report.add(id, outcome if is_first else repeated(outcome, id, *self._register.first(source_id)))
            is_first = False
        tickets.clear()

    def _sent_copy(self, source_id: str) -> dict[Copy, int]:
        """Reads back the copy that went ahead, in case a later one has the better claim to its id."""
        stored = self._engine.get(self._index, source_id)
        assert stored is not None
        outcome = as_outcome(stored, *self._register.first(source_id))
        ticket = self._spool.add(outcome)
        return {spooled_copy(self._spool, ticket, outcome): ticket}

    def _put(self, id: str, outcome: ProcessedRecord) -> None:
        before = self._previous.entry(id)
        if before and before.harvest_id and not outcome.harvest_id and before.source_id == outcome.source_id:
            # A full export from a file leaves the record known to later harvests.
            outcome = outcome._replace(harvest_id=before.harvest_id)
        self._fates[id] = fate_of(before, outcome.digest, outcome.harvest_id)
        self._writer.put(id, stored_document(id, outcome, before, self._now))
