import typer

from pressmark.options import Catalogue, catalogue_name
from pressmark.terminal import say, show


def rollback(context: typer.Context, catalogue: Catalogue = None) -> None:
    """Go back to the generation before the live one."""
    from indexer.generations.rollback import roll_back
    from indexer.generations.status import live_advice
    from indexer.history import recording
    from indexer.wording import count_of
    from pressmark.connection import open_catalogue
    from pressmark.progress import build_request

    name = catalogue_name(context, catalogue)
    with open_catalogue(name) as connection:
        with recording(connection.engine, name, "rollback", "command") as run:
            with build_request(connection.engine, name, "Rolling back") as request:
                meta = roll_back(request).meta
            records = count_of(meta.get("records", 0), "record")
            run.message = f'The catalogue "{name}" is back to the {records} of {meta.get("built")}.'
        show(run.message)
        if advice := live_advice(connection.engine, name):
            say(advice)
