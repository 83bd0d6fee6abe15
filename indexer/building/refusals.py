"""What a build will not publish."""

from collections.abc import Callable, Sequence

from indexer.building.changes import Changes
from indexer.errors import BuildError
from indexer.report.findings import Report, sentence
from indexer.wording import count_of, some_of

_MAX_NAMED = 10


def refuse_empty(changes: Changes, report: Report) -> None:
    if changes.records:
        return
    reasons = [sentence(*finding) for finding in report.problem("unreadable").findings()] or report.warnings
    why = f" {reasons[0]}" if reasons else ""
    raise BuildError(f"The catalogue would have no records, so nothing was published.{why}")


def describe_losses(
    changes: Changes, report: Report, allowance: int, titles: Callable[[Sequence[str]], list[str]]
) -> list[str]:
    """What only --force lets through. Up to `allowance` records may be removed however small the catalogue is."""
    found = []
    # Many systems export each book with its holdings, which may well outnumber the books.
    lost = report.skipped - report.problem("not_bibliographic").records
    if lost * 10 > (read := lost + report.records):
        places = [str(place) for place, _ in report.problem("unreadable").findings()]
        found.append(
            f"skip {lost:,} of the {count_of(read, 'record')} read, "
            f"more than a tenth: {some_of(places, _MAX_NAMED, lost)}; `pressmark check` says why"
        )
    removed = len(changes.removed)
    if removed * 10 > changes.records_before and removed > allowance:
        found.append(
            f"remove {removed:,} of the catalogue's {count_of(changes.records_before, 'record')}, "
            f"more than a tenth: {some_of(titles(changes.removed[:_MAX_NAMED]), _MAX_NAMED, removed)}"
        )
    return found
