import os
import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from engine.errors import Locked
from engine.lock import BuildLock
from engine.names import Names
from tests.proxy import drop_answer

HOLD = """
import sys
from engine.lock import *
from engine.settings import *
with BuildLock(Engine(EngineSettings.from_environment()), sys.argv[1]):
    print("held", flush=True)
    sys.stdin.read()
"""


def take(engine, catalogue):
    with BuildLock(engine, catalogue) as lock:
        lock.check()


def plant(engine, catalogue, **changes):
    """Leaves a lock as someone else would have."""
    path = f"/{Names(catalogue).lock}/_doc/build"
    with BuildLock(engine, catalogue):
        holder = engine.request("GET", path)["_source"]
        engine.request("PUT", path, holder | {"token": "theirs"} | changes)


def test_the_holder_is_named_and_replaced_at_once_when_killed(engine, engine_url, catalogue):
    environment = os.environ | {"PRESSMARK_ENGINE_URL": engine_url}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", HOLD, catalogue], env=environment, **pipes) as holder:
        assert holder.stdout.readline() == b"held\n"
        with pytest.raises(Locked, match=rf"by .+ on {socket.gethostname()} \(pid {holder.pid}, since 20.* UTC\)"):
            take(engine, catalogue)
        holder.kill()
    take(engine, catalogue)


def test_a_recycled_pid_holds_nothing(engine, catalogue):
    plant(engine, catalogue, pid=os.getppid(), started=0.5)
    take(engine, catalogue)


def test_another_machines_lock_stands_until_it_expires(engine, catalogue):
    expires = time.time() + 3
    plant(engine, catalogue, host="annex", machine="annex", pid=2**22 + 1, expires=expires)
    with pytest.raises(Locked, match="on annex"):
        take(engine, catalogue)
    time.sleep(max(0, expires - time.time()))
    take(engine, catalogue)


def test_the_heartbeat_outlasts_the_lifetime(engine, catalogue):
    with BuildLock(engine, catalogue, lifetime=2):
        time.sleep(2.2)
        with pytest.raises(Locked):
            take(engine, catalogue)


def test_a_lost_lock_is_noticed_and_left_to_its_taker(engine, catalogue):
    path = f"/{Names(catalogue).lock}/_doc/build"
    with BuildLock(engine, catalogue) as lock:
        theirs = engine.request("GET", path)["_source"] | {"token": "theirs", "host": "annex", "machine": "annex"}
        engine.request("PUT", path, theirs)
        with pytest.raises(Locked, match=r"lost its lock .* on annex"):
            lock.check()
    assert engine.request("GET", path)["_source"] == theirs


def test_of_several_at_once_exactly_one_wins(engine, catalogue):
    together = threading.Barrier(6, timeout=60)

    def contend(_):
        together.wait()
        try:
            with BuildLock(engine, catalogue):
                together.wait()
                return True
        except Locked:
            together.wait()
            return False

    with ThreadPoolExecutor(6) as threads:
        assert sum(threads.map(contend, range(6))) == 1


def test_neither_a_lost_answer_nor_a_failed_release_locks_us_out(proxy, proxied, catalogue):
    rule = proxy.inject(drop_answer, path="_doc", method="PUT", times=1)
    with BuildLock(proxied, catalogue):
        proxy.stop()
    proxy.start()
    take(proxied, catalogue)
    assert rule.hits == 1
