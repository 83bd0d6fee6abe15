"""Failures become a page, or JSON for the API, with the right status."""

from flask import Flask, Response, current_app, render_template, request
from werkzeug.exceptions import HTTPException

from engine.errors import EngineError
from mappings.manifest import FormatError
from portal.errors import BadParameter, NoCatalogue, OverLimit
from portal.i18n import N_, _, translated
from portal.web.context import json_response

_HEADINGS = {
    400: N_("Part of that could not be used"),
    404: N_("Not found"),
    410: N_("No longer available"),
    503: N_("The catalogue is not available"),
}
_RETRY_SECONDS = "10"


def handle_errors(app: Flask) -> None:
    app.register_error_handler(BadParameter, _bad_parameter)
    app.register_error_handler(HTTPException, _refused)
    app.register_error_handler(EngineError, _engine_failed)
    for kind in (NoCatalogue, FormatError):
        app.register_error_handler(kind, lambda error: failure(503, str(error)))


def failure(status: int, message: str, **details: object) -> Response:
    if request.path.startswith(("/api/", "/healthz")):
        response = json_response({"error": message, **details}, status)
    else:
        heading = translated(_HEADINGS.get(status, N_("That cannot be done just now")))
        response = Response(render_template("error.html", heading=heading, message=message, **details), status)
    response.headers["Cache-Control"] = "no-store"
    if status in (429, 503):
        response.headers["Retry-After"] = _RETRY_SECONDS
    return response


def _bad_parameter(error: BadParameter) -> Response:
    return failure(400, str(error), parameter=error.parameter, over_limit=isinstance(error, OverLimit))


def _refused(error: HTTPException) -> Response:
    unrouted = error.code == 404 and error is request.routing_exception
    message = _("There is no page at this address.") if unrouted else error.description or error.name
    response = failure(error.code or 500, message)
    response.headers.extend((name, value) for name, value in error.get_headers() if name == "Allow")
    return response


def _engine_failed(error: EngineError) -> Response:
    # The engine's address and its own words are for the operator's log, not for the public.
    current_app.logger.warning("%s", error)
    if error.status == 400:
        return failure(
            400, "q: " + _("this search is too complex. Simplify it, or export a wider one."), over_limit=True
        )
    return failure(503, _("The search engine is not answering. Please try again in a moment."))
