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
from portal.web.links import amended, link, local_address

routes = Blueprint("selection", __name__)

MAX_SELECTED = 200
_COOKIE, _REMOVED = "selection", "selection-removed"
_COOKIE_BYTES = 3800  # Browsers silently drop a cookie of more than 4,096.
_KEPT_SECONDS, _UNDO_SECONDS = 180 * 24 * 3600, 3600


@routes.get("/selection")
def selection() -> Response:
    ids = _ids_in(_COOKIE)
    documents = records_at(catalogue(), SearchState(ids=ids, per_page=MAX_SELECTED))[1] if ids else []
    documents.sort(key=lambda document: ids.index(document["id"]))
    page = render_template(
        "selection.html",
        state=SearchState(ids=tuple(document["id"] for document in documents)),
        documents=documents,
        gone=len(ids) - len(documents),
        removed=len(_ids_in(_REMOVED)),
        back=local_address(request.args.get("back", "")),
    )
    return make_response(page, {"Cache-Control": "no-store"})


@routes.post("/selection")
def change() -> AnyResponse:
    """Changes cookies, and nothing on the server. `back` is the page that the form was on."""
    ticked, action = list(dict.fromkeys(request.form.getlist("id"))), request.form.get("action")
    back, selected = local_address(request.form.get("back", "")), _ids_in(_COOKIE)
    if turn := local_address(request.form.get("turn", "")):
        return redirect(amended(turn, _id=ticked), 303)
    if action == "compare":
        fits = 2 <= len(ticked) <= MAX_COMPARED
        return redirect(link("/compare", id=ticked), 303) if fits or not back else _slip(back, "compare", ticked)
    if action == "add" and back and not ticked:
        return _slip(back, "none", ticked)
    added = {"add": ticked, "undo": list(_ids_in(_REMOVED))}.get(action or "")
    removed = [] if added is not None else [id for id in selected if action == "clear" or id in ticked]
    ids = [id for id in dict.fromkeys([*selected, *(added or ())]) if id not in removed]
    if len(ids) > MAX_SELECTED or len(_pack(ids)) > _COOKIE_BYTES:
        if back:
            return _slip(back, "full", ticked)
        raise OverLimit("id", _("your selection is full, so nothing was added. Export it, or remove some records."))
    response = redirect(back if back.startswith(link("/selection")) else link("/selection", back=back), 303)
    for name, kept, seconds in ((_COOKIE, ids, _KEPT_SECONDS), (_REMOVED, removed, _UNDO_SECONDS if removed else 0)):
        response.set_cookie(
            name, _pack(kept), seconds, path=link("/selection"), httponly=True, samesite="Lax", secure=request.is_secure
        )
    return response


def _slip(back: str, kind: str, ticked: list[str]) -> AnyResponse:
    return redirect(amended(back, _slip=kind, _id=ticked) + "#ticked", 303)


def _pack(ids: list[str]) -> str:
    return base64.urlsafe_b64encode(zlib.compress(orjson.dumps(ids))).decode()


def _ids_in(cookie: str) -> tuple[str, ...]:
    try:
        packed = base64.urlsafe_b64decode(request.cookies.get(cookie, ""))
        ids = orjson.loads(zlib.decompressobj().decompress(packed, 200_000))
    except (ValueError, zlib.error):
        return ()
    return tuple(id for id in ids[:MAX_SELECTED] if isinstance(id, str)) if isinstance(ids, list) else ()
