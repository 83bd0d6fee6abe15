"""The rules for ids: what a source's id becomes, and what a later copy is called."""

import hashlib
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from itertools import count

from indexer.identity.spool import Spool
from indexer.reading.items import ProcessedRecord
from records.notes import Note

MAX_ID_LENGTH = 500  # In bytes. The engine takes 512, and a suffix needs room.
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")


def usable_id(given: str) -> str:
    """The id in a form that the engine can store and a URL can carry. Blank if it was blank."""
    id = _tidied(given)
    if id in (".", ".."):
        return f"id-{id}"
    if len(encoded := id.encode()) > MAX_ID_LENGTH:
        return f"{id[:60]}-{hashlib.sha256(encoded).hexdigest()[:16]}"
    return id


def _tidied(given: str) -> str:
    return unicodedata.normalize("NFC", _CONTROLS.sub(" ", given)).strip()


def identified(outcome: ProcessedRecord) -> ProcessedRecord:
    """The outcome with a usable `source_id`, and a note if that had to be made up."""
    id = usable_id(outcome.source_id)
    if outcome.digest and not id:
        id = f"record-{outcome.digest[:16]}"
        message = "It has no id, so one is made from its content, which changes whenever the record is edited."
        outcome = outcome.noting(Note("missing_id", message))
    elif id != outcome.source_id and id != _tidied(outcome.source_id):
        fault = "cannot be part of a web address" if len(id) < 6 else f"is longer than {MAX_ID_LENGTH} bytes"
        outcome = outcome.noting(Note("repaired", f'Its id {fault}, so it is kept as "{id}".', value=outcome.source_id))
    return outcome if id == outcome.source_id else outcome._replace(source_id=id)


def suffixed(source_id: str, taken: Callable[[str], bool]) -> Iterator[str]:
    return (id for number in count(2) if not taken(id := f"{source_id}-{number}"))


def repeated(outcome: ProcessedRecord, id: str, first_file: str, first_position: int) -> ProcessedRecord:
    first = f"record {first_position:,}" + ("" if first_file == outcome.file else f" of {first_file}")
    message = f'The id "{outcome.source_id}" is also that of {first}; this copy is kept as "{id}".'
    return outcome.noting(Note("repeated_id", message, value=outcome.source_id))


class Register:
    """Every id that the sources have used so far, and where each first stood."""

    def __init__(self) -> None:
        self._files: dict[str, int] = {}
        self._names: list[str] = []
        self._firsts: dict[str, int] = {}  # File and position in one number, because there is one for every record.

    def __contains__(self, id: str) -> bool:
        return id in self._firsts

    def enter(self, outcome: ProcessedRecord) -> bool:
        """Whether it is the first record with its id."""
        if outcome.source_id in self._firsts:
            return False
        if outcome.file not in self._files:
            self._files[outcome.file] = len(self._names)
            self._names.append(outcome.file)
        self._firsts[outcome.source_id] = self._files[outcome.file] << 32 | outcome.position
        return True

    def first(self, source_id: str) -> tuple[str, int]:
        file, position = divmod(self._firsts[source_id], 1 << 32)
        return self._names[file], position


def in_file_order(outcomes: Iterable[ProcessedRecord]) -> Iterator[tuple[str, ProcessedRecord]]:
    """Each outcome with the id that a first build would give it.

    A suffix must avoid ids that are still to come, so everything from the first repeat onwards waits for the end.
    """
    register = Register()
    held: list[tuple[int, bool]] = []
    with closing(Spool()) as spool:
        for outcome in map(identified, outcomes):
            repeats = bool(outcome.digest) and not register.enter(outcome)
            if repeats or held:
                held.append((spool.add(outcome), repeats))
            else:
                yield outcome.source_id, outcome
        suffixes: dict[str, Iterator[str]] = {}
        for ticket, repeats in held:
            outcome = spool.get(ticket)
            id = shared = outcome.source_id
            if repeats:
                id = next(suffixes.setdefault(shared, suffixed(shared, register.__contains__)))
                outcome = repeated(outcome, id, *register.first(shared))
            yield id, outcome
