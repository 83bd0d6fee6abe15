"""Runs sources, or a generation's stored records, through the workers."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing

from indexer.building.request import BuildProgress, BuildRequest
from indexer.generations.published import PublishedGeneration
from indexer.identity.ids import in_file_order
from indexer.joins.aggregates import add_aggregates
from indexer.joins.assembly import joined_items
from indexer.processing.pool import process_in_order
from indexer.processing.worker import Form, Worker
from indexer.reading.inputs import Inputs
from indexer.reading.items import Item, ProcessedRecord
from indexer.report.findings import Report
from mappings.profile import Profile

_RECORDS_A_STEP = 100


def work_items(inputs: Inputs, profile: Profile) -> Iterator[Item]:
    return add_aggregates(joined_items(inputs, profile), profile)


def process_items(
    items: Iterable[Item], profile: Profile, form: Form, jobs: int, advance: Callable[[int], None]
) -> Generator[ProcessedRecord, None, None]:
    """Close the result, so that its workers end with it."""
    with closing(process_in_order(items, Worker(profile, form), jobs)) as records:
        for number, record in enumerate(records, 1):
            if number % _RECORDS_A_STEP == 0:
                advance(number)
            yield record


def process_sources(
    inputs: Inputs, report: Report, form: Form, jobs: int, progress: BuildProgress
) -> Generator[ProcessedRecord, None, None]:
    items = work_items(inputs, report.profile)
    yield from process_items(
        items, report.profile, form, jobs, lambda done: progress.advance(done, inputs.share_read())
    )
    report.warnings += inputs.warnings()


def process_stored(
    request: BuildRequest, stored: PublishedGeneration, profile: Profile
) -> Generator[ProcessedRecord, None, None]:
    """A generation's records flattened again, in the order of their ids."""
    total, advance = request.engine.count(stored.index), request.progress.advance
    items = add_aggregates(stored.records(request.engine, profile), profile)
    return process_items(items, profile, "stored", request.settings.jobs, lambda done: advance(done, done / total))


def process_with_ids(
    inputs: Inputs, report: Report, form: Form, jobs: int, progress: BuildProgress
) -> Generator[tuple[str, ProcessedRecord], None, None]:
    """Each record with its id, in file order. The report is complete when they have all been taken."""
    with closing(process_sources(inputs, report, form, jobs, progress)) as records:
        for id, record in in_file_order(records):
            report.add(id, record)
            if record.digest:
                yield id, record
