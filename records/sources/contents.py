"""From a file's bytes to its raw records: unpack it, see what it is, and hand it to the right splitter."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from tempfile import SpooledTemporaryFile
from typing import IO

from records.errors import NotRecords, SourceError
from records.formats.limits import ARCHIVE_DEPTH, MEGABYTE
from records.raw import Raw, ReadOptions
from records.sources import archives, kinds
from records.sources.screening import screened
from records.sources.split_binary import split_binary
from records.sources.split_json import split_json, split_marc_json
from records.sources.split_mrk import split_mrk
from records.sources.split_xml import split_xml
from records.sources.text import narrowed
from records.sources.window import Window

_WANTED = {"records": "MARC or MODS records", "xml": "XML", "json": "JSON", "table": "a table (CSV, TSV or xlsx)"}
_HEAD = 1 << 16
_BLANKS = re.compile(rb"(?:\s|\xef\xbb\xbf)*+")


class Contents:
    def __init__(self, reading: ReadOptions, allowance: archives.Allowance) -> None:
        self._reading, self._allowance = reading, allowance

    def raws(self, window: Window, file: IO[bytes] | None = None, depth: int = 0) -> Iterator[Raw]:
        """`file` holds the same bytes as the window, where they can be had without making a copy."""
        magic = window.peek(4)
        is_gzip, is_zip = magic.startswith(b"\x1f\x8b"), magic in (b"PK\x03\x04", b"PK\x05\x06")
        if not is_gzip and not is_zip:
            yield from self._unpacked(narrowed(window))
        elif depth >= ARCHIVE_DEPTH:
            raise SourceError(f"{window.name} is packed in more archives than the limit of {ARCHIVE_DEPTH}.")
        elif is_gzip:
            yield from self.raws(window.through(archives.gunzipped(window, self._allowance)), None, depth + 1)
        elif file:
            yield from self._zipped(window, file, depth + 1)
        else:
            with _spooled(window) as copy:
                yield from self._zipped(window, copy, depth + 1)

    def _zipped(self, window: Window, file: IO[bytes], depth: int) -> Iterator[Raw]:
        with archives.open_zip(file, window.name) as archive:
            unzipped = partial(archives.unzipped, archive, allowance=self._allowance)
            kind = archives.document_kind(archive)
            if kind == archives.WORKBOOK and self._reading.format == "table":
                from records.sources.workbook import inspect_part, split_workbook

                for member in archive.infolist():
                    inspect_part(window, unzipped(member, window.name))
                yield from split_workbook(window, file, self._reading)
                return
            if kind:
                raise self._not_wanted(window.name, kind)
            members, refusals = archives.members(archive), []
            for member in members:
                name = f"{window.name}/{member.filename}"
                try:
                    yield from self.raws(window.through(unzipped(member, name), name), None, depth)
                except NotRecords as refusal:
                    # Damage can make records look like something else; the checksum at the end tells.
                    for _ in unzipped(member, name):
                        pass
                    refusals.append(refusal)
                    window.warn(f"{refusal} It was passed over.")
        if len(refusals) == len(members):
            wanted = _WANTED[self._reading.format]
            raise refusals[0] if len(refusals) == 1 else NotRecords(f"{window.name} holds no file of {wanted}.")

    def _unpacked(self, window: Window) -> Iterator[Raw]:
        reading = self._reading
        head = _first_content(window, keep_blanks=reading.format == "table")
        syntax = kinds.syntax(head)
        if kind := kinds.signature(head) if syntax else kinds.binary_kind(head[:4096]):
            raise self._not_wanted(window.name, kind)
        match reading.format, syntax:
            case "records", "xml":
                yield from screened(split_xml(window), window.name)
            case "records", "iso2709":
                yield from screened(split_binary(window), window.name)
            case "records", "mrk":
                yield from screened(split_mrk(window), window.name)
            case "records", "json":
                yield from screened(split_marc_json(window), window.name)
            case "xml", "xml":
                yield from split_xml(window, reading.record or "record")
            case "json", "json":
                yield from split_json(window, reading.record)
            case "table", None:
                from records.sources.delimited import split_delimited

                with _spooled(window) as file:
                    yield from split_delimited(window, file, reading)
            case _:
                raise self._not_wanted(window.name, kinds.describe(head))

    def _not_wanted(self, name: str, kind: str) -> NotRecords:
        is_table = kind == archives.WORKBOOK or kind.startswith("a table")
        advice = "; a table needs a profile that names its columns" if is_table else ""
        return NotRecords(f"{name} is {kind}, not {_WANTED[self._reading.format]}{advice}.")


def _first_content(window: Window, keep_blanks: bool) -> bytes:
    """The file's first bytes after any blanks. A table keeps those, since a tab is an empty cell."""
    while head := window.peek(_HEAD):
        blanks = _BLANKS.match(head)
        length = blanks.end() if blanks else 0
        if length < len(head):
            if head[:length].endswith(b"     ") and re.match(rb"[a-z]{3}[ a]{2}22", head[length:]):
                length -= 5  # A binary record whose length was left blank.
            window.at += 0 if keep_blanks else length
            return head[length:] if keep_blanks else window.peek(_HEAD)
        window.at += length
    raise SourceError(f"{window.name} is empty.")


@contextmanager
def _spooled(window: Window) -> Iterator[IO[bytes]]:
    with SpooledTemporaryFile(8 * MEGABYTE) as file:
        for chunk in window.rest():
            file.write(chunk)
        file.seek(0)
        yield file
