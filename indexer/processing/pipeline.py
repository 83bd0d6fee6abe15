"""Runs sources through the workers: the part of a build that needs no engine."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing

from indexer.identity.ids import in_file_order
from indexer.joins.aggregates import with_across
from indexer.joins.assembly import joined_items
from indexer.processing.pool import outcomes_of
from indexer.processing.worker import Form, Worker
from indexer.progress import BuildProgress
from indexer.reading.inputs import Inputs
from indexer.reading.items import Item, ProcessedRecord
from indexer.report.findings import Report
from mappings.profile import Profile

_RECORDS_A_STEP = 100


def work_items(inputs: Inputs, profile: Profile) -> Iterator[Item]:
    return with_across(joined_items(inputs, profile), profile)


def processed(
    items: Iterable[Item], profile: Profile, form: Form, jobs: int, advance: Callable[[int], None]
) -> Generator[ProcessedRecord, None, None]:
    """Close the result, so that its workers end with it."""
    with closing(outcomes_of(items, Worker(profile, form), jobs)) as outcomes:
        for number, outcome in enumerate(outcomes, 1):
            if number % _RECORDS_A_STEP == 0:
                advance(number)
            yield outcome


def read(
    inputs: Inputs, report: Report, form: Form, jobs: int, watcher: BuildProgress
) -> Generator[ProcessedRecord, None, None]:
    items = work_items(inputs, report.profile)
    yield from processed(items, report.profile, form, jobs, lambda done: watcher.advance(done, inputs.share_read()))
    report.warnings += inputs.warnings()


def survey(
    inputs: Inputs, report: Report, form: Form, jobs: int, watcher: BuildProgress
) -> Generator[tuple[str, ProcessedRecord], None, None]:
    """Each record with its id, in file order. The report is complete when they have all been taken."""
    with closing(read(inputs, report, form, jobs, watcher)) as outcomes:
        for id, outcome in in_file_order(outcomes):
            report.add(id, outcome)
            if outcome.digest:
                yield id, outcome
