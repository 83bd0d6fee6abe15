"""What every build shares: the lock, a draft beside the live generation, the refusals and the swap."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import partial

from engine.client import Engine
from engine.errors import EngineError
from engine.generations import Generations
from engine.lock import BuildLock
from indexer.building.changes import Changes
from indexer.building.fingerprint import fingerprint
from indexer.building.preview import Preview, compare, ids_concerned, titled
from indexer.building.refusals import losses, refuse_empty
from indexer.errors import BuildError
from indexer.generations.published import Published
from indexer.generations.retention import prune, timestamp
from indexer.identity.previous import entries
from indexer.progress import BuildProgress
from indexer.report.findings import Report
from indexer.settings import BuildSettings
from mappings import layout
from mappings.manifest import Manifest, SourceEntry
from mappings.profile import Profile


@dataclass(frozen=True)
class Job:
    engine: Engine
    catalogue: str
    watcher: BuildProgress
    settings: BuildSettings = field(default_factory=BuildSettings)
    dry_run: bool = False
    force: bool = False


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


class Build:
    def __init__(self, job: Job, lock: BuildLock) -> None:
        self.job = job
        self.now = timestamp(datetime.now(UTC))
        self.drafts: list[str] = []
        self.generations = Generations(job.engine, job.catalogue)
        index = self.generations.live()
        self.live = Published(index, self.generations.meta(index)) if index else None
        self._lock = lock

    def require_live(self) -> Published:
        if self.live is None:
            raise BuildError(f'The catalogue "{self.job.catalogue}" has not been built: run `pressmark index` first.')
        return self.live

    def is_current(self, profile: Profile) -> bool:
        """Whether the live documents are what this profile, code and settings would make of their sources."""
        return self.live is not None and self.live.is_shaped_by(fingerprint(profile, self.job.engine.settings))

    def create(self, profile: Profile) -> str:
        self.drafts.append(self.generations.create(layout.index_mappings(profile), layout.index_settings(profile)))
        return self.drafts[-1]

    def clone(self) -> str:
        self.drafts.append(self.generations.clone(self.require_live().index))
        return self.drafts[-1]

    def refresh(self, index: str) -> None:
        self.job.engine.request("POST", f"/{index}/_refresh", timeout=600)

    def conclude(self, draft: Draft) -> Result:
        changes, report = draft.changes, draft.report
        refuse_empty(changes, report)
        refusal = None if self.job.force else self._refusal(draft)
        same_notice = self.live is not None and self.live.notice == draft.notice
        differs = bool(changes) or not self.is_current(report.profile) or not same_notice
        if self.job.dry_run:
            return Result(changes, report, differs, preview=self._preview(draft), refusal=refusal)
        if refusal:
            raise BuildError(refusal)
        if differs:
            self._publish(draft)
        return Result(changes, report, differs, published=draft.index if differs else None)

    def _refusal(self, draft: Draft) -> str | None:
        titles = partial(titled, self.job.engine, self.live.index if self.live else "")
        found = losses(draft.changes, draft.report, draft.allowance, titles)
        if not found:
            return None
        return f"This would {'. It would also '.join(found)}. Nothing was published: add --force if this is meant."

    def _preview(self, draft: Draft) -> Preview:
        engine, profile = self.job.engine, draft.report.profile
        self.refresh(draft.index)
        ids = ids_concerned(draft.changes)
        if not self.is_current(profile):
            ids = [*(entry.id for entry in entries(engine, draft.index)), *draft.changes.removed]
        return compare(engine, self.live.index if self.live else None, draft.index, ids, profile)

    def _publish(self, draft: Draft) -> None:
        profile, changes = draft.report.profile, draft.changes
        manifest = Manifest(
            profile=profile,
            built=self.now,
            records=changes.records,
            fingerprint=fingerprint(profile, self.job.engine.settings),
            command=draft.command,
            sources=tuple(draft.sources),
            changes=changes.counts() | {"skipped": draft.report.skipped},
            notice=draft.notice,
        )
        self._lock.check()
        previous = self.live.index if self.live else None
        self.generations.publish(draft.index, manifest.to_meta(), changes.records, previous)
        self.drafts.remove(draft.index)
        try:
            prune(self.generations, self.job.settings.keep)
        except EngineError as error:  # The build has succeeded, and the next one will prune.
            self.job.watcher.say(f"The old generations could not be pruned. {error}")
        except KeyboardInterrupt:
            self.job.watcher.say("It is too late to stop: the catalogue has been published.")


@contextmanager
def building(job: Job) -> Iterator[Build]:
    with BuildLock(job.engine, job.catalogue) as lock:
        build = Build(job, lock)
        if swept := build.generations.sweep():
            job.watcher.say(f"Cleared what an unfinished build left: {', '.join(swept)}.")
        try:
            yield build
        finally:
            for index in build.drafts:
                with suppress(EngineError):  # The next build sweeps it.
                    build.generations.discard(index)
