"""The database in which records and rows wait to be joined. It has no name, so a killed run leaves nothing."""

import sqlite3
from collections.abc import Container, Iterator, Sequence
from contextlib import closing, contextmanager
from pickle import dumps, loads

from indexer.errors import BuildError
from indexer.reading.items import Assembled
from records.notes import Note
from records.source import Part, SourceRecord


class Store:
    """Holds the records in order, and what each join has added to them. A pass makes the further tables it needs."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.db = db
        db.executescript("""
            PRAGMA journal_mode = OFF;
            CREATE TABLE records (n INTEGER PRIMARY KEY, item BLOB);
            CREATE TABLE additions (n INTEGER, name TEXT, addition BLOB);
            CREATE INDEX additions_by_record ON additions (n);
        """)

    def add(self, item: Assembled) -> int:
        return self.db.execute("INSERT INTO records (item) VALUES (?)", (dumps(item),)).lastrowid or 0

    def extend(self, number: int, name: str, parts: Sequence[Part], notes: Sequence[Note]) -> None:
        if parts or notes:
            self.db.execute("INSERT INTO additions VALUES (?, ?, ?)", (number, name, dumps((parts, notes))))

    def records(self, joins: Container[str] = ()) -> Iterator[tuple[int, Assembled]]:
        """Each record with the parts and notes from these joins."""
        for number, data in self.db.execute("SELECT * FROM records ORDER BY n"):
            item: Assembled = loads(data)
            query = "SELECT name, addition FROM additions WHERE n = ? ORDER BY rowid"
            for name, addition in self.db.execute(query, (number,)) if joins else ():
                if item.source and name in joins:
                    parts, notes = loads(addition)
                    item = item._replace(source=SourceRecord((*item.source.parts, *parts)), notes=(*item.notes, *notes))
            yield number, item


@contextmanager
def new_store() -> Iterator[Store]:
    try:
        with closing(sqlite3.connect("", check_same_thread=False)) as db:
            yield Store(db)
    except sqlite3.OperationalError as error:
        raise BuildError(
            f"A temporary file cannot be written ({error}): free some space, or set TMPDIR to another folder."
        ) from None
