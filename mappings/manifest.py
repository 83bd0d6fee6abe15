"""What a generation says of itself. It is stored with the index, and is all that the portal needs to show it."""

from dataclasses import asdict, dataclass, field, fields
from typing import Any

from mappings.layout import FORMAT
from mappings.profile import Profile


class FormatError(Exception):
    """A generation was stored in a format that this version cannot read. The message says what to run."""


@dataclass(frozen=True)
class SourceEntry:
    name: str
    checksum: str  # SHA-256 of its bytes.
    records: int
    harvested: str | None = None  # When an OAI-PMH source last answered.


@dataclass(frozen=True)
class Release:
    name: str
    made: str  # 2020-01-31T12:00:00Z
    records: int  # Those that readers saw when it was made.
    note: str = ""
    licence: str = ""
    doi: str = ""
    since: str = ""  # The release before it.
    changes: dict[str, int] = field(default_factory=dict)  # Since then: added, changed, removed.
    examples: dict[str, list[str]] = field(default_factory=dict)  # The first ids of each of those.
    suppressed: int = 0  # Records that have been withheld since it was made.
    redacted: int = 0  # Records of which a part has.
    withdrawn: str = ""  # When.
    reason: str = ""


@dataclass(frozen=True)
class Manifest:
    profile: Profile
    built: str  # 2020-01-31T12:00:00Z
    records: int
    fingerprint: str  # Of everything but the records that shapes the documents.
    command: str = "index"
    sources: tuple[SourceEntry, ...] = ()
    changes: dict[str, int] = field(default_factory=dict)  # added, changed, removed, skipped
    notice: str = ""  # Shown on every page, as for the demo's records.
    format: int = FORMAT
    built_in: bool = False  # Whether the profile is one that came with Pressmark, unaltered.
    upgraded_from: str = ""  # The generation of an older format whose place it took.
    copy_of: str = ""  # For a release or a restored generation: the generation whose documents it has.
    release: Release | None = None

    def to_meta(self) -> dict[str, Any]:
        meta = {one.name: getattr(self, one.name) for one in fields(self)}
        meta["release"] = self.release and asdict(self.release)
        return meta | {"profile": self.profile.dumps(), "sources": [asdict(source) for source in self.sources]}

    @classmethod
    def from_meta(cls, meta: dict[str, Any]) -> "Manifest":
        require_current_format(meta)
        known = {one.name: meta[one.name] for one in fields(cls) if one.name in meta}
        sources = tuple(SourceEntry(**source) for source in meta.get("sources", ()))
        known.update(profile=Profile.loads(meta["profile"]), sources=sources)
        known["release"] = meta.get("release") and Release(**meta["release"])
        return cls(**known)


def require_current_format(meta: dict[str, Any]) -> None:
    found = meta.get("format")
    if isinstance(found, int) and found > FORMAT:
        raise FormatError(
            f"The catalogue is stored in format {found}, and this Pressmark reads format {FORMAT}. "
            "Upgrade Pressmark, or run `pressmark rebuild` with this version."
        )
    if found != FORMAT:
        raise FormatError(
            f"The catalogue is stored in format {found}, and must be upgraded to format {FORMAT}. "
            "Run `pressmark rebuild`, with a key that may write to the engine."
        )
