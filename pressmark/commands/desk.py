import signal
from typing import Annotated

import typer

from pressmark.options import Catalogue, Port, catalogue_name
from pressmark.settings import DESK_PORT, LOOPBACK


def desk(
    context: typer.Context,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="Any other needs PRESSMARK_DESK_PASSWORD.")] = LOOPBACK,
    port: Port = DESK_PORT,
    catalogue: Catalogue = None,
) -> None:
    """Serve the librarian's desk, to reindex and correct in a browser."""
    from desk.access import check_exposure
    from desk.settings import DeskSettings
    from pressmark.connection import open_catalogue
    from pressmark.server.address import listen
    from pressmark.server.desk import desk_server
    from pressmark.server.process import run_servers

    check_exposure(DeskSettings.from_environment(), host)
    listen(host, port).close()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    name = catalogue_name(context, catalogue)
    with open_catalogue(name) as connection, desk_server(connection, name, host, port) as server:
        run_servers([server], connection.ensure)
