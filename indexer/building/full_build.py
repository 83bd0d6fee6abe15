"""Builds that make every document afresh: from sources, or from the records that the catalogue has stored."""

from contextlib import closing

from indexer.building.build import Build, Draft, Job, Result, building
from indexer.building.changes import Changes
from indexer.building.index_writer import Filling
from indexer.generations.published import Published
from indexer.identity.previous import Previous
from indexer.joins.aggregates import with_across
from indexer.processing.pipeline import processed, read
from indexer.reading.inputs import Inputs
from indexer.report.findings import FINDINGS_KEPT, Report
from mappings.manifest import SourceEntry
from mappings.profile import Profile


def index(job: Job, inputs: Inputs, profile: Profile, notice: str = "") -> Result:
    """The catalogue becomes exactly these records."""
    with building(job) as build:
        live = build.live
        if live and not live.notice and live.profile_name != profile.name:
            job.watcher.say(
                f'Warning: the live catalogue has the profile "{live.profile_name}", and this build has '
                f'"{profile.name}", so its fields and facets will differ. To keep them, name that one with --profile.'
            )
        report = Report(profile, FINDINGS_KEPT)
        previous = Previous(job.engine, live.index if live else None)
        name = build.create(profile)
        with closing(read(inputs, report, "stored", job.settings.jobs, job.watcher)) as outcomes:
            changes = Filling(job.engine, name, previous, report, build.now).fill(outcomes)
        # Nobody needs to be asked before a demo makes way for real records.
        allowance = live.sources[0].records if live and live.notice and live.sources else 0
        return build.conclude(Draft(name, "index", changes, report, source_entries(inputs), notice, allowance))


def rebuild(job: Job, profile: Profile | None = None) -> Result:
    """Flattens the stored records again, with the live profile unless another is given."""
    with building(job) as build:
        live = build.require_live()
        report = Report(profile or live.profile(), FINDINGS_KEPT)
        name, changes = reflatten(build, report)
        return build.conclude(Draft(name, "rebuild", changes, report, live.sources, live.notice))


def reflatten(build: Build, report: Report, draft: str | None = None) -> tuple[str, Changes]:
    """A draft with the live generation's records, or another draft's, flattened with the report's profile."""
    job, live, profile = build.job, build.require_live(), report.profile
    stored = Published(draft or live.index, live.meta)
    total = job.engine.count(stored.index)
    previous = Previous(job.engine, live.index)
    name = build.create(profile)
    items = with_across(stored.records(job.engine, profile), profile)
    outcomes = processed(items, profile, "stored", job.settings.jobs, lambda n: job.watcher.advance(n, n / total))
    with closing(outcomes):
        return name, Filling(job.engine, name, previous, report, build.now).fill(outcomes)


def source_entries(inputs: Inputs) -> list[SourceEntry]:
    return [SourceEntry(one.name, one.checksum, count, one.harvested) for one, count in inputs.counts.items()]
