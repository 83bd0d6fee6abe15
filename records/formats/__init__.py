"""The formats of a single record: parsing one that has been split from its file, and writing one."""

from collections.abc import Callable
from contextlib import suppress

from records.formats import elements, iso2709, marcjson, marcxml, mrk, rows
from records.formats.damage import Unreadable
from records.notes import Note
from records.raw import Parsed, Raw

_PARSERS: dict[str, Callable[[Raw], Parsed]] = {
    "marcxml": marcxml.parse,
    "iso2709": iso2709.parse,
    "mrk": mrk.parse,
    "marcjson": marcjson.parse,
    "mods": elements.parse_mods,
    "xml": elements.parse_xml,
    "row": rows.parse,
    "deletion": lambda raw: Parsed(None),
}
_ID_FINDERS: dict[str, Callable[[bytes], bytes | None]] = {
    "marcxml": marcxml.find_id,
    "iso2709": iso2709.find_id,
    "mrk": mrk.find_id,
    "marcjson": marcjson.find_id,
    "mods": elements.find_mods_id,
}


def parse(raw: Raw) -> Parsed:
    """Never raises: a record that cannot be read comes back without a part, and with a note that says why."""
    try:
        parsed = _unreadable(raw, raw.damage) if raw.damage else _PARSERS[raw.format](raw)
    except Unreadable as reason:
        parsed = _unreadable(raw, str(reason))
    except Exception as error:  # One record must not end a run, whatever a library makes of its bytes.
        parsed = _unreadable(raw, f"Reading the record failed unexpectedly ({error!r}).")
    if raw.harvest_id is None and not raw.deleted:
        return parsed
    return parsed._replace(harvest_id=raw.harvest_id, deleted=parsed.deleted or raw.deleted)


def _unreadable(raw: Raw, reason: str) -> Parsed:
    found = None
    with suppress(KeyError):
        found = _ID_FINDERS[raw.format](raw.data)
    record_id = found.decode(errors="replace").strip() if found else ""
    return Parsed(None, record_id or None, notes=(Note("unreadable", reason),))
