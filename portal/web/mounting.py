"""The path under which the portal stands, and from which its links are made: a proxy's, and a release's."""

import re
from collections.abc import Iterable
from urllib.parse import unquote, urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from portal.site import SiteError

RELEASE, LIVE_ROOT = "pressmark.release", "pressmark.live_root"  # Keys of the WSGI environment.


def with_releases(application: WSGIApplication) -> WSGIApplication:
    """Under /v/NAME/ the whole portal is served again, from that release."""

    def dispatch(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        root = environ[LIVE_ROOT] = environ.get("SCRIPT_NAME", "").rstrip("/")
        if found := re.fullmatch(r"(?s)/v/([A-Za-z0-9._-]+)(/.*)?", environ.get("PATH_INFO", "")):
            environ.update({RELEASE: found[1]}, SCRIPT_NAME=f"{root}/v/{found[1]}", PATH_INFO=found[2] or "/")
        return application(environ, start_response)

    return dispatch


class MountedAt:
    """Behind a reverse proxy, links are made from the public address, whatever the request says."""

    def __init__(self, application: WSGIApplication, public_url: str) -> None:
        try:
            url = urlsplit(public_url)
            usable = url.scheme in ("http", "https") and url.hostname and url.port != 0
        except ValueError:
            usable = False
        if not usable or url.query or url.fragment or url.username:
            raise SiteError("PRESSMARK_PUBLIC_URL must be an address such as https://library.example/novels.")
        self._application = application
        self._root = unquote(url.path.rstrip("/"), encoding="latin-1")  # As WSGI holds a path.
        self._public = {"wsgi.url_scheme": url.scheme, "HTTP_HOST": url.netloc, "SCRIPT_NAME": self._root}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # A proxy may pass the sub-path on, or take it off.
        path = environ.get("PATH_INFO", "")
        if f"{path}/".startswith(f"{self._root}/"):
            path = path.removeprefix(self._root) or "/"
        environ.update(self._public, PATH_INFO=path)
        return self._application(environ, start_response)
