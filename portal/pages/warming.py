"""Makes a large catalogue's long lists ready as soon as a generation is opened, so that no reader waits for them."""

import threading
from contextlib import suppress

from engine.errors import EngineError
from portal.catalogue import Catalogue
from portal.pages.listing import by_count, by_name
from portal.search.a_to_z import used_letters
from portal.search.state import SearchState

LEAST_RECORDS = 20_000  # With fewer, a list is counted as quickly as a page of results.


def warm_in_background(catalogue: Catalogue) -> None:
    if catalogue.manifest.records >= LEAST_RECORDS:
        threading.Thread(target=_warm, args=(catalogue,), name="warming", daemon=True).start()


def _warm(catalogue: Catalogue) -> None:
    with suppress(EngineError):  # A reader who asks for the list is told.
        for name in catalogue.profile.browsed:
            by_count(catalogue, SearchState(), name, find="", page=1)
            by_name(catalogue, SearchState(), name, find="", letter="", page=1)
            used_letters(catalogue, name)
