"""Goes back to the generation that the live one replaced."""

from indexer.building.request import BuildRequest
from indexer.building.start import locked_build
from indexer.generations.published import PublishedGeneration
from indexer.generations.upgrade import upgrade


def roll_back(request: BuildRequest, of: str | None = None) -> PublishedGeneration:
    """One of an earlier format is upgraded on the way, so that readers never meet it.

    `of` is the generation that the caller believes to be live.
    """
    with locked_build(request) as build:
        index = build.generations.rollback_target()
        build.require_live(of)
        target = PublishedGeneration(index, build.generations.meta(index))
        if target.is_outdated:
            upgrade(build, target)
        else:
            build.go_live(index)
        return build.require_live()
