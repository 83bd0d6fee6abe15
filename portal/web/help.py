"""How to search this catalogue."""

from flask import Blueprint, render_template

from portal.search import parameters
from portal.search.examples import examples
from portal.search.language import compiler
from portal.web.context import catalogue

routes = Blueprint("help", __name__)

_LIMITS = {
    "Characters in a search": compiler.MOST_CHARACTERS,
    "Clauses in a search: about one for each word or phrase": compiler.MOST_CLAUSES,
    "Words that end in *": compiler.MOST_PREFIXES,
    "Facet values chosen at once": parameters.MOST_FILTERS,
    "Conditions from the advanced form": parameters.MOST_CONDITIONS,
    "Results on a page": parameters.MOST_PER_PAGE,
    "Results that paging reaches": parameters.DEEPEST_RECORD,
}


@routes.get("/help")
def page() -> str:
    return render_template("help.html", examples=examples(catalogue()), limits=_LIMITS)
