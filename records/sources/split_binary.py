"""Finding the records of a binary MARC file by their terminators, since lengths are so often wrong."""

import re
from collections.abc import Iterator

from records.raw import Raw, ReadOptions
from records.sources.window import Window

# A leader and the first entry of its directory.
LEADER = re.compile(rb"\d{5}[a-z][a-zA-Z][ -~]{3}22\d{5}[ -~]{3}45[ -~]{2}\w{3}\d{9}")
_BOUNDARY = re.compile(rb"\x1d|" + LEADER.pattern)
_MAX_STATED_LENGTH = 100_000  # That a leader can state.
_PADDING = re.compile(rb"(?:[\s\x00\x1a\x1d]|\xef\xbb\xbf)*+")


def split_binary(window: Window, _: ReadOptions) -> Iterator[Raw]:
    while _skip_padding(window):
        window.reach(_MAX_STATED_LENGTH)
        data, at = window.data, window.at
        end = data.find(b"\x1d", at, at + _MAX_STATED_LENGTH) + 1
        if not end or data[at : at + 5] != b"%05d" % (end - at) or data[end - 2] != 0x1E:
            end = _doubtful_end(window)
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


def _doubtful_end(window: Window) -> int:
    """Where a record ends whose stated length and first terminator disagree."""
    while not (found := _BOUNDARY.search(window.data, window.at + 1)) and window.grow():
        pass
    data, at = window.data, window.at
    stated = data[at : at + 5]
    if not found:
        if window.ended and not stated[:1].isdigit() and b"\x1e" not in data[at:]:
            return len(data)  # Something was added after the last record; it is reported as unreadable.
        raise window.unfinished()
    if found[0] != b"\x1d":
        return found.start()
    later = at + int(stated) if stated.isdigit() else 0
    is_stray = later > found.end() and data[later - 2 : later] == b"\x1e\x1d" and data[found.start() - 1] != 0x1E
    return later if is_stray and not LEADER.search(data, found.end(), later) else found.end()
