"""Builds of a whole catalogue: from sources, or from the records that it has stored."""

from contextlib import closing

from indexer.building.build import Build, Draft, Result
from indexer.building.changes import Changes
from indexer.building.index_writer import IndexWriter
from indexer.building.request import BuildRequest
from indexer.building.start import start_build
from indexer.generations.published import PublishedGeneration
from indexer.identity.previous import PreviousRecords
from indexer.processing.pipeline import process_sources, process_stored
from indexer.processing.worker import Form
from indexer.reading.detection import detect
from indexer.reading.inputs import Inputs
from indexer.report.findings import MAX_FINDINGS, Report
from mappings.linked_records import LinkedRecords
from mappings.manifest import SourceEntry
from mappings.profile import Profile


def index(request: BuildRequest, inputs: Inputs, profile: Profile | None, notice: str = "") -> Result:
    """The catalogue becomes exactly these records. Without a profile it keeps the user's own, or detects one."""
    with start_build(request) as build:
        live = build.live
        profile = profile or (live.profile() if live and live.has_own_profile else detect(inputs.sources))
        if live and not live.notice and live.profile_name != profile.name:
            request.progress.say(
                f'Warning: the live catalogue has the profile "{live.profile_name}", and this build has '
                f'"{profile.name}", so its fields and facets will differ. To keep them, name that one with --profile.'
            )
        report = Report(build.with_live_corrections(profile), MAX_FINDINGS)
        previous = build.previous_records(memos=build.is_current(report.profile))
        in_clone = previous.is_mostly_recognisable
        name = build.clone() if in_clone else build.create(profile)
        form: Form = "explained" if request.stage else "stored"
        jobs, known = request.settings.jobs, previous if in_clone else None
        with closing(process_sources(inputs, report, form, jobs, request.progress, previous=known)) as records:
            changes = IndexWriter(request.engine, name, previous, report, build.now).fill(records, in_clone)
        allowance = _demo_records(live) if live and live.notice else 0
        return build.conclude(Draft(name, "index", changes, report, source_entries(inputs), notice, allowance))


def _demo_records(live: PublishedGeneration) -> int:
    """Nobody needs to be asked before these make way for real records. Others may have been added by `update`."""
    demos = [source for source in live.sources if "/pressmark/demo/" in source.name]
    return int(live.meta["records"]) if len(demos) == len(live.sources) else sum(one.records for one in demos)


def rebuild(request: BuildRequest, profile: Profile | None = None) -> Result:
    """Flattens the stored records again, with the live profile unless another is given."""
    with start_build(request) as build:
        if build.upgraded and profile is None and not request.dry_run:
            return build.upgraded
        live = build.require_live()
        report = Report(build.with_live_corrections(profile or live.profile()), MAX_FINDINGS)
        name, changes = reflatten(build, report)
        return build.conclude(Draft(name, "rebuild", changes, report, live.sources, live.notice))


def reflatten(
    build: Build, report: Report, draft: str | None = None, linked: LinkedRecords | None = None
) -> tuple[str, Changes]:
    """A draft with the live generation's records, or another draft's, flattened with the report's profile."""
    request, live, profile = build.request, build.require_live(), report.profile
    stored = PublishedGeneration(draft or live.index, live.meta)
    previous = PreviousRecords(request.engine, live.index)
    name = build.create(profile)
    with closing(process_stored(request, stored, profile, linked)) as records:
        return name, IndexWriter(request.engine, name, previous, report, build.now).fill(records)


def source_entries(inputs: Inputs) -> list[SourceEntry]:
    return [SourceEntry(one.name, one.checksum, count, one.harvested) for one, count in inputs.counts.items()]
