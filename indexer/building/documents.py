"""Puts into a worker's JSON what only the main process knows, without parsing it again."""

from collections.abc import Mapping
from typing import Any

import orjson

from indexer.identity.duplicate_matching import Copy
from indexer.identity.previous import Entry
from indexer.identity.spool import Spool
from indexer.reading.items import ProcessedRecord
from mappings import layout

_STAMPS = ("id", layout.DIGEST, layout.CHANGED, layout.SOURCE_ID, layout.HARVEST_ID)


def public_document(id: str, outcome: ProcessedRecord) -> bytes:
    return _spliced({"id": id}, outcome.body)


def stored_document(id: str, outcome: ProcessedRecord, before: Entry | None, now: str) -> bytes:
    changed = before.changed if before and before.changed and before.digest == outcome.digest else now
    stamps = {"id": id, layout.DIGEST: outcome.digest, layout.CHANGED: changed, layout.SOURCE_ID: outcome.source_id}
    if outcome.harvest_id:
        stamps[layout.HARVEST_ID] = outcome.harvest_id
    return _spliced(stamps, outcome.body)


def as_outcome(stored: Mapping[str, Any], file: str, position: int) -> ProcessedRecord:
    """A stored document, ready to be stored again under another id."""
    body = orjson.dumps({name: value for name, value in stored.items() if name not in _STAMPS})
    source_id, harvest_id = stored[layout.SOURCE_ID], stored.get(layout.HARVEST_ID)
    return ProcessedRecord(file, position, source_id, harvest_id=harvest_id, digest=stored[layout.DIGEST], body=body)


def spooled_copy(spool: Spool, ticket: int, outcome: ProcessedRecord) -> Copy:
    def load() -> str:
        body = spool.get(ticket).body
        return str(orjson.loads(body)[layout.RECORD]) if body else ""

    return Copy(outcome.digest, outcome.harvest_id, load)


def _spliced(members: Mapping[str, str], body: bytes) -> bytes:
    return b",".join((orjson.dumps(members)[:-1], memoryview(body)[1:]))
