"""Writes documents in batches, in the background, and checks the answer for every one."""

import threading
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor
from types import TracebackType
from typing import Self

import orjson

from engine.client import Engine
from engine.errors import EngineError, EngineUnavailable, Missing
from engine.refusals import refusal

BATCH_BYTES = 2 * 1024 * 1024
BATCH_DOCUMENTS = 2000
SENDERS = 2
PAUSES = (0.1, 0.2, 0.5, 1.0, 2.0, 4.0, 8.0, 8.0)
_LARGE_DOCUMENT_BYTES = 10 * 1024 * 1024
_REQUEST_SECONDS = 300
_MAX_ID_BYTES = 512

# Each id's lines of the request. The last word on an id wins, so a retry cannot reorder two writes to it.
Batch = dict[str, bytes]


class BulkWriter:
    """Use from one thread. A failure is raised by a later call or on leaving the block, which also flushes."""

    def __init__(self, engine: Engine, index: str) -> None:
        self._engine = engine
        self._index = index
        # Writing to a deleted index would create it afresh. An alias goes with its index, and can be required.
        self._alias = f"{index}.writer"
        self._batch: Batch = {}
        self._bytes = 0
        self._sent: deque[tuple[Batch, Future[None]]] = deque()
        self._senders = ThreadPoolExecutor(SENDERS, thread_name_prefix="bulk")
        self._abandoned = threading.Event()

    def __enter__(self) -> Self:
        self._engine.request("PUT", f"/{self._index}/_alias/{self._alias}")
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        try:
            if error is None:
                self.flush()
        finally:
            self._abandoned.set()
            self._senders.shutdown(cancel_futures=True)

    def put(self, id: str, document: bytes) -> None:
        """Adds or replaces a document, given as JSON."""
        # In JSON a raw line break can only be white space, but here it would end the document.
        self._add(id, b'{"index":{"_id":%b}}\n%b\n' % (_encode_id(id), document.replace(b"\n", b" ")))

    def delete(self, id: str) -> None:
        """Deleting a document that is not there is no error."""
        self._add(id, b'{"delete":{"_id":%b}}\n' % _encode_id(id))

    def flush(self) -> None:
        """Returns when the engine has accepted everything so far."""
        self._dispatch()
        while self._sent:
            self._await_oldest()

    def _add(self, id: str, lines: bytes) -> None:
        if len(lines) > BATCH_BYTES:  # It goes alone, so that a refusal is known to be about it.
            self.flush()
        self._batch[id] = lines
        self._bytes += len(lines)
        if self._bytes >= BATCH_BYTES or len(self._batch) >= BATCH_DOCUMENTS:
            self._dispatch()

    def _dispatch(self) -> None:
        batch = self._batch
        if not batch:
            return
        # Batches overtake one another, so one that repeats an id waits for the earlier write.
        while self._sent and (
            len(self._sent) > SENDERS
            or self._sent[0][1].done()
            or any(not batch.keys().isdisjoint(earlier) for earlier, _ in self._sent)
        ):
            self._await_oldest()
        self._sent.append((batch, self._senders.submit(self._deliver, batch)))
        self._batch, self._bytes = {}, 0

    def _await_oldest(self) -> None:
        # A failed batch stays at the head, so a caller that swallows the error meets it again.
        self._sent[0][1].result()
        self._sent.popleft()

    def _deliver(self, batch: Batch) -> None:
        pauses = iter(PAUSES)
        while True:
            try:
                batch, refused = self._send(batch)
            except Missing:
                raise Missing(f"The index {self._index} was deleted while it was being written.", 404) from None
            except EngineUnavailable as error:
                if error.status != 429:
                    raise
                refused = error
            if refused is None:
                return
            pause = next(pauses, None)
            if pause is None or self._abandoned.wait(pause):
                raise _blame_size(batch) or refused

    def _send(self, batch: Batch) -> tuple[Batch, EngineError | None]:
        """What the engine was too busy to take, and its reason."""
        params = {"require_alias": True, "filter_path": "items.*.status,items.*.error"}
        answer = self._engine.request(
            "POST", f"/{self._alias}/_bulk", b"".join(batch.values()), params, _REQUEST_SECONDS
        )
        items = answer.get("items", ())
        if len(items) != len(batch):
            raise EngineError(f"The engine answered for {len(items):,} of the {len(batch):,} records sent to it.")
        again: Batch = {}
        refused = None
        for id, item in zip(batch, items, strict=True):
            [(action, result)] = item.items()
            status = result["status"]
            if "error" in result or (status >= 300 and (action, status) != ("delete", 404)):
                refused = refusal(self._engine.settings, status, result.get("error"), f"record {id}")
                if status != 429 or not isinstance(refused, EngineUnavailable):
                    raise refused
                again[id] = batch[id]
        return again, refused


def _blame_size(batch: Batch) -> EngineError | None:
    """An engine that is short of memory for one large document says only that it is overloaded."""
    id, lines = max(batch.items(), key=lambda item: len(item[1]))
    if len(lines) < _LARGE_DOCUMENT_BYTES:
        return None
    return EngineError(
        f"The engine has too little memory for record {id}, which takes {len(lines) >> 20} MB there: "
        "give the engine a larger heap (PRESSMARK_ENGINE_HEAP_MB, for the embedded one), or shorten the record."
    )


def _encode_id(id: str) -> bytes:
    # The engine would refuse the whole batch for one of these, or make up an id.
    if not 0 < len(id.encode(errors="replace")) <= _MAX_ID_BYTES:
        raise EngineError(f'The id "{id[:60]}" cannot be stored: an id must be 1 to {_MAX_ID_BYTES} bytes long.')
    try:
        return orjson.dumps(id)
    except orjson.JSONEncodeError:
        raise EngineError(f"The id {id[:60]!a} cannot be stored: it is not valid Unicode.") from None
