"""The portal for a WSGI server of your own, as in `gunicorn 'pressmark.wsgi:create_app()'`."""

from flask import Flask

from engine.settings import EngineSettings
from portal import app
from pressmark.settings import DEFAULT_CATALOGUE, named_catalogue


def create_app() -> Flask:
    return app.create_app(EngineSettings.from_environment(), named_catalogue() or DEFAULT_CATALOGUE)
