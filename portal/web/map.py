"""The map of a search's places."""

from flask import Blueprint, abort, render_template, request

from portal.analysis.located import circles_of, locate
from portal.analysis.places import mapped_group
from portal.analysis.projection import HEIGHT, WIDTH, view_of
from portal.search.parameters import whole_number
from portal.web.context import catalogue, search_state

routes = Blueprint("map", __name__)

USUAL_PLACES = 500
MOST_PLACES = 10_000


@routes.get("/map")
def page() -> str:
    group = mapped_group(catalogue().profile) or abort(404, "This catalogue's places have no coordinates to map.")
    state = search_state("limit").unpaged
    located = locate(catalogue(), state, group)
    places = located.places[: whole_number("limit", request.args.get("limit"), USUAL_PLACES, MOST_PLACES)]
    view = view_of([(place.longitude, place.latitude) for place in places]) if places else None
    return render_template(
        "map.html",
        state=state,
        located=located,
        view=view,
        circles=circles_of(places, view) if view else [],
        size=(WIDTH, HEIGHT),
        most_places=MOST_PLACES,
    )
