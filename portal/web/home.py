"""The home page, the about page, and the library's own colours and files."""

from flask import Blueprint, Response, abort, render_template, send_from_directory

from portal.search.results import run_search
from portal.search.state import SearchState
from portal.web.context import catalogue, portal

routes = Blueprint("home", __name__)


@routes.get("/")
def home() -> str:
    results = run_search(catalogue(), SearchState(), dict.fromkeys(catalogue().profile.headline, 6))
    return render_template("home.html", results=results)


@routes.get("/about")
def about() -> str:
    return render_template("about.html", generation=catalogue().generation)


@routes.get("/theme.css")
def theme() -> Response:
    """A stylesheet and not a style element, which the Content-Security-Policy forbids."""
    return Response(render_template("theme.css"), mimetype="text/css")


@routes.get("/site/<path:name>")
def site_file(name: str) -> Response:
    folder = portal().site.folder or abort(404)
    return send_from_directory(folder / "static", name)
