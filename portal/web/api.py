"""The JSON routes for searches, facets and records, and the health check."""

from flask import Blueprint, Response, abort, request

from portal.search.parameters import whole_number
from portal.search.results import run_search
from portal.search.values import all_values
from portal.web.context import catalogue, json_response, search_state, visible_record

routes = Blueprint("api", __name__)

FACET_VALUES = 100


@routes.get("/api/search")
def search() -> Response:
    profile = catalogue().profile
    results = run_search(catalogue(), search_state(), dict.fromkeys(profile.facets, FACET_VALUES))
    facets = {name: [one.as_json() for one in facet.values] for name, facet in results.counts.facets.items()}
    records = [profile.complete(document) for document in results.documents]
    return json_response({"total": results.total, "records": records, "facets": facets})


@routes.get("/api/facets/<name>")
def facet(name: str) -> Response:
    if name not in catalogue().profile.facets:
        abort(404, f'There is no facet "{name}".')
    limit = whole_number("limit", request.args.get("limit"), FACET_VALUES)
    found = all_values(catalogue(), search_state("limit").freeing(name), name)
    values = [one.as_json() for one in found.by_count[:limit]]
    return json_response({"values": values, "missing": found.missing, "distinct": len(found.by_count)})


@routes.get("/api/records/<id:id>")
def record(id: str) -> Response:
    return json_response(catalogue().profile.complete(visible_record(id)))


@routes.get("/healthz")
def health() -> Response:
    records = catalogue().engine.count(catalogue().generation)
    response = json_response({"status": "ok", "generation": catalogue().generation, "records": records})
    response.headers["Cache-Control"] = "no-store"
    return response
