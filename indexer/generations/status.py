"""What a catalogue's generations say of themselves, whatever their format."""

from dataclasses import asdict
from typing import Any

from engine.client import Engine
from engine.generations import Generation, Generations
from indexer.generations.published import Published
from mappings.layout import FORMAT


def catalogue_status(engine: Engine, catalogue: str) -> dict[str, Any]:
    generations = [_described(generation) for generation in Generations(engine, catalogue).history()]
    live = next((generation for generation in generations if generation["live"]), {})
    return {
        "catalogue": catalogue,
        "engine": engine.describe(),
        "live": live.get("name"),
        "records": live.get("records", 0),
        "profile": live.get("profile"),
        "advice": live_advice(engine, catalogue),
        "generations": generations,
    }


def _described(generation: Generation) -> dict[str, Any]:
    published, meta = Published(generation.name, generation.meta), generation.meta
    return {
        "name": generation.name,
        "live": generation.live,
        "records": generation.records,
        "profile": published.profile_name,
        **{key: meta.get(key) for key in ("built", "command", "format", "fingerprint")},
        "changes": meta.get("changes", {}),
        "sources": [asdict(source) for source in published.sources],
    }


def live_advice(engine: Engine, catalogue: str) -> str | None:
    """What must be done before a portal can show the catalogue, if anything."""
    generations = Generations(engine, catalogue)
    live = generations.live()
    if live is None:
        return f'The catalogue "{catalogue}" has not been built: run `pressmark index`.'
    if (found := generations.meta(live).get("format")) != FORMAT:
        return f"The catalogue is stored in format {found}, and this version reads {FORMAT}: run `pressmark rebuild`."
    return None
