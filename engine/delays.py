"""Tells the user what a command is waiting for, once the wait is long enough to notice."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_NOTICEABLE_SECONDS = 2


@contextmanager
def announcing_delay(say: Callable[[str], None], message: str) -> Iterator[None]:
    timer = threading.Timer(_NOTICEABLE_SECONDS, say, [message])
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()
