"""Puts into a worker's JSON what only the main process knows, without parsing it again."""

from collections.abc import Mapping
from typing import Any

import orjson

from indexer.identity.duplicate_matching import Copy
from indexer.identity.previous import Entry
from indexer.identity.spool import Spool
from indexer.processing.worker import Worker
from indexer.reading.items import ProcessedRecord
from mappings import layout
from mappings.profile import Profile

_STAMPS = ("id", layout.DIGEST, layout.CHANGED, layout.SOURCE_ID, layout.HARVEST_ID)


def public_document(id: str, record: ProcessedRecord) -> bytes:
    return _splice({"id": id}, record.body)


class DocumentMaker:
    """Finishes a record for the engine, once it has its id."""

    def __init__(self, profile: Profile, now: str) -> None:
        self._now = now
        self._worker = Worker(profile, "stored") if any(one.id for one in profile.corrections) else None

    def stored(self, id: str, record: ProcessedRecord, before: Entry | None) -> bytes:
        record = self._worker.with_own_corrections(id, record) if self._worker else record
        changed = before.changed if before and before.changed and before.digest == record.digest else self._now
        stamps = {"id": id, layout.DIGEST: record.digest, layout.CHANGED: changed, layout.SOURCE_ID: record.source_id}
        if record.harvest_id:
            stamps[layout.HARVEST_ID] = record.harvest_id
        return _splice(stamps, record.body)


def from_stored(stored: Mapping[str, Any], file: str, position: int) -> ProcessedRecord:
    """A stored document, ready to be stored again under another id."""
    body = orjson.dumps({name: value for name, value in stored.items() if name not in _STAMPS})
    source_id, harvest_id = stored[layout.SOURCE_ID], stored.get(layout.HARVEST_ID)
    return ProcessedRecord(file, position, source_id, harvest_id=harvest_id, digest=stored[layout.DIGEST], body=body)


def spooled_copy(spool: Spool, ticket: int, record: ProcessedRecord) -> Copy:
    def load() -> str:
        body = spool.get(ticket).body
        return str(orjson.loads(body)[layout.RECORD]) if body else ""

    return Copy(record.digest, record.harvest_id, load)


def _splice(members: Mapping[str, str], body: bytes) -> bytes:
    return b",".join((orjson.dumps(members)[:-1], memoryview(body)[1:]))
