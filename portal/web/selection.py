"""A reader's selection of records. It is kept in the reader's own browser, and shared as a search by `id`."""

import base64
import zlib

import orjson
from flask import Blueprint, Response, make_response, redirect, render_template, request
from werkzeug import Response as AnyResponse

from portal.errors import OverLimit
from portal.i18n import _
from portal.pages.comparison import MAX_COMPARED
from portal.search.results import records_at
from portal.search.state import SearchState
from portal.web.context import catalogue
from portal.web.links import link

routes = Blueprint("selection", __name__)

MAX_SELECTED = 200
_COOKIE = "selection"
_COOKIE_BYTES = 3800  # Browsers silently drop a cookie of more than 4,096.
_KEPT_SECONDS = 180 * 24 * 3600


@routes.get("/selection")
def selection() -> Response:
    ids = _selected()
    documents = records_at(catalogue(), SearchState(ids=ids, per_page=MAX_SELECTED))[1] if ids else []
    documents.sort(key=lambda document: ids.index(document["id"]))
    state = SearchState(ids=tuple(document["id"] for document in documents))
    page = render_template(
        "selection.html", state=state, documents=documents, gone=len(ids) - len(documents), most_compared=MAX_COMPARED
    )
    return make_response(page, {"Cache-Control": "no-store"})


@routes.post("/selection")
def change() -> AnyResponse:
    """Changes the cookie, and nothing on the server."""
    ticked, action = request.form.getlist("id"), request.form.get("action")
    if action == "compare":
        return redirect(link("/compare", id=ticked), 303)
    ids = [*_selected(), *ticked] if action == "add" else [id for id in _selected() if id not in ticked]
    ids = [] if action == "clear" else list(dict.fromkeys(ids))
    packed = base64.urlsafe_b64encode(zlib.compress(orjson.dumps(ids))).decode()
    if len(ids) > MAX_SELECTED or len(packed) > _COOKIE_BYTES:
        raise OverLimit("id", _("your selection is full, so nothing was added. Export it, or remove some records."))
    response = redirect(link("/selection"), 303)
    response.set_cookie(
        _COOKIE, packed, _KEPT_SECONDS, path=link("/selection"), httponly=True, samesite="Lax", secure=request.is_secure
    )
    return response


def _selected() -> tuple[str, ...]:
    try:
        packed = base64.urlsafe_b64decode(request.cookies.get(_COOKIE, ""))
        ids = orjson.loads(zlib.decompressobj().decompress(packed, 200_000))
    except (ValueError, zlib.error):
        return ()
    return tuple(id for id in ids[:MAX_SELECTED] if isinstance(id, str)) if isinstance(ids, list) else ()
