"""The engine, for the commands that need one."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

from engine import embedded
from engine.client import Engine
from engine.connect import Connection, connect
from engine.errors import EngineError
from engine.generations import Generations
from engine.names import Names
from engine.settings import EngineSettings
from indexer.building.start import upgrade_if_outdated
from indexer.generations.published import PublishedGeneration
from pressmark.progress import build_request
from pressmark.terminal import say


def open_engine(catalogue: str) -> AbstractContextManager[Connection]:
    Names(catalogue)  # A bad name is refused before an engine is started for it.
    return connect(EngineSettings.from_environment(), say)


def may_have_catalogues() -> bool:
    """False where it is not worth installing or starting an engine to look."""
    try:
        settings = EngineSettings.from_environment()
    except EngineError:
        return False
    return bool(settings.url) or embedded.has_data(settings)


@contextmanager
def open_catalogue(catalogue: str) -> Iterator[Connection]:
    """For a command that reads the catalogue. One that builds upgrades it under its own lock."""
    with open_engine(catalogue) as connection:
        upgrade_catalogue(connection.engine, catalogue)
        yield connection


def live_generation(catalogue: str) -> PublishedGeneration:
    with open_catalogue(catalogue) as connection:
        return PublishedGeneration.required(Generations(connection.engine, catalogue))


def upgrade_catalogue(engine: Engine, catalogue: str) -> None:
    with build_request(engine, catalogue, "Upgrading") as request:
        upgrade_if_outdated(request)
