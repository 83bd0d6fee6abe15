"""Records that must wait for the end of the input, kept on disk."""

import os
import pickle
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from indexer.errors import BuildError
from indexer.reading.items import ProcessedRecord

_MAX_BYTES_IN_MEMORY = 8 * 1024 * 1024


class Spool:
    """The file has no name, so nothing else can write to it and a killed build leaves nothing behind."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(_MAX_BYTES_IN_MEMORY)  # noqa: SIM115

    def add(self, record: ProcessedRecord) -> int:
        """Returns the ticket that gets it back."""
        with _explain_disk_errors():
            ticket = self._file.seek(0, os.SEEK_END)
            self._file.write(pickle.dumps(record))
        return ticket

    def get(self, ticket: int) -> ProcessedRecord:
        with _explain_disk_errors():
            self._file.seek(ticket)
            record: ProcessedRecord = pickle.load(self._file)
        return record

    def close(self) -> None:
        with suppress(OSError):
            self._file.close()


@contextmanager
def _explain_disk_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BuildError(
            f"A temporary file cannot be written ({error.strerror}): free some space, or set TMPDIR to another folder."
        ) from None
