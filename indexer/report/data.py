"""The report as JSON."""

from typing import Any

from indexer.report.findings import Problem, Report


def problems_as_json(report: Report) -> dict[str, Any]:
    return {problem.kind: _problem(problem) for problem in report.problems()}


def report_as_json(report: Report) -> dict[str, Any]:
    return {
        "profile": report.profile.name,
        "records": report.records,
        "skipped": report.skipped,
        "warnings": report.warnings,
        "problems": problems_as_json(report),
        "fields": {row.field: {"label": row.label, "records": row.records} for row in report.fullness()},
        "withheld": report.withheld.as_json(),
    }


def _problem(problem: Problem) -> dict[str, Any]:
    findings = [
        {
            "message": note.message,
            "where": note.where,
            "value": note.value,
            "suggestion": note.suggestion,
            "count": len(places),
            "records": [place._asdict() for place in places],
        }
        for note, places in problem.commonest()
    ]
    return {"label": problem.label, "count": problem.count, "records": problem.records, "findings": findings}
