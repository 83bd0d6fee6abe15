"""What a dry run prints."""

from collections.abc import Iterator
from os.path import commonprefix
from typing import Any

from indexer.building.preview import Difference, Preview

_MAX_RECORDS_SHOWN = 200
_MAX_MOVES_SHOWN = 12
_MAX_VALUE_LENGTH = 100


def preview_lines(preview: Preview) -> Iterator[str]:
    for heading, titles in (("Added", preview.added), ("Removed", preview.removed)):
        if titles:
            yield f"{heading}:"
            yield from (f"  {id}  {title}" for id, title in list(titles.items())[:_MAX_RECORDS_SHOWN])
            yield from _rest(len(titles) - _MAX_RECORDS_SHOWN, "  ")
    if preview.changed:
        yield "Changed:"
        for difference in preview.changed[:_MAX_RECORDS_SHOWN]:
            yield from _difference_lines(difference)
        yield from _rest(len(preview.changed) - _MAX_RECORDS_SHOWN, "  ")
    if preview.facets:
        yield "Facet counts that would move:"
    for name, moves in preview.facets.items():
        yield f"  {name}"
        yield from (f"    {_cut(value)}: {before:,} -> {after:,}" for value, before, after in moves[:_MAX_MOVES_SHOWN])
        yield from _rest(len(moves) - _MAX_MOVES_SHOWN, "    ")


def preview_as_json(preview: Preview) -> dict[str, Any]:
    return {
        "added": [{"id": id, "title": title} for id, title in preview.added.items()],
        "removed": [{"id": id, "title": title} for id, title in preview.removed.items()],
        "changed": [
            one._asdict() | {"fields": {name: {"before": old, "after": new} for name, (old, new) in one.fields.items()}}
            for one in preview.changed
        ],
        "facets": {name: [move._asdict() for move in moves] for name, moves in preview.facets.items()},
    }


def _rest(number: int, indent: str) -> list[str]:
    return [f"{indent}and {number:,} more, which --json lists"] if number > 0 else []


def _difference_lines(difference: Difference) -> Iterator[str]:
    yield f"  {difference.id}  {difference.title}"
    if difference.source:
        yield f"    in the source: {', '.join(difference.source)}"
    for name, (before, after) in difference.fields.items():
        old, new = _values(name, before), _values(name, after)
        for path in old | new:
            if old.get(path) != new.get(path):
                yield f"    {path}: {_change(old.get(path, []), new.get(path, []))}"


def _values(name: str, found: Any) -> dict[str, list[str]]:
    """A field's values under its name, or a group's under each "group.column"."""
    values: dict[str, list[str]] = {}
    for one in found if isinstance(found, list) else [] if found is None else [found]:
        columns = {f"{name}.{key}": cell for key, cell in one.items()} if isinstance(one, dict) else {name: [one]}
        for path, cell in columns.items():
            values.setdefault(path, []).extend(map(str, cell))
    return values


def _change(before: list[str], after: list[str]) -> str:
    """Only the values that differ, from a little before the first letter that does."""
    gone, come = list(before), []
    for value in after:
        if value in gone:
            gone.remove(value)
        else:
            come.append(value)
    if not gone and not come:
        return "in another order"
    old, new = "; ".join(gone), "; ".join(come)
    shared = len(commonprefix([old, new]))  # noqa: RUF071 (these are not paths)
    if shared > _MAX_VALUE_LENGTH // 2:
        old, new = "…" + old[shared - 20 :], "…" + new[shared - 20 :]
    return f"{_cut(old) or '(none)'} -> {_cut(new) or '(none)'}"


def _cut(text: str) -> str:
    return text if len(text) <= _MAX_VALUE_LENGTH else text[: _MAX_VALUE_LENGTH - 1] + "…"
