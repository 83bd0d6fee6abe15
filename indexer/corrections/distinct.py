"""Pairs of values that a librarian has said are not the same, so that they are not proposed again."""

import hashlib

from engine.client import Engine
from engine.journal import Journal

_KIND = "distinct"


class DistinctPairs:
    def __init__(self, engine: Engine, catalogue: str) -> None:
        self._journal = Journal(engine, catalogue)

    def all(self) -> set[frozenset[str]]:
        return {frozenset(entry["values"]) for entry in self._journal.entries(_KIND)}

    def add(self, one: str, other: str) -> None:
        self._journal.write({"id": _id(one, other), "kind": _KIND, "values": [one, other]})

    def remove(self, one: str, other: str) -> None:
        self._journal.remove(_id(one, other))


def _id(*values: str) -> str:
    return hashlib.sha256(repr(sorted(values)).encode()).hexdigest()[:32]
