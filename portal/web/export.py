"""The export page and its downloads."""

from flask import Blueprint, Response, request

from portal.export.download import Download
from portal.web.context import catalogue, search_state

routes = Blueprint("export", __name__)


@routes.get("/export.<format>")
def download(format: str) -> Response:
    state = search_state("table", "columns")
    found = Download(catalogue(), state, format, request.args.get("table", ""), request.args.getlist("columns"))
    headers = {"Content-Disposition": f'attachment; filename="{found.filename}"'}
    return Response(found.chunks(), content_type=found.format.media_type, headers=headers)
