"""The report as one HTML file that loads nothing, to send to a colleague."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from indexer.report.findings import Report
from indexer.report.text import percentage
from indexer.wording import count_of, some_of


def write_page(report: Report, sources: Sequence[str], path: Path) -> None:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    environment.filters.update(percentage=percentage, counted=count_of, number="{:,}".format)
    template = environment.from_string(Path(__file__).with_name("page.html").read_text(encoding="utf-8"))
    with path.open("w", encoding="utf-8", errors="replace") as file:
        file.writelines(template.generate(report=report, sources=some_of(sources), today=date.today()))
