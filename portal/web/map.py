"""The map of a search's places."""

from contextlib import suppress

from flask import Blueprint, abort, render_template, request

from portal.analysis.maps.place_counts import circles_of, count_places
from portal.analysis.maps.projection import HEIGHT, WIDTH, View, view_of
from portal.analysis.places import mapped_group
from portal.errors import BadParameter
from portal.i18n import _
from portal.search.parameters import whole_number
from portal.web.caching import cached
from portal.web.context import catalogue, search_state

routes = Blueprint("map", __name__)

USUAL_PLACES = 500
MAX_PLACES = 10_000


@routes.get("/map")
@cached
def page() -> str:
    group = mapped_group(catalogue().profile) or abort(404, _("This catalogue's places have no coordinates to map."))
    state = search_state("limit", "at").unpaged
    counts = count_places(catalogue(), state, group)
    close_up = _close_up(request.args.get("at", ""))
    in_view = [one for one in counts.places if not close_up or close_up.holds(one.longitude, one.latitude)]
    places = in_view[: whole_number("limit", request.args.get("limit"), USUAL_PLACES, MAX_PLACES)]
    view = close_up or (view_of([(one.longitude, one.latitude) for one in places]) if places else None)
    return render_template(
        "map.html",
        state=state,
        counts=counts,
        view=view,
        at=close_up and request.args["at"],
        in_view=len(in_view),
        circles=circles_of(places, view) if view else [],
        size=(WIDTH, HEIGHT),
        max_places=MAX_PLACES,
    )


def _close_up(at: str) -> View | None:
    if not at.strip():
        return None
    with suppress(ValueError):
        latitude, longitude = map(float, at.split(","))
        if abs(latitude) <= 90 and abs(longitude) <= 180:
            return view_of([(longitude, latitude)])
    raise BadParameter("at", _('"%(value)s" should be a latitude and a longitude, such as 58.38,26.72.', value=at))
