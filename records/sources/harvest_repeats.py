"""An item that is edited or deleted during a harvest comes twice, and only its last state counts."""

from collections.abc import Callable, Iterator

from records.raw import Raw

_MAX_NAMED = 5


def keep_last_states(read: Callable[[], Iterator[Raw]], name: str, warnings: list[str]) -> Iterator[Raw]:
    """Reads the harvest twice, so that only its identifiers are held."""
    last: dict[str, int] = {}
    repeated: dict[str, None] = {}
    for raw in read():
        if raw.harvest_id:
            if last.get(raw.harvest_id, raw.item) != raw.item:
                repeated[raw.harvest_id] = None
            last[raw.harvest_id] = raw.item
    yield from (raw for raw in read() if not raw.harvest_id or last[raw.harvest_id] == raw.item)
    if repeated:
        more = f" and {len(repeated) - _MAX_NAMED:,} more" if len(repeated) > _MAX_NAMED else ""
        named = ", ".join(list(repeated)[:_MAX_NAMED])
        warnings.append(f"{name} sent some items more than once, and the last of each was used: {named}{more}.")
