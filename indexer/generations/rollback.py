"""Goes back to the generation that the live one replaced."""

from contextlib import suppress

from engine.errors import EngineError
from indexer.building.request import BuildRequest
from indexer.building.start import locked_build
from indexer.generations.published import PublishedGeneration
from indexer.generations.upgrade import upgrade
from indexer.releases.withholding import Withholding
from indexer.wording import some_of
from mappings.errors import ProfileError


def roll_back(request: BuildRequest, of: str | None = None) -> PublishedGeneration:
    """One of an earlier format is upgraded on the way, so that readers never meet it.

    `of` is the generation that the caller believes to be live.
    """
    with locked_build(request) as build:
        index = build.generations.rollback_target()
        left = build.require_live(of)
        target = PublishedGeneration(index, build.generations.meta(index))
        if target.is_outdated:
            upgrade(build, target)
        else:
            build.go_live(index)
        live = build.require_live()
        with suppress(EngineError, ProfileError):  # Damage to the generation that was left is a reason to roll back.
            _warn_of_exposure(request, Withholding().renewed(request.engine, live, left))
        return live


def _warn_of_exposure(request: BuildRequest, undone: Withholding) -> None:
    kinds = {
        "records that were suppressed since": undone.suppressed,
        "records with a note that was made private since": [*undone.subfields],
        "fields that the later profile made private": undone.selectors,
    }
    for kind, names in kinds.items():
        if names:
            request.progress.say(f"Warning: {kind} are public again: {some_of(names)}.")
    if undone.rule:
        request.progress.say(
            "Warning: this generation's profile has another `suppress` rule than the one that was left."
        )
