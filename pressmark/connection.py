"""The engine, for the commands that need one."""

from contextlib import AbstractContextManager

from engine.connect import Connection, connect
from engine.names import Names
from engine.settings import EngineSettings
from pressmark.terminal import say


def connected(catalogue: str) -> AbstractContextManager[Connection]:
    Names(catalogue)  # A bad name is refused before an engine is started for it.
    return connect(EngineSettings.from_environment(), say)
