"""A real engine whose files have been damaged, or which has frozen."""

import signal
from contextlib import closing
from dataclasses import replace

from engine import embedded
from engine.client import Engine
from engine.embedded.state import State
from engine.settings import EngineSettings
from tests.fixtures import Command
from tests.indexer.shelf import Shelf
from tests.marc import books


def test_damaged_indexes_are_rebuilt_and_a_frozen_engine_is_named(new_home, tmp_path):
    settings = EngineSettings(home=new_home(), program=EngineSettings.from_environment().program)
    with embedded.use(settings, print) as lease, closing(Engine(replace(settings, url=lease.url))) as engine:
        shelf = Shelf(Command(lease.url), engine, "damaged", tmp_path)
        shelf.index(*books(3))
        everything = ",".join(engine.request("GET", "/pressmark-damaged.*/_alias"))
        engine.request("POST", f"/{everything}/_close")
        for file in (settings.home / "engine").rglob("segments_*"):
            file.write_bytes(b"damage")
        engine.request("POST", f"/{everything}/_open", params={"wait_for_active_shards": 0})

        refused = shelf.run("index", shelf.file(*books(3)))
        assert refused.status == 1
        assert all(
            words in refused.stderr for words in ("build lock was damaged", "ledger", "`pressmark index --force`")
        )
        forced = shelf.run("index", shelf.file(*books(3)), "--force")
        assert "could not be carried over" in forced.stderr
        assert list(shelf.titles()) == ["b1", "b2", "b3"]
        assert (shelf.run("rollback").status, len(shelf.titles())) == (1, 3)

        server = State((settings.home / "engine").resolve()).running().server
        server.signal(signal.SIGSTOP)
        try:
            with Command(None).start("status", env={"PRESSMARK_HOME": str(settings.home)}) as waiting:
                assert "slow to answer" in waiting.stderr.readline()
                waiting.kill()
        finally:
            server.signal(signal.SIGCONT)
