"""A real engine is killed in the middle of a build, and started again."""

import signal
from contextlib import closing
from dataclasses import replace

from engine import bulk, embedded
from engine.client import Engine
from engine.embedded.state import State, await_end
from engine.settings import EngineSettings
from tests.fixtures import Command
from tests.indexer.building.test_faults import failure, unharmed
from tests.indexer.shelf import Shelf
from tests.marc import books
from tests.proxy import Proxy


def test_an_engine_restart_during_a_build(new_home, tmp_path, monkeypatch):
    monkeypatch.setattr(bulk, "PAUSES", (0.01, 0.01))
    settings = EngineSettings(home=new_home(), program=EngineSettings.from_environment().program)
    with (
        embedded.use(settings, print) as lease,
        closing(Engine(replace(settings, url=lease.url))) as engine,
        Proxy(lease.url) as proxy,
    ):
        shelf = Shelf(Command(lease.url), engine, "restarted", tmp_path)
        shelf.index(*books(3))
        server = State(next(settings.home.rglob("run.json")).parent).running().server

        def die(request, forward):
            forward(request)
            server.signal(signal.SIGKILL)
            await_end(server, 30)
            proxy.stop()

        proxy.inject(die, path="_bulk", times=1)
        with unharmed(shelf):
            assert "cannot be reached" in failure(shelf, proxy)
            lease.ensure()
            assert len(shelf.indexes()) == 2
