"""The API's description, for programs and for people."""

from flask import Blueprint, Response, render_template
from markupsafe import Markup

from engine.client import Json
from portal.protocols.oai.metadata import metadata_formats
from portal.protocols.openapi import describe
from portal.search.results import records_at
from portal.search.state import SearchState
from portal.web.caching import cached
from portal.web.context import catalogue, json_response, site_name
from portal.web.links import absolute, link

routes = Blueprint("openapi", __name__)


@routes.get("/api/openapi.json")
@cached
def description() -> Response:
    return json_response(_describe_api())


@routes.get("/api")
@cached
def page() -> str:
    _, examples = records_at(catalogue(), SearchState(per_page=1))
    prefixes = metadata_formats(catalogue())
    return render_template("api.html", api=_describe_api(), examples=examples, prefixes=prefixes, with_code=_with_code)


def _describe_api() -> Json:
    return describe(catalogue(), site_name(), absolute(link("")))


def _with_code(text: str) -> Markup:
    """Descriptions are Markdown, in which only `code` is used."""
    pieces = enumerate(text.split("`"))
    return Markup().join(Markup("<code>{}</code>").format(piece) if at % 2 else piece for at, piece in pieces)
