"""How many generations are kept."""

from datetime import UTC, datetime, timedelta

from engine.generations import Generations

# An export reads the generation that was live when it began, and a slow download can outlast several builds.
GRACE = timedelta(hours=1)
MAX_SPARED = 2


def timestamp(moment: datetime) -> str:
    return f"{moment:%Y-%m-%dT%H:%M:%SZ}"


def prune(generations: Generations, keep: int) -> list[str]:
    """Keeps `keep` generations, and a few more while they have only lately been replaced."""
    recently = timestamp(datetime.now(UTC) - GRACE)
    history = generations.history()
    upgraded = {generation.meta.get("upgraded_from", "") for generation in history}
    replacements = sum(str(one.meta.get("built", "")) > recently for one in history if one.name not in upgraded)
    return generations.prune(max(keep, min(replacements + 1, keep + MAX_SPARED)), upgraded)
