"""What a new generation changes."""

from dataclasses import dataclass, field
from typing import Literal

from indexer.identity.previous import Entry

ChangeKind = Literal["added", "changed", "relabelled", "same"]


def change_kind(before: Entry | None, digest: str, harvest_id: str | None) -> ChangeKind:
    if before is None:
        return "added"
    if before.digest != digest:
        return "changed"
    return "same" if (harvest_id or "") == before.harvest_id else "relabelled"


@dataclass
class Changes:
    """The ids of the records concerned. A record has changed if its source differs."""

    records: int = 0
    added: list[str] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    relabelled: int = 0  # The same records under other OAI-PMH identifiers, by which later deletions will name them.

    def __bool__(self) -> bool:
        return bool(self.added or self.changed or self.removed or self.relabelled)

    def note(self, id: str, kind: ChangeKind) -> None:
        if kind == "added":
            self.added.append(id)
        elif kind == "changed":
            self.changed.append(id)
        elif kind == "relabelled":
            self.relabelled += 1

    @property
    def records_before(self) -> int:
        return self.records - len(self.added) + len(self.removed)

    def counts(self) -> dict[str, int]:
        return {"added": len(self.added), "changed": len(self.changed), "removed": len(self.removed)}
