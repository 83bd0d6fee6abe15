import typer

from pressmark.options import Catalogue, catalogue_name
from pressmark.terminal import say, show


def rollback(context: typer.Context, catalogue: Catalogue = None) -> None:
    """Go back to the generation before the live one."""
    from engine.generations import Generations
    from engine.lock import BuildLock
    from indexer.generations.status import live_advice
    from indexer.wording import counted
    from pressmark.connection import connected

    name = catalogue_name(context, catalogue)
    with connected(name) as connection, BuildLock(connection.engine, name):
        generations = Generations(connection.engine, name)
        meta = generations.meta(generations.rollback())
        records = counted(meta.get("records", 0), "record")
        show(f'The catalogue "{name}" is back to the {records} of {meta.get("built")}.')
        if advice := live_advice(connection.engine, name):
            say(advice)
