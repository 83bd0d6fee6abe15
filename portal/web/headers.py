"""The headers that keep a public page from being turned against its readers."""

from flask import Flask, Response, g

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'; img-src 'self'"
)
_ALWAYS = {
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "strict-origin-when-cross-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
}


def add_security_headers(app: Flask) -> None:
    app.after_request(_secured)


def _secured(response: Response) -> Response:
    response.headers.update(_ALWAYS)
    # Page images are the one thing that a page loads from another host.
    elsewhere = "catalogue" in g and g.catalogue.profile.holding("image")
    response.headers.setdefault("Content-Security-Policy", f"{_POLICY} https: http:" if elsewhere else _POLICY)
    return response
