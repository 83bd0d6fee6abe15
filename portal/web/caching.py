"""An answer depends only on its address and the live generation, so it is tagged and remembered by these."""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from flask import Flask, Response, g, request

from portal.cache import Cache
from portal.web.compression import accepts_gzip, compress
from portal.web.context import catalogue

_REMEMBERED_BYTES = 48 * 2**20
# Anyone may keep a page, but must ask before using it again, so that a new generation is seen at once.
_ASK_FIRST = "public, max-age=0, must-revalidate"


class _Page(NamedTuple):
    headers: list[tuple[str, str]]
    body: bytes


class PageCache:
    """A view opts out by setting Cache-Control itself."""

    def __init__(self, folders: Iterable[Path]) -> None:
        files = sorted(path for folder in folders for path in folder.rglob("*") if path.suffix != ".pyc")
        versions = [(path.name, path.stat().st_mtime_ns) for path in files if path.is_file()]
        self._seed = hashlib.blake2b(repr(versions).encode(), digest_size=16).digest()
        self._pages = Cache(_REMEMBERED_BYTES)

    def attach(self, app: Flask) -> None:
        app.before_request(self._recall)
        app.after_request(self._remember)

    def _tag(self) -> str:
        """Changes with the generation, and with the code and templates that show it."""
        live = catalogue()
        return hashlib.blake2b(
            f"{live.generation} {live.manifest.built}".encode(), digest_size=10, key=self._seed
        ).hexdigest()

    def _key(self) -> tuple[str, str, bytes, bool]:
        return request.root_url, request.path, request.query_string, accepts_gzip()

    def _recall(self) -> Response | None:
        if request.method not in ("GET", "HEAD") or request.endpoint in (None, "static", "home.site_file"):
            return None
        if (
            request.if_none_match
            and not request.if_none_match.star_tag
            and request.if_none_match.contains_weak(self._tag())
        ):
            return self._tagged(Response(status=304, headers={"Vary": "Accept-Encoding"}))
        # Asking for the tag needs the engine, which some routes do without. Those are never remembered.
        page: _Page | None = self._pages.get(self._key()) and self._pages.get((self._tag(), self._key()))
        return Response(page.body, headers=page.headers) if page else None

    def _remember(self, response: Response) -> Response:
        if "ETag" in response.headers:  # Recalled, or a file.
            return response
        compress(response)
        shareable = request.method in ("GET", "HEAD") and "Cache-Control" not in response.headers
        if shareable and response.status_code == 200 and "catalogue" in g:
            self._tagged(response)
            if not response.is_streamed:
                key, body = self._key(), response.get_data()
                overhead = 500 + len(request.query_string) + len(request.path)
                self._pages.put(key, True, overhead)
                self._pages.put((self._tag(), key), _Page(list(response.headers), body), len(body) + overhead)
        return response

    def _tagged(self, response: Response) -> Response:
        response.set_etag(self._tag(), weak=True)
        response.headers["Cache-Control"] = _ASK_FIRST
        return response
