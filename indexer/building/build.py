"""What every build shares: the lock, a draft beside the live generation, the refusals and the swap."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import partial

from engine.auxiliary import is_damage
from engine.errors import EngineError
from engine.generations import Generations
from engine.lock import BuildLock
from indexer.building.changes import Changes
from indexer.building.fingerprint import fingerprint
from indexer.building.preview import Preview, compare, ids_concerned, ids_with_titles
from indexer.building.refusals import describe_losses, refuse_empty
from indexer.building.request import BuildRequest
from indexer.corrections.unmatched import unmatched_corrections
from indexer.errors import BuildError
from indexer.generations.built_in import is_built_in
from indexer.generations.going_live import make_live
from indexer.generations.published import PublishedGeneration
from indexer.generations.retention import prune, timestamp
from indexer.identity.previous import PreviousRecords, scan_entries
from indexer.report.findings import Report
from indexer.report.withheld import Withheld
from indexer.wording import count_of
from mappings import layout
from mappings.manifest import Manifest, SourceEntry
from mappings.profile import Profile

CHANGED_MEANWHILE = "The catalogue has changed meanwhile, so nothing was done. Look at it, and start again."
FORCE_ADVICE = " Nothing was published: add --force if this is meant."
REBUILD_ADVICE = "If its index is damaged, `pressmark index --force` builds the catalogue afresh from your files."


@dataclass(frozen=True)
class Draft:
    """A filled index that is not yet published, and what it will say of itself."""

    index: str
    command: str
    changes: Changes
    report: Report
    sources: Sequence[SourceEntry]
    notice: str
    allowance: int = 0  # How many records it may remove, even if they are more than a tenth.


@dataclass(frozen=True)
class Result:
    changes: Changes
    report: Report
    differs: bool  # Whether anything that shapes the documents differs from the live generation.
    published: str | None = None
    preview: Preview | None = None
    refusal: str | None = None  # Only a dry run ends with one; a real run raises it.
    staged: str | None = None  # The draft that a dry run has kept.

    @property
    def counts(self) -> dict[str, int]:
        return self.changes.counts() | {"skipped": self.report.skipped}

    @property
    def summary(self) -> str:
        counts = ", ".join(f"{number:,} {name}" for name, number in self.counts.items())
        return f"{count_of(self.changes.records, 'record')} (profile {self.report.profile.name}): {counts}."


class Build:
    def __init__(self, request: BuildRequest, lock: BuildLock) -> None:
        self.request = request
        self.now = timestamp(datetime.now(UTC))
        self.drafts: list[str] = []
        self.generations = Generations(request.engine, request.catalogue)
        self.live = PublishedGeneration.live(self.generations)
        self.upgraded: Result | None = None
        self.live_is_damaged = False
        self._lock = lock

    def require_live(self, expected: str | None = None) -> PublishedGeneration:
        live = self.live or PublishedGeneration.required(self.generations)
        if expected not in (None, live.index):
            raise BuildError(CHANGED_MEANWHILE)
        return live

    def with_live_corrections(self, profile: Profile) -> Profile:
        return profile.with_corrections(self.live.corrections if self.live else ())

    def is_current(self, profile: Profile) -> bool:
        """Whether the live documents are what this profile, code and settings would make of their sources."""
        readable = None if self.live_is_damaged else self.live
        return readable is not None and readable.is_shaped_by(fingerprint(profile, self.request.engine.settings))

    def previous_records(self, memos: bool = False) -> PreviousRecords:
        """With --force, a live generation that the engine cannot read counts as none."""
        request = self.request
        try:
            return PreviousRecords(request.engine, self.live.index if self.live else None, memos)
        except EngineError as error:
            if not is_damage(error):
                raise
            if not request.force:
                raise BuildError(f"The live generation cannot be read. {error} {REBUILD_ADVICE}") from None
        self.live_is_damaged = True
        request.progress.say(
            "The live generation is damaged, so the catalogue is built afresh. Its profile and corrections are "
            "kept. These could not be carried over: records that came only by `update`, which copy of a shared id "
            "had which address, OAI-PMH identifiers from harvests, and the dates when the source records changed."
        )
        return PreviousRecords(request.engine, None)

    def create(self, profile: Profile) -> str:
        self.drafts.append(self.generations.create(layout.index_mappings(profile), layout.index_settings(profile)))
        return self.drafts[-1]

    def clone(self) -> str:
        self.drafts.append(self.generations.clone(self.require_live().index))
        return self.drafts[-1]

    def refresh(self, index: str) -> None:
        self.request.engine.request("POST", f"/{index}/_refresh", timeout=600)

    def go_live(self, index: str) -> None:
        new = PublishedGeneration(index, self.generations.meta(index))
        make_live(self.generations, self._lock, self.live.index if self.live else None, new)
        self.drafts = [draft for draft in self.drafts if draft != index]
        self.live = new

    def conclude(self, draft: Draft) -> Result:
        changes, report = draft.changes, draft.report
        refuse_empty(changes, report)
        self.refresh(draft.index)
        report.withheld = Withheld.in_index(self.request.engine, draft.index)
        report.warnings += unmatched_corrections(self.request.engine, draft.index, report.profile)
        refusal = None if self.request.force else self._refusal(draft)
        same_notice = self.live is not None and self.live.notice == draft.notice
        differs = bool(changes) or not self.is_current(report.profile) or not same_notice
        if self.request.dry_run:
            staged = self._stage(draft) if self.request.stage and differs else None
            return Result(changes, report, differs, preview=self._preview(draft), refusal=refusal, staged=staged)
        if refusal:
            raise BuildError(refusal + FORCE_ADVICE)
        if differs:
            self._seal(draft)
            self.publish(draft.index)
        return Result(changes, report, differs, published=draft.index if differs else None)

    def _is_built_in(self, profile: Profile) -> bool:
        """A built-in profile that is carried on from the live generation stays one, although it has a newer version."""
        if self.live and not self.live.has_own_profile and self.live.stores(profile):
            return True
        return is_built_in(profile)

    def _refusal(self, draft: Draft) -> str | None:
        titles = partial(ids_with_titles, self.request.engine, self.live.index if self.live else "")
        found = describe_losses(draft.changes, draft.report, draft.allowance, titles)
        if not found:
            return None
        return f"This would {'. It would also '.join(found)}."

    def _preview(self, draft: Draft) -> Preview:
        engine, profile = self.request.engine, draft.report.profile
        ids = ids_concerned(draft.changes)
        if not self.is_current(profile):
            ids = [*(entry.id for entry in scan_entries(engine, draft.index)), *draft.changes.removed]
        return compare(
            engine, self.live.index if self.live and not self.live_is_damaged else None, draft.index, ids, profile
        )

    def _stage(self, draft: Draft) -> str:
        self._seal(draft)
        self.generations.stage(draft.index)
        self.drafts.remove(draft.index)
        return draft.index

    def _seal(self, draft: Draft) -> None:
        profile, changes = draft.report.profile, draft.changes
        manifest = Manifest(
            profile=profile,
            built=self.now,
            records=changes.records,
            fingerprint=fingerprint(profile, self.request.engine.settings),
            command=draft.command,
            sources=tuple(draft.sources),
            changes=changes.counts() | {"skipped": draft.report.skipped},
            notice=draft.notice,
            built_in=self._is_built_in(profile),
        )
        self.generations.seal(draft.index, manifest.to_meta(), changes.records, self.live.index if self.live else None)

    def publish(self, index: str) -> None:
        """Makes a sealed draft live, and prunes the old generations."""
        self.go_live(index)
        try:
            prune(self.generations, self.request.settings.keep)
        except EngineError as error:  # The build has succeeded, and the next one will prune.
            self.request.progress.say(f"The old generations could not be pruned. {error}")
        except KeyboardInterrupt:
            self.request.progress.say("It is too late to stop: the catalogue has been published.")
