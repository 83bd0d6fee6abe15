"""Gives a command a working engine: the one that the settings name, or else the embedded one."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace

from engine.client import Engine
from engine.delays import announcing_delay
from engine.settings import EngineSettings


@dataclass(frozen=True)
class Connection:
    """`settings` has its url filled in. `ensure()` restarts an embedded engine that has died, at that url."""

    engine: Engine
    settings: EngineSettings
    ensure: Callable[[], None]


@contextmanager
def connect(settings: EngineSettings, say: Callable[[str], None]) -> Iterator[Connection]:
    if settings.url:
        with closing(Engine(settings)) as engine:
            with announcing_delay(
                say, f"Waiting for the engine at {', '.join(settings.nodes)}, which is slow to answer..."
            ):
                engine.describe()
            yield Connection(engine, settings, lambda: None)
        return

    from engine import embedded

    with embedded.use(settings, say) as lease:
        # Credentials that were meant for another engine are not sent to this one.
        local = replace(settings, url=lease.url, api_key=None, user=None, password=None)
        with closing(Engine(local)) as engine:
            yield Connection(engine, local, lease.ensure)
