"""The report as lines for a terminal."""

from collections.abc import Iterator
from itertools import islice

from indexer.report.findings import Problem, Report, sentence
from indexer.wording import count_of

_MAX_EXAMPLES = 10
_MAX_WARNINGS = 5
_MAX_PLACES = 3


def warning_lines(report: Report) -> Iterator[str]:
    """The first few findings of each kind, each with its file, position and id."""
    yield from report.warnings
    for problem in report.problems():
        # A skipped record is missing from the catalogue, so every one that was kept is named.
        shown = list(islice(problem.findings(), None if problem.kind == "unreadable" else _MAX_WARNINGS))
        yield from (sentence(place, note) for place, note in shown)
        if shown and problem.count > len(shown):
            yield f"{problem.label}: {problem.count - len(shown):,} more."


def short_form(report: Report) -> Iterator[str]:
    if problems := report.problems():
        yield "Data quality (`pressmark check` lists each one):"
        yield from (f"  {_heading(problem)}" for problem in problems)


def long_form(report: Report) -> Iterator[str]:
    skipped = f", {report.skipped:,} skipped" if report.skipped else ""
    yield f'{count_of(report.records, "record")} read with the profile "{report.profile.name}"{skipped}.'
    yield from report.withheld.lines()
    yield from report.warnings
    for problem in report.problems():
        yield from ("", _heading(problem), f"  {problem.advice}")
        yield from _examples(problem)
    if not report.problems():
        yield "No problems found."
    yield from ("", "How full each field is")
    rows = report.fullness()
    width = max(len(row.label) for row in rows)
    yield from (f"  {row.label:<{width}}  {row.records:>9,}  {percentage(row.share):>5}" for row in rows)


def percentage(share: float) -> str:
    """Never 0% where there are some, nor 100% where some are missing."""
    if 0 < share < 0.01:
        return "<1%"
    return ">99%" if 0.99 < share < 1 else f"{share:.0%}"


def _heading(problem: Problem) -> str:
    among = "" if problem.count == problem.records else f" in {count_of(problem.records, 'record')}"
    return f"{problem.label}: {problem.count:,}{among}"


def _examples(problem: Problem) -> Iterator[str]:
    commonest = problem.by_wording()
    for where, message, found, places in commonest[:_MAX_EXAMPLES]:
        yield f"  {found:>6,}  {where}{where and ': '}{message}"
        yield from (f"          {place.brief}" for place in places[:_MAX_PLACES])
        if len(places) > _MAX_PLACES:
            yield f"          and {len(places) - _MAX_PLACES:,} more"
    if rest := sum(line.found for line in commonest[_MAX_EXAMPLES:]):
        yield f"  {rest:>6,}  more, which --tsv, --html and --json list"
