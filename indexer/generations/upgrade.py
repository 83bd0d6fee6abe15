"""Makes a generation of an earlier format again in the present one, from its stored records and its own profile."""

from contextlib import closing

from engine.bulk import BulkWriter
from indexer.building.build import Build, Result
from indexer.building.changes import Changes
from indexer.building.documents import DocumentMaker
from indexer.building.fingerprint import fingerprint
from indexer.errors import BuildError
from indexer.generations.published import PublishedGeneration
from indexer.identity.previous import scan_entries
from indexer.processing.pipeline import process_stored
from indexer.report.findings import MAX_FINDINGS, Report
from mappings.layout import FORMAT
from mappings.manifest import Manifest


def upgrade(build: Build, old: PublishedGeneration) -> Result:
    """The copy goes live, and takes the old one's place in the order of rollbacks. Nothing is deleted."""
    request = build.request
    request.progress.say(
        f'Upgrading the catalogue "{request.catalogue}" from format {old.meta["format"]} to {FORMAT}...'
    )
    report = Report(old.profile(), MAX_FINDINGS)
    index = build.create(report.profile)
    _copy_records(build, old, index, report)
    manifest = Manifest(
        profile=report.profile,
        records=old.meta["records"],
        fingerprint=fingerprint(report.profile, request.engine.settings),
        sources=old.sources,
        built_in=not old.has_own_profile,
        upgraded_from=old.index,
        **{key: old.meta[key] for key in ("built", "command", "changes", "notice")},
    )
    build.generations.seal(index, manifest.to_meta(), manifest.records, build.generations.previous(old.index))
    build.go_live(index)
    request.progress.say("The upgrade is done, and has kept every record and its id.")
    return Result(Changes(manifest.records), report, differs=True, published=index)


def _copy_records(build: Build, old: PublishedGeneration, index: str, report: Report) -> None:
    engine, documents = build.request.engine, DocumentMaker(report.profile, build.now)
    with closing(process_stored(build.request, old, report.profile)) as records, BulkWriter(engine, index) as writer:
        # Both come in the order of their ids.
        for entry, record in zip(scan_entries(engine, old.index), records, strict=True):
            if not record.digest:
                raise BuildError(f"Record {entry.id} would be lost. {' '.join(note.message for note in record.notes)}")
            record = record._replace(source_id=entry.source_id)
            writer.put(entry.id, documents.stored(entry.id, record, entry._replace(digest=record.digest)))
            report.add(entry.id, record)
