"""Outcomes that must wait for the end of the input, kept on disk."""

import os
import pickle
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from indexer.errors import BuildError
from indexer.reading.items import ProcessedRecord

_IN_MEMORY = 8 * 1024 * 1024


class Spool:
    """The file has no name, so nothing else can write to it and a killed build leaves nothing behind."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115

    def add(self, outcome: ProcessedRecord) -> int:
        """Returns the ticket that gets it back."""
        with _explained():
            ticket = self._file.seek(0, os.SEEK_END)
            self._file.write(pickle.dumps(outcome))
        return ticket

    def get(self, ticket: int) -> ProcessedRecord:
        with _explained():
            self._file.seek(ticket)
            outcome: ProcessedRecord = pickle.load(self._file)
        return outcome

    def close(self) -> None:
        with suppress(OSError):
            self._file.close()


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BuildError(
            f"A temporary file cannot be written ({error.strerror}): free some space, or set TMPDIR to another folder."
        ) from None
