"""The Flask application."""

from flask import Flask

from engine.client import Engine
from engine.settings import EngineSettings
from portal.catalogue import LiveCatalogue
from portal.site import Site
from portal.web import api, browse, discovery, export, facets, home, record, search, selection
from portal.web.context import Portal
from portal.web.errors import handle_errors
from portal.web.links import IdConverter
from portal.web.templating import set_up_templates

_ENGINE_SECONDS = 20
_BLUEPRINTS = (
    api.routes,
    discovery.routes,
    export.routes,
    browse.routes,
    facets.routes,
    home.routes,
    record.routes,
    search.routes,
    selection.routes,
)


def create_app(settings: EngineSettings, catalogue: str, site: Site | None = None) -> Flask:
    """The portal for one catalogue. It connects on its first request, and only ever reads."""
    site = site or Site.from_environment()
    app = Flask(__name__)
    app.extensions["pressmark"] = Portal(LiveCatalogue(Engine(settings, _ENGINE_SECONDS), catalogue), site)
    app.url_map.converters["id"] = IdConverter
    app.url_map.merge_slashes = False  # An id can be a URL.
    set_up_templates(app, site)
    handle_errors(app)
    for routes in _BLUEPRINTS:
        app.register_blueprint(routes)
    return app
