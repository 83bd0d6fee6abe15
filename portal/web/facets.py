"""Every value of one facet, to search, sort, page through and choose from."""

from flask import Blueprint, abort, redirect, render_template, request
from werkzeug import Response

from portal.i18n import _
from portal.pages.listing import PER_PAGE, sifted
from portal.pages.paging import Paging
from portal.search.parameters import whole_number
from portal.search.results import totals
from portal.search.state import Filter, Mode
from portal.search.values import all_values
from portal.web.caching import cached
from portal.web.context import catalogue, one_of, search_state
from portal.web.links import link

routes = Blueprint("facets", __name__)

_MODES: dict[str, Mode] = {"any": "any", "all": "all", "not": "not"}


@routes.get("/facets/<name>")
@cached
def facet(name: str) -> str:
    _require_facet(name)
    state = search_state("find", "order", "page")
    order, find = one_of("order", ("count", "name")), request.args.get("find", "").strip()
    values = all_values(catalogue(), state.without_facet(name), name)
    found = sifted(values, find, by_name=order == "name")
    paging = Paging(whole_number("page", request.args.get("page"), 1), PER_PAGE, len(found))
    shown = found[paging.start : paging.start + PER_PAGE]
    among = catalogue().profile.fields[name].among
    unexamined = state.without_facet(name).with_filter(Filter(among, "not", "Yes"))
    [left_out] = totals(catalogue(), [unexamined]) if among else [0]
    chosen = state.chosen(name) + state.chosen(name, "all")
    carried = not request.args.keys().isdisjoint(("_value", "_was"))
    return render_template(
        "facet.html",
        chosen=chosen,
        ticked=list(dict.fromkeys(request.args.getlist("_value"))) if carried else chosen,
        carried={name: request.args.getlist(name) for name in ("_value", "_was")},
        unexamined=unexamined,
        left_out=left_out,
        name=name,
        state=state,
        values=values,
        shown=shown,
        paging=paging,
        order=order,
        find=find,
    )


@routes.get("/facets/<name>/choose")
def choose(name: str) -> Response:
    """Turns the page's form into a search's own address. The underscores keep its names apart from any facet's."""
    _require_facet(name)
    state, mode = search_state("find", "order"), _MODES[one_of("_mode", tuple(_MODES))]
    ticked, before = request.args.getlist("_value"), request.args.getlist("_was")
    replaced = {*ticked, *before}
    if mode == "not" and (new := [value for value in ticked if value not in before]):
        replaced, ticked = replaced - {*ticked} | {*new}, new  # What was chosen before, and is still ticked, stays.
    kept = [one for one in state.filters if not (one.facet == name and one.value in replaced)]
    return redirect(link("/search", state.changed(filters=(*kept, *(Filter(name, mode, value) for value in ticked)))))


def _require_facet(name: str) -> None:
    if name not in catalogue().profile.facets:
        abort(404, _('There is no facet "%(name)s".', name=name))
