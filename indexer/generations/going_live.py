"""The one way by which a generation goes live, whether it is published, upgraded or rolled back to."""

from contextlib import suppress

from engine.errors import EngineError
from engine.generations import Generations
from engine.ledger import Ledger
from engine.lock import BuildLock
from indexer.generations.datestamps import close_publication, enter_changes
from indexer.generations.published import PublishedGeneration
from indexer.releases.upkeep import ReleaseKeeper


def make_live(generations: Generations, lock: BuildLock, old: str | None, new: PublishedGeneration) -> None:
    """`new` is sealed. Whatever must be in place before readers see it is done here, and may fail the swap."""
    ledger = Ledger(generations.engine, generations.catalogue)
    ReleaseKeeper(generations).follow(new)
    enter_changes(generations.engine, ledger, new)
    lock.check()
    generations.swap(old, new.index)
    with suppress(EngineError):  # The changes count as happening now until the next publication gives them a time.
        close_publication(ledger)
