"""The one way by which a generation goes live, whether it is published, upgraded or rolled back to."""

from engine.generations import Generations
from engine.lock import BuildLock


def make_live(generations: Generations, lock: BuildLock, old: str | None, new: str) -> None:
    """`new` is sealed. Whatever must be in place before readers see it is done here, and may fail the swap."""
    lock.check()
    generations.swap(old, new)
