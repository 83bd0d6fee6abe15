"""A to Z lists, and a page for each person or firm."""

from flask import Blueprint, abort, render_template, request

from portal.i18n import _
from portal.pages.listing import LETTERS, PER_PAGE, initial, sifted, titles
from portal.pages.paging import Paging
from portal.pages.timeline import timeline
from portal.search.parameters import whole_number
from portal.search.person import person
from portal.search.state import SearchState
from portal.search.values import all_values
from portal.web.caching import cached
from portal.web.context import catalogue, one_of

routes = Blueprint("browse", __name__)


@routes.get("/browse", defaults={"name": ""})
@routes.get("/browse/<name>")
@cached
def browse(name: str) -> str:
    lists = [*(key for key, field in catalogue().profile.facets.items() if field.browse and key != "title"), "title"]
    name = name or lists[0]
    if name not in lists:
        abort(404, _('There is no A to Z list of "%(name)s".', name=name))
    letter, find = one_of("letter", ("", *LETTERS)), request.args.get("find", "").strip()[:200]
    page = whole_number("page", request.args.get("page"), 1)
    about = {"name": name, "lists": lists, "letter": letter, "find": find, "alphabet": LETTERS}
    if name == "title":
        documents, letters, paging = titles(catalogue(), letter, find, page)
        return render_template("browse.html", documents=documents, letters=letters, paging=paging, **about)
    values = all_values(catalogue(), SearchState(), name)
    letters = catalogue().cache.get_or_compute(("letters", name), lambda: {initial(key) for key, _ in values.by_name})
    found = sifted(values, find, letter)
    paging = Paging(page, PER_PAGE, len(found))
    shown = found[paging.start : paging.start + PER_PAGE]
    return render_template("browse.html", shown=shown, letters=letters, paging=paging, **about)


@routes.get("/name/<id:name>")
@cached
def name_page(name: str) -> str:
    found = person(catalogue(), name) or abort(404, _('No one in this catalogue is named "%(name)s".', name=name))
    bars = timeline(found.results.counts, found.state)
    return render_template("person.html", name=name, person=found, bars=bars)
