"""An OAI-PMH request, checked as the protocol requires."""

import re
from collections.abc import Sequence
from datetime import datetime

# By verb: its required arguments, and its optional ones.
_VERBS = {
    "Identify": ((), ()),
    "ListMetadataFormats": ((), ("identifier",)),
    "ListSets": ((), ()),
    "GetRecord": (("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": (("metadataPrefix",), ("from", "until", "set")),
    "ListRecords": (("metadataPrefix",), ("from", "until", "set")),
}
_RESUMABLE = ("ListSets", "ListIdentifiers", "ListRecords")
_DATESTAMP = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T(?:[01][0-9]|2[0-3]):[0-9]{2}:[0-9]{2}Z)?"
_WORD = r"[A-Za-z0-9_.!~*'()-]+"
_SYNTAX = {"from": _DATESTAMP, "until": _DATESTAMP, "metadataPrefix": _WORD, "set": f"{_WORD}(?::{_WORD})*"}


class OaiError(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def parse_arguments(params: Sequence[tuple[str, str]]) -> dict[str, str]:
    verbs = [value for name, value in params if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in _VERBS:
        raise OaiError("badVerb", f"Give one verb: {', '.join(_VERBS)}.")
    arguments = dict(params)
    if len(arguments) < len(params):
        raise OaiError("badArgument", "An argument is given more than once.")
    resuming = verbs[0] in _RESUMABLE and "resumptionToken" in arguments
    required, optional = (("resumptionToken",), ()) if resuming else _VERBS[verbs[0]]
    for name, value in arguments.items():
        if name not in ("verb", *required, *optional):
            raise OaiError("badArgument", f'"{name}" cannot go with {"resumptionToken" if resuming else verbs[0]}.')
        if not re.fullmatch(_SYNTAX.get(name, "(?s).+"), value):
            raise OaiError("badArgument", f'"{value}" cannot be the value of {name}.')
    if missing := [name for name in required if name not in arguments]:
        raise OaiError("badArgument", f"{verbs[0]} needs {' and '.join(missing)}.")
    _check_dates([arguments[name] for name in ("from", "until") if name in arguments])
    return arguments


def period(arguments: dict[str, str]) -> tuple[str, str]:
    """The first and last datestamps that are wanted, to the second, or "" for no bound."""
    start, end = arguments.get("from", ""), arguments.get("until", "")
    return start + "T00:00:00Z" * (len(start) == 10), end + "T23:59:59Z" * (len(end) == 10)


def _check_dates(dates: list[str]) -> None:
    for date in dates:
        try:
            datetime.fromisoformat(date)
        except ValueError:
            raise OaiError("badArgument", f'There is no such date as "{date}".') from None
    if len(set(map(len, dates))) > 1:
        raise OaiError("badArgument", "from and until must both be days, or both be times.")
    if dates != sorted(dates):
        raise OaiError("badArgument", "from must not be later than until.")
