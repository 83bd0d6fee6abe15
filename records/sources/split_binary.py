"""Finding the records of a binary MARC file by their terminators, since lengths are so often wrong."""

import re
from collections.abc import Iterator

from records.raw import Raw
from records.sources.window import Window

# A leader and the first entry of its directory.
LEADER = re.compile(rb"\d{5}[a-z][a-zA-Z][ -~]{3}22\d{5}[ -~]{3}45[ -~]{2}\w{3}\d{9}")
_PADDING = re.compile(rb"(?:[\s\x00\x1a\x1d]|\xef\xbb\xbf)*+")


def split_binary(window: Window) -> Iterator[Raw]:
    while _skip_padding(window):
        while (end := window.data.find(b"\x1d", window.at) + 1) == 0 and window.grow():
            pass
        if not end or window.data[window.at : window.at + 5] != b"%05d" % (end - window.at):
            end = _doubtful_end(window)
        elif window.data[end - 2] != 0x1E:
            end = _next_leader(window, end) or end
        data = window.take(end)
        if data.count(b"\x1d") > 1:
            data = data[:-1].replace(b"\x1d", b" ") + b"\x1d"
        yield Raw("iso2709", data, window.name, window.count)


def _skip_padding(window: Window) -> bool:
    while True:
        padding = _PADDING.match(window.data, window.at)
        assert padding
        # A leader's length may itself be left blank.
        blank_length = padding[0].endswith(b"     ") and window.data[padding.end() : padding.end() + 1].isalpha()
        window.at = padding.end() - (5 if blank_length else 0)
        if len(window.data) - window.at > 8 or not window.grow():
            return window.at < len(window.data)


def _next_leader(window: Window, end: int) -> int | None:
    found = LEADER.search(window.data, window.at + 1, end)
    return found.start() if found else None


def _doubtful_end(window: Window) -> int:
    """Where a record ends whose stated length and first terminator disagree."""
    stated = window.peek(100_000)[:5]
    data, at = window.data, window.at
    end = data.find(b"\x1d", at) + 1
    if end and stated.isdigit() and data[end - 2 : end - 1] != b"\x1e":
        later = at + int(stated)
        if later > end and data[later - 2 : later] == b"\x1e\x1d":
            end = later  # The first terminator was a stray byte in the text.
    if following := _next_leader(window, end or len(data)):
        return following
    if end:
        return end
    if window.ended and not stated[:1].isdigit() and b"\x1e" not in data[at:]:
        return len(data)  # Something was added after the last record; it is reported as unreadable.
    raise window.unfinished()
