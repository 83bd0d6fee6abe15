"""Printing. Results go to standard output and all else to standard error; text from records is only ever text."""

import json
import re
import sys
from collections.abc import Iterable
from typing import Any

# Control characters could move the cursor or retitle the window, and direction overrides could reorder a line.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def plain(text: str) -> str:
    return _UNPRINTABLE.sub(lambda found: " " if found[0].isspace() else ascii(found[0])[1:-1], text)


def show(*lines: str) -> None:
    show_all(lines)


def show_all(lines: Iterable[str]) -> None:
    for line in lines:
        print(plain(line))
    sys.stdout.flush()


def show_json(value: Any) -> None:
    print(json.dumps(value, indent=2), flush=True)


def say(line: str) -> None:
    print(plain(line), file=sys.stderr, flush=True)
