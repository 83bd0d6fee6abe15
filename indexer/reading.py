"""Runs sources through the workers: the part of a build that needs no engine."""

from collections.abc import Callable, Generator, Iterable
from contextlib import closing

from indexer.feed import Intake, work_items
from indexer.ids import in_file_order
from indexer.items import Item, Outcome
from indexer.pool import outcomes_of
from indexer.report.findings import Report
from indexer.watcher import Watcher
from indexer.work import Form, Work
from mappings.profile import Profile

_RECORDS_A_STEP = 100


def processed(
    items: Iterable[Item], profile: Profile, form: Form, jobs: int, advance: Callable[[int], None]
) -> Generator[Outcome, None, None]:
    """Close the result, so that its workers end with it."""
    with closing(outcomes_of(items, Work(profile, form), jobs)) as outcomes:
        for number, outcome in enumerate(outcomes, 1):
            if number % _RECORDS_A_STEP == 0:
                advance(number)
            yield outcome


def read(intake: Intake, report: Report, form: Form, jobs: int, watcher: Watcher) -> Generator[Outcome, None, None]:
    items = work_items(intake, report.profile)
    yield from processed(items, report.profile, form, jobs, lambda done: watcher.advance(done, intake.share_read()))
    report.warnings += intake.warnings()


def survey(
    intake: Intake, report: Report, form: Form, jobs: int, watcher: Watcher
) -> Generator[tuple[str, Outcome], None, None]:
    """Each record with its id, in file order. The report is complete when they have all been taken."""
    with closing(read(intake, report, form, jobs, watcher)) as outcomes:
        for id, outcome in in_file_order(outcomes):
            report.add(id, outcome)
            if outcome.digest:
                yield id, outcome
