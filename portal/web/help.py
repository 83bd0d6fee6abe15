"""How to search this catalogue."""

from flask import Blueprint, render_template

from portal.i18n import N_
from portal.search import parameters
from portal.search.examples import examples
from portal.search.syntax import compiler
from portal.web.caching import cached
from portal.web.context import catalogue

routes = Blueprint("help", __name__)

_LIMITS = {
    N_("Characters in a search"): compiler.MAX_CHARACTERS,
    N_("Clauses in a search: about one for each word or phrase"): compiler.MAX_CLAUSES,
    N_("Words that end in *"): compiler.MAX_PREFIXES,
    N_("Facet values chosen at once"): parameters.MAX_FILTERS,
    N_("Conditions from the advanced form"): parameters.MAX_CONDITIONS,
    N_("Results on a page"): parameters.MAX_PER_PAGE,
    N_("Results that paging reaches"): parameters.MAX_RESULT_WINDOW,
}


@routes.get("/help")
@cached
def page() -> str:
    return render_template("help.html", examples=examples(catalogue()), limits=_LIMITS)
