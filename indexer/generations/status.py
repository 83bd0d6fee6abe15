"""What a catalogue's generations say of themselves, whatever their format."""

from dataclasses import asdict
from typing import Any

from engine.client import Engine
from engine.generations import Generation, Generations
from indexer.generations.built_in import is_built_in
from indexer.generations.published import PublishedGeneration
from indexer.releases.upkeep import ReleaseKeeper
from mappings.manifest import FormatError, require_current_format


def catalogue_status(engine: Engine, catalogue: str) -> dict[str, Any]:
    generations = [_describe(generation) for generation in Generations(engine, catalogue).history()]
    live = next((generation for generation in generations if generation["live"]), {})
    return {
        "catalogue": catalogue,
        "engine": engine.describe(),
        "live": live.get("name"),
        "records": live.get("records", 0),
        "profile": live.get("profile"),
        "advice": live_advice(engine, catalogue)
        or _profile_advice(PublishedGeneration.live(Generations(engine, catalogue))),
        "generations": generations,
        "releases": [one.meta["release"] for one in ReleaseKeeper(Generations(engine, catalogue)).served().values()],
    }


def _describe(generation: Generation) -> dict[str, Any]:
    published, meta = PublishedGeneration(generation.name, generation.meta), generation.meta
    return {
        "name": generation.name,
        "live": generation.live,
        "records": generation.records,
        "profile": published.profile_name,
        **{key: meta.get(key) for key in ("built", "command", "format", "fingerprint")},
        "changes": meta.get("changes", {}),
        "sources": [asdict(source) for source in published.sources],
        "upgraded_from": meta.get("upgraded_from") or None,
    }


def live_advice(engine: Engine, catalogue: str) -> str | None:
    """What must be done before a portal can show the catalogue, if anything."""
    live = PublishedGeneration.live(Generations(engine, catalogue))
    if live is None:
        return f'The catalogue "{catalogue}" has not been built: run `pressmark index`.'
    try:
        require_current_format(live.meta)
    except FormatError as error:
        return str(error)
    return None


def _profile_advice(live: PublishedGeneration | None) -> str | None:
    if live is None or live.has_own_profile or is_built_in(live.profile()):
        return None
    name = live.profile_name
    return (
        f'The built-in profile "{name}" has a newer version than the one stored with the catalogue. '
        f"To take it up, run `pressmark rebuild --profile {name}`; add --dry-run to see first what would change."
    )
