"""The Analyse page, and the same pivot as JSON, SVG and TSV."""

import re
from textwrap import wrap

from flask import Blueprint, Response, render_template, request

from portal.analysis import wording
from portal.analysis.answers import as_json, table_header, table_lines
from portal.analysis.bars import Bars, bars_of
from portal.analysis.defaults import opening_question
from portal.analysis.dimensions import by_topic, summable
from portal.analysis.drilldown import Selection
from portal.analysis.pivot import MAX_CELLS, NOTHING, Pivot, check_size, pivot_of
from portal.analysis.pivot_request import Question, parse_question
from portal.analysis.places import mapped_group
from portal.analysis.timeline import Timeline, timeline_of
from portal.errors import BadParameter
from portal.export.delimited import lines
from portal.web.caching import cached
from portal.web.context import catalogue, json_response
from portal.web.links import link

routes = Blueprint("analyse", __name__)

PAGE_LIMIT = 20
PAGE_CELLS = 30_000
_MAX_LISTED_ROWS = 500
_LISTED_CELLS_IN_A_ROW = 12  # On average. With more, a grid of the leading columns is the easier to read.
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


@routes.get("/analyse")
@cached
def page() -> str:
    question, profile = _question(), catalogue().profile
    pivot = _pivot_for_a_page(question)
    return render_template(
        "analyse.html",
        **_picture(pivot, question),
        selection=Selection(pivot),
        nothing=NOTHING,
        topics=by_topic(profile),
        summable=summable(profile),
        whole=_whole_table(pivot),
        own_params=_grouped(question),
        has_map=mapped_group(profile) is not None,
    )


@routes.get("/analyse.svg")
@cached
def chart() -> Response:
    question = _question()
    picture = _picture(_pivot_for_a_page(question), question)
    drawing = render_template("charts/download.svg", **picture, wrap=wrap)
    return _attached(Response(_NOT_IN_XML.sub(" ", drawing), mimetype="image/svg+xml"), question, "svg")


@routes.get("/analyse.tsv")
@cached
def table() -> Response:
    pivot = pivot_of(catalogue(), _question())
    body = b"".join(lines(table_header(pivot), table_lines(pivot)))
    return _attached(Response(body, mimetype="text/tab-separated-values"), pivot.question, "tsv")


@routes.get("/api/pivot")
@cached
def api() -> Response:
    if not request.args.get("rows", "").strip():
        raise BadParameter("rows", "name what to count by, as in rows=decade.")
    return json_response(as_json(pivot_of(catalogue(), _question()), catalogue().profile))


def question_link(path: str, question: Question, **changes: object) -> str:
    question = question.changed(**changes)
    return link(path, question.state, **_grouped(question))


def _question() -> Question:
    question = parse_question(list(request.args.items(multi=True)), catalogue().profile)
    asked = any(request.args.get(name, "").strip() for name in ("rows", "columns")) or question.sum
    return question if asked else opening_question(catalogue(), question)


def _pivot_for_a_page(question: Question) -> Pivot:
    pivot = pivot_of(catalogue(), question.changed(limit=question.limit or PAGE_LIMIT))
    if pivot.is_sparse and len(pivot.rows) <= _MAX_LISTED_ROWS:
        listed = pivot_of(catalogue(), pivot.question.changed(listed=True))
        if sum(len(row.cells) for row in listed.rows) <= _LISTED_CELLS_IN_A_ROW * len(listed.rows):
            return listed
    check_size(pivot.row_axis, pivot.column_axis, PAGE_CELLS)
    return pivot


def _whole_table(pivot: Pivot) -> Question:
    """The download has every value, unless that is more than one table can hold."""
    cells = pivot.row_axis.available * (pivot.column_axis.available if pivot.column_axis else 1)
    return pivot.question if cells > MAX_CELLS else pivot.question.changed(limit=None)


def _picture(pivot: Pivot, question: Question) -> dict[str, object]:
    profile = catalogue().profile
    over_time = any(dimension.is_time for dimension in question.dimensions)
    drawn: Timeline | Bars | None = timeline_of(pivot) if over_time else bars_of(pivot)
    return {
        "pivot": pivot,
        "question": question,
        "chart": drawn,
        "heading": wording.title_of(question),
        "unit": wording.unit_of(question, profile),
        "notes": wording.notes_on(pivot, profile),
        "figure_text": wording.figure_text,
        "question_link": question_link,
    }


def _grouped(question: Question) -> dict[str, list[str]]:
    grouped: dict[str, list[str]] = {}
    for name, value in question.own_params():
        grouped.setdefault(name, []).append(value)
    return grouped


def _attached(response: Response, question: Question, extension: str) -> Response:
    name = "-by-".join(dimension.path.replace(".", "-") for dimension in reversed(question.dimensions))
    response.headers["Content-Disposition"] = f'attachment; filename="{name}.{extension}"'
    return response
