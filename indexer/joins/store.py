"""The database in which records and rows wait to be joined. It has no name, so a killed run leaves nothing."""

import pickle
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from indexer.errors import BuildError
from indexer.items import Assembled

_PAGE = 100


class Store:
    """Holds the records in order. Each pass makes the further tables that it needs."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.db = db
        db.executescript("PRAGMA journal_mode = OFF; CREATE TABLE records (n INTEGER PRIMARY KEY, item BLOB)")

    def add(self, item: Assembled) -> int:
        return self.db.execute("INSERT INTO records (item) VALUES (?)", (packed(item),)).lastrowid or 0

    def replace(self, number: int, item: Assembled) -> None:
        self.db.execute("UPDATE records SET item = ? WHERE n = ?", (packed(item), number))

    def records(self) -> Iterator[tuple[int, Assembled]]:
        """A page at a time, so that a record may be replaced on the way."""
        last = 0
        while page := self.db.execute("SELECT * FROM records WHERE n > ? ORDER BY n LIMIT ?", (last, _PAGE)).fetchall():
            yield from ((number, unpacked(item)) for number, item in page)
            last = page[-1][0]


def packed(value: object) -> bytes:
    return pickle.dumps(value)


def unpacked(data: bytes) -> Any:
    return pickle.loads(data)


@contextmanager
def new_store() -> Iterator[Store]:
    try:
        with closing(sqlite3.connect("", check_same_thread=False)) as db:
            yield Store(db)
    except sqlite3.OperationalError as error:
        raise BuildError(
            f"A temporary file cannot be written ({error}): free some space, or set TMPDIR to another folder."
        ) from None
