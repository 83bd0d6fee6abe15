"""Begins and ends a build: takes the lock, upgrades an earlier format, and clears away what is not published."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from engine.errors import EngineError
from engine.generations import Generations
from engine.lock import BuildLock
from indexer.building.build import Build
from indexer.building.request import BuildRequest
from indexer.errors import BuildError
from indexer.generations.published import PublishedGeneration
from indexer.generations.upgrade import upgrade
from mappings.errors import ProfileError


@contextmanager
def locked_build(request: BuildRequest) -> Iterator[Build]:
    with BuildLock(request.engine, request.catalogue) as lock:
        build = Build(request, lock)
        if swept := build.generations.sweep():
            request.progress.say(f"Cleared what an unfinished build left: {', '.join(swept)}.")
        try:
            yield build
        finally:
            for index in build.drafts:
                with suppress(EngineError):  # The next build sweeps it.
                    build.generations.discard(index)


@contextmanager
def start_build(request: BuildRequest) -> Iterator[Build]:
    """A build goes on after an upgrade that fails, since its own files or profile may be what is needed."""
    with locked_build(request) as build:
        if build.live and build.live.is_outdated:
            with _reporting_failure(request):
                build.upgraded = upgrade(build, build.live)
        yield build


def upgrade_if_outdated(request: BuildRequest) -> None:
    """For commands that only read. They take the lock only if there is something to upgrade."""
    live = PublishedGeneration.live(Generations(request.engine, request.catalogue))
    if live and live.is_outdated:
        with _reporting_failure(request), start_build(request):
            pass


@contextmanager
def _reporting_failure(request: BuildRequest) -> Iterator[None]:
    try:
        yield
    except (BuildError, EngineError, ProfileError) as error:
        request.progress.say(f"The catalogue could not be upgraded, and is as it was. {error}")
