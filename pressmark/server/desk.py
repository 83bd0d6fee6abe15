"""The librarian's desk as a server."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from desk.app import create_desk
from desk.settings import DeskSettings
from desk.workspace import open_workspace
from engine.connect import Connection
from pressmark.server.process import Server, gunicorn_options
from pressmark.settings import ServerSettings

# One process holds the sessions and the job. An access log would hold the token.
_OPTIONS = ServerSettings(workers=1, access_log="off")


@contextmanager
def desk_server(connection: Connection, catalogue: str, host: str, port: int) -> Iterator[Callable[[str], Server]]:
    def make(portal_url: str) -> Server:
        settings = DeskSettings.from_environment()
        settings = replace(settings, portal_url=settings.portal_url or portal_url)
        application = create_desk(connection.settings, catalogue, settings, workspace, host)
        token = application.extensions["pressmark.desk"].access.token

        def announce(url: str) -> str:
            return f"The desk is at {settings.public_url or url}{token and f'sign-in?token={token}'} (Ctrl-C stops it)."

        return Server(application, host, port, gunicorn_options(_OPTIONS), announce)

    with open_workspace(connection.engine, catalogue) as workspace:
        yield make
