"""A zip that is sent as it is written. Its directory comes last, so one that is cut short will not open."""

import io
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import datetime
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

Member = tuple[str, Iterable[bytes]]


class Spool(io.RawIOBase):
    """A file that can only be added to, and is emptied as it goes."""

    def __init__(self) -> None:
        self._held = bytearray()
        self._written = 0

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        before = len(self._held)
        self._held += data
        self._written += len(self._held) - before
        return len(self._held) - before

    def tell(self) -> int:
        return self._written

    def take(self) -> bytes:
        taken = bytes(self._held)
        self._held.clear()
        return taken


def stream_zip(members: Iterable[Member], dated: str, large: bool = True) -> Iterator[bytes]:
    """`large` allows members over 2 GB, in a form that some spreadsheet programs refuse."""
    spool = Spool()
    archive = ZipFile(spool, "w")
    try:
        for name, pieces in members:
            entry = ZipInfo(name, datetime.fromisoformat(dated).timetuple()[:6])
            entry.compress_type, entry.external_attr = ZIP_DEFLATED, 0o100644 << 16
            with archive.open(entry, "w", force_zip64=large) as member:
                for piece in pieces:
                    member.write(piece)
                    yield spool.take()
        archive.close()
        yield spool.take()
    finally:
        with suppress(ValueError):
            archive.close()


class FileNames:
    """Names that are safe on any system, and distinct even where case is ignored."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def __call__(self, text: str) -> str:
        stem = name = re.sub(r"[^A-Za-z0-9_-]+", "_", text).lstrip("-")[:80] or "_"
        number = 1
        while name.lower() in self._taken or re.fullmatch(r"(?i)con|prn|aux|nul|(?:com|lpt)\d", name):
            number = max(number + 1, len(self._taken))
            name = f"{stem}_{number}"
        self._taken.add(name.lower())
        return name
