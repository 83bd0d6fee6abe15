"""An index's copies: how many a cluster allows, and waiting for them."""

import math
import re
import time
from collections.abc import Callable

from engine.client import Engine
from engine.errors import EngineError

_MAX_WAIT_SECONDS = 600
_IDLE_SECONDS = 2


def with_zone_balance(request: Callable[[int], None], replicas: int) -> None:
    """A cluster may demand as many copies in each of its zones. It is then given the next number that fits."""
    try:
        request(replicas)
    except EngineError as error:
        if not (found := re.search(r"multiple of total awareness attributes \[(\d+)\]", str(error))):
            raise
        zones = int(found[1])
        request(math.ceil((replicas + 1) / zones) * zones - 1)


def await_replicas(engine: Engine, index: str) -> None:
    """Returns when every replica is ready, or when the cluster is plainly not going to make the rest."""
    start = last_busy = time.monotonic()
    while time.monotonic() - last_busy < _IDLE_SECONDS and time.monotonic() - start < _MAX_WAIT_SECONDS:
        try:
            health = engine.request("GET", f"/_cluster/health/{index}")
        except EngineError as error:
            if error.status == 403:  # A key that may write need not be allowed to watch the cluster.
                return
            raise
        if health["status"] == "green":
            return
        if health["initializing_shards"] or health["number_of_in_flight_fetch"]:
            last_busy = time.monotonic()
        time.sleep(0.1)
