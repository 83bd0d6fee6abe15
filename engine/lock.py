"""One build at a time for each catalogue, across machines: the lock is a document in the engine."""

import getpass
import os
import secrets
import socket
import threading
import time
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Self

from engine.auxiliary import create_auxiliary
from engine.client import Engine, Json
from engine.errors import Conflict, EngineError, EngineUnavailable, Locked, Missing
from engine.names import Names
from engine.processes import ProcessMark

_REQUEST_SECONDS = 20
_held_here: set[str] = set()


@dataclass(frozen=True)
class Holder:
    token: str
    user: str
    host: str
    machine: str
    pid: int
    started: float
    since: float
    expires: float

    def gone(self) -> bool:
        if self.expires < time.time():
            return True
        if self.machine != _machine():
            return False
        process = ProcessMark(self.pid, self.started)
        return not process.alive() or (self.pid == os.getpid() and self.token not in _held_here)

    def __str__(self) -> str:
        since = datetime.fromtimestamp(self.since, UTC)
        return f"{self.user} on {self.host} (pid {self.pid}, since {since:%Y-%m-%d %H:%M:%S} UTC)"


class BuildLock:
    """Held for `lifetime` seconds at a time, and renewed in the background."""

    def __init__(self, engine: Engine, catalogue: str, lifetime: float = 60) -> None:
        self._engine = engine
        self._catalogue = catalogue
        self._index = Names(catalogue).lock
        self._lifetime = lifetime
        self._renewing = threading.Lock()

    def __enter__(self) -> Self:
        process = ProcessMark.of()
        self._me = Holder(
            secrets.token_hex(16),
            _user(),
            socket.gethostname(),
            _machine(),
            process.pid,
            process.started,
            time.time(),
            0,
        )
        _held_here.add(self._me.token)
        try:
            self._acquire()
        except BaseException:
            _held_here.discard(self._me.token)
            raise
        self._released = threading.Event()
        self._heartbeat = threading.Thread(target=self._beat, name="build-lock", daemon=True)
        self._heartbeat.start()
        return self

    def __exit__(self, *exception: object) -> None:
        if self._me.pid != os.getpid():  # A forked child leaving the block does not end its parent's build.
            return
        self._released.set()
        self._heartbeat.join()
        # A lock that cannot be given back is harmless: the next build sees that its holder has gone.
        with suppress(EngineError):
            holder, version = self._read()
            if holder and holder.token == self._me.token:
                self._request("DELETE", "_doc/build", params=version)
        _held_here.discard(self._me.token)

    def check(self) -> None:
        """Asks the engine whether the lock is still ours, and renews it. Raises Locked if it is not."""
        with self._renewing:
            holder, version = self._read()
            if holder and holder.token == self._me.token:
                if self._write(version):
                    return
                holder, _ = self._read()
        taker = f" to {holder}" if holder else ""
        raise Locked(f'This build lost its lock on the catalogue "{self._catalogue}"{taker}: run it again.')

    def _acquire(self) -> None:
        for _ in range(5):
            holder, version = self._read_when_ready()
            if holder and not holder.gone():
                raise Locked(f'The catalogue "{self._catalogue}" is being built by {holder}: try again when that ends.')
            if self._write(version):
                return
        raise Locked(f'Other builds keep taking the lock on the catalogue "{self._catalogue}": try again later.')

    def _beat(self) -> None:
        while not self._released.wait(self._lifetime / 4):
            with suppress(EngineError):  # The build hears of it from its own requests, or from check().
                self.check()

    def _read_when_ready(self) -> tuple[Holder | None, Json]:
        """The lock's index may be absent, or still starting because another build has only just made it."""
        for _ in range(50):
            try:
                found = self._read()
                if found[0] is None:
                    create_auxiliary(self._engine, self._index, {"enabled": False})
                return found
            except EngineUnavailable as error:
                if error.status != 503:
                    raise
                time.sleep(0.1)
        return self._read()

    def _read(self) -> tuple[Holder | None, Json]:
        """The holder, and the parameters that make a write fail if anyone has written since."""
        try:
            found = self._request("GET", "_doc/build")
        except Missing:
            return None, {"op_type": "create"}
        return Holder(**found["_source"]), {"if_seq_no": found["_seq_no"], "if_primary_term": found["_primary_term"]}

    def _write(self, version: Json) -> bool:
        try:
            self._request("PUT", "_doc/build", asdict(replace(self._me, expires=time.time() + self._lifetime)), version)
        except Conflict:
            holder, _ = self._read()  # A request that was sent twice collides with itself.
            return holder is not None and holder.token == self._me.token
        return True

    def _request(self, method: str, path: str, body: Json | None = None, params: Json | None = None) -> Json:
        return dict(self._engine.request(method, f"/{self._index}/{path}", body, params, _REQUEST_SECONDS))


def _user() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # Containers often run under a number that has no name.
        return f"user {os.getuid()}"


def _machine() -> str:
    """Equal only where pids mean the same: containers can share a host name without sharing processes."""
    try:
        space = f"{Path('/proc/sys/kernel/random/boot_id').read_text().strip()} {Path('/proc/self/ns/pid').readlink()}"
    except OSError:
        space = ""
    return f"{socket.gethostname()} {space}"
