"""Begins and ends a build: takes the lock, upgrades an earlier format, and clears away what is not published."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from engine.auxiliary import discard_if_damaged
from engine.errors import EngineError
from engine.generations import Generations
from engine.ledger import Ledger
from engine.lock import BuildLock
from engine.names import Names
from engine.releases import Releases
from indexer.building.build import CHANGED_MEANWHILE, Build
from indexer.building.request import BuildRequest
from indexer.errors import BuildError
from indexer.generations.datestamps import close_publication, enter_changes
from indexer.generations.published import PublishedGeneration
from indexer.generations.upgrade import upgrade
from mappings.errors import ProfileError


@contextmanager
def locked_build(request: BuildRequest) -> Iterator[Build]:
    _discard_damaged_auxiliaries(request)
    with BuildLock(request.engine, request.catalogue) as lock:
        build = Build(request, lock)
        if swept := build.generations.sweep():
            request.progress.say(f"Cleared what an unfinished build left: {', '.join(swept)}.")
        Releases(request.engine, request.catalogue).sweep()
        try:
            yield build
            _replace_lost_ledger(build)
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


def publish_staged(request: BuildRequest, index: str) -> None:
    """Publishes what a dry run kept, unless the generation that it was compared with has been replaced."""
    with locked_build(request) as build:
        if not build.generations.is_waiting(index):
            raise BuildError(CHANGED_MEANWHILE)
        build.publish(index)


def upgrade_if_outdated(request: BuildRequest) -> None:
    """For commands that only read. They take the lock only if there is something to upgrade."""
    live = PublishedGeneration.live(Generations(request.engine, request.catalogue))
    if live and live.is_outdated:
        with _reporting_failure(request), start_build(request):
            pass


def _discard_damaged_auxiliaries(request: BuildRequest) -> None:
    names = Names(request.catalogue)
    losses = {
        names.lock: "The index that holds the build lock was damaged, and is made afresh. Nothing is lost.",
        names.journal: "The journal was damaged, and is begun afresh. The history, and which names are not the same, "
        "are lost.",
        names.ledger: "The ledger of OAI-PMH datestamps was damaged, and is made afresh. Every record gets a new "
        "datestamp, and earlier deletions are no longer reported.",
    }
    for index, loss in losses.items():
        if discard_if_damaged(request.engine, index):
            request.progress.say(loss)


def _replace_lost_ledger(build: Build) -> None:
    """For a build that published nothing."""
    engine, live = build.request.engine, build.live
    ledger = Ledger(engine, build.request.catalogue)
    if live and not (live.is_outdated or build.request.dry_run or ledger.exists()):
        enter_changes(engine, ledger, live)
        close_publication(ledger)


@contextmanager
def _reporting_failure(request: BuildRequest) -> Iterator[None]:
    try:
        yield
    except (BuildError, EngineError, ProfileError) as error:
        request.progress.say(f"The catalogue could not be upgraded, and is as it was. {error}")
