"""Adds, replaces and deletes by id, in a copy of the live generation."""

from collections.abc import Sequence
from contextlib import closing

from indexer.building.build import Build, Draft, Job, Result, building
from indexer.building.changes import Changes, fate_of
from indexer.building.full_build import reflatten, source_entries
from indexer.errors import BuildError
from indexer.identity.previous import Previous, entries
from indexer.identity.spool import Spool
from indexer.processing.pipeline import read
from indexer.reading.inputs import Inputs, opened
from indexer.report.findings import FINDINGS_KEPT, Report, sentence
from indexer.update.carry_over import Keeping
from indexer.update.plan import Merge, spooled_steps
from mappings.profile import Profile

# Deletions are asked for one by one, so a few are not doubted just because the catalogue is small.
_DELETIONS_ALLOWED = 10


def update(job: Job, names: Sequence[str], delete: Sequence[str], profile: Profile | None = None) -> Result:
    with building(job) as build, closing(Spool()) as spool:
        live = build.require_live()
        report = Report(profile or live.profile(), FINDINGS_KEPT)
        with opened(names, {one.name: one.harvested for one in live.sources if one.harvested}) as sources:
            inputs = Inputs(sources)
            with closing(read(inputs, report, "stored", job.settings.jobs, job.watcher)) as outcomes:
                steps = spooled_steps(Keeping(job.engine, live.index, report).outcomes(outcomes), spool, report)
        index = live.index if build.is_current(report.profile) else _reflattened(build, report.profile)
        holdings = Merge(job.engine, index, spool, report).apply(steps, delete)
        changes = holdings.changes()
        if index != live.index:
            holdings.write(index, build.now)
            changes = _all_changes(build, index, changes.records)
        elif changes:
            index = build.clone()
            holdings.write(index, build.now)
        if changes and report.profile.across:  # One record can change the collection-wide values of any other.
            build.refresh(index)
            index, changes = reflatten(build, Report(report.profile, FINDINGS_KEPT), index)
        all_sources = {one.name: one for one in (*live.sources, *source_entries(inputs))}.values()
        return build.conclude(
            Draft(index, "update", changes, report, tuple(all_sources), live.notice, _DELETIONS_ALLOWED)
        )


def _reflattened(build: Build, profile: Profile) -> str:
    """A clone would mix documents made in two ways, and the facets would count them differently."""
    build.job.watcher.say("The profile, the settings or Pressmark has changed, so every record is flattened again.")
    report = Report(profile, FINDINGS_KEPT)
    index, _ = reflatten(build, report)
    for finding in report.problem("unreadable").findings():
        raise BuildError(f"Nothing was published, because a stored record would be lost. In {sentence(*finding)}")
    build.refresh(index)
    return index


def _all_changes(build: Build, index: str, records: int) -> Changes:
    """A new profile can give new ids, so the whole draft is compared with the live generation."""
    build.refresh(index)
    previous, changes = Previous(build.job.engine, build.require_live().index), Changes(records)
    present = set()
    for entry in entries(build.job.engine, index):
        present.add(entry.id)
        changes.note(entry.id, fate_of(previous.entry(entry.id), entry.digest, entry.harvest_id))
    changes.removed = [id for id in previous if id not in present]
    return changes
