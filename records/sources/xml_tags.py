"""The tags around an XML file's records, read one by one. A DTD is passed over unread."""

import re
from collections.abc import Iterator
from html import unescape
from typing import NamedTuple

from records.errors import SourceError
from records.formats.limits import MAX_NESTING
from records.sources.window import Window
from records.sources.xml_ends import CLOSERS, find_closer

_TAG = re.compile(rb"""<(/?)([A-Za-z_\x80-\xff][^\s<>/]*+)((?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+)>""")
_DOCTYPE = re.compile(
    rb"""<!DOCTYPE(?:[^>\["']++|"[^"]*+"|'[^']*+')*+"""
    rb"""(?:\[(?:<!--.*?-->|[^\]"'<]++|<|"[^"]*+"|'[^']*+')*+\]\s*)?>""",
    re.DOTALL | re.IGNORECASE,
)
_DECLARATION = re.compile(rb"""(xmlns(?::[A-Za-z_][\w.-]*)?)\s*=\s*("[^"]*"|'[^']*')""")
_TEXT = re.compile(rb"(?:[^<]++|<!--.*?-->|<!\[CDATA\[.*?\]\]>)*+(?=<[^!])", re.DOTALL)
_NOT_LITERAL = re.compile(r"<!--.*?-->|<!\[CDATA\[(.*?)\]\]>|(&#?\w{1,10};)", re.DOTALL)
_ENCODING = re.compile(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)""")


class Tag(NamedTuple):
    name: bytes
    local: str
    attributes: bytes
    length: int
    closes: bool

    @property
    def empty(self) -> bool:
        return self.attributes.endswith(b"/")

    def attribute(self, name: bytes) -> str:
        found = re.search(rb"""\s%b\s*=\s*["']([^"']*)""" % name, self.attributes)
        return found[1].decode(errors="replace") if found else ""


def _literal(found: re.Match[str]) -> str:
    return unescape(found[2]) if found[2] else found[1] or ""


class TagScanner:
    """Iterating leaves the window at the start of each tag; the caller moves it on, past the tag or its element."""

    def __init__(self, window: Window, wanted: str = "") -> None:
        self._record_end = re.compile(rb"</(?:[\w.-]+:)?(?:%b)>" % (re.escape(wanted.encode()) or b"record|mods"))
        self.encoding = ""
        self.context = b""  # The namespace declarations in force.
        self.open: list[tuple[Tag, bytes]] = []  # Each with the context outside it.
        self._window = window

    def __iter__(self) -> Iterator[Tag]:
        window = self._window
        while True:
            start = window.data.find(b"<", window.at)
            window.at = start if start >= 0 else len(window.data)
            if start < 0:
                if not window.grow():
                    return
            elif match := _TAG.match(window.data, start):
                local = match[2].rpartition(b":")[2].decode(errors="replace")
                yield Tag(match[2], local, match[3], match.end() - start, bool(match[1]))
            elif not self._pass_over() and not window.grow():
                raise window.cut_short(inside=False) if window.ended else window.too_long()

    @property
    def parent(self) -> bytes:
        return self.open[-1][0].name if self.open else b""

    def enter(self, tag: Tag) -> None:
        self._window.at += tag.length
        if tag.empty:
            return
        if len(self.open) >= MAX_NESTING:
            raise SourceError(f"{self._window.name} nests its elements more deeply than the limit of {MAX_NESTING}.")
        self.open.append((tag, self.context))
        if b"xmlns" in tag.attributes:
            declared = dict(_DECLARATION.findall(self.context + b" " + tag.attributes))
            self.context = b" ".join(b"%b=%b" % pair for pair in declared.items())

    def leave(self, tag: Tag) -> bool:
        """Closes the element, with any left open inside it. False if it was never opened."""
        self._window.at += tag.length
        for depth in reversed(range(len(self.open))):
            if self.open[depth][0].name == tag.name:
                self.context = self.open[depth][1]
                del self.open[depth:]
                return True
        return False

    def text(self) -> str:
        """The text that follows the tag just entered."""
        window = self._window
        while not (found := _TEXT.match(window.data, window.at)):
            if not window.grow():
                return ""
        return _NOT_LITERAL.sub(_literal, found[0].decode(errors="replace")).strip()

    def _warn_of_records(self, start: int, end: int) -> None:
        window = self._window
        if window.data.startswith(b"<!--", start) and (count := len(self._record_end.findall(window.data, start, end))):
            window.warn(
                f"{window.name}: a comment after record {window.count:,} holds {count:,} more, which are not read."
            )

    def _pass_over(self) -> bool:
        """Moves past markup that is no tag. False if its end is not yet in the window."""
        window = self._window
        data, start = window.data, window.at
        for opener, closer in CLOSERS.items():
            if data.startswith(opener, start):
                end = find_closer(data, opener, start + len(opener))
                if end >= 0 and not data.startswith(closer, end):
                    window.warn(f"{window.name}: {opener.decode()} after record {window.count:,} is never closed.")
                    window.at = end
                elif end >= 0:
                    self._warn_of_records(start, end)
                    declaration = _ENCODING.match(data, start, end)
                    self.encoding = declaration[1].decode() if declaration else self.encoding
                    window.at = end + len(closer)
                return end >= 0
        if data[start : start + 9].upper() == b"<!DOCTYPE":
            doctype = _DOCTYPE.match(data, start)
            end = doctype.end() if doctype else -1
        else:
            end = data.find(b"<", start + 1)
        window.at = max(end, start)
        return end >= 0
