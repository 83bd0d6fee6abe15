"""Heavy requests take turns, so that ordinary pages stay quick however many of them arrive."""

import threading
from collections.abc import Callable
from functools import cache

from flask import Flask, current_app, g
from werkzeug.exceptions import TooManyRequests

from portal.i18n import _
from portal.settings import PortalSettings

_EXTENSION = "pressmark.turns"


class Turns:
    """`running` requests have a turn at once, in each worker. A few more may wait for one, each holding a thread."""

    def __init__(self, running: int, waiting: int = 0, seconds: float = 0) -> None:
        self._running = threading.BoundedSemaphore(running)
        self._admitted = threading.BoundedSemaphore(running + waiting)
        self._seconds = seconds

    def take(self) -> Callable[[], None]:
        """Returns what ends the turn, which may be called more than once. Without a turn the answer is a 429."""
        if self._admitted.acquire(blocking=False):
            if self._running.acquire(timeout=self._seconds):
                return cache(self._give_back)
            self._admitted.release()
        raise TooManyRequests(_("The portal is busy with other large requests. Please try again in a moment."))

    def _give_back(self) -> None:
        self._running.release()
        self._admitted.release()


def set_up_turns(app: Flask, settings: PortalSettings) -> None:
    waiting = Turns(1, waiting=7, seconds=45)
    app.extensions[_EXTENSION] = {"exports": Turns(settings.exports), "analysis": waiting}
    app.teardown_request(lambda _error: g.pop("end_turn", lambda: None)())


def take_turn_for_request(kind: str) -> None:
    """The turn lasts until the answer has been made."""
    if "end_turn" not in g:
        g.end_turn = turns(kind).take()


def turns(kind: str) -> Turns:
    """`exports` for downloads that stream, and `analysis` for large pivots and concordances."""
    found: Turns = current_app.extensions[_EXTENSION][kind]
    return found
