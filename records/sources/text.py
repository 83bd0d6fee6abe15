"""Text files in any usual encoding."""

import codecs
from collections.abc import Iterator
from pathlib import Path

from records.errors import NotRecords, SourceError
from records.formats import charsets
from records.formats.limits import MAX_TEXT_BYTES, MEGABYTE
from records.sources import file_types
from records.sources.window import Window

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def read_text(path: Path | str) -> str:
    """The whole text, without a byte-order mark, and with line feeds for line ends."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(MAX_TEXT_BYTES + 1)
    except OSError as error:
        raise cannot_read(str(path), error) from error
    if len(data) > MAX_TEXT_BYTES:
        raise SourceError(f"{path} is over the limit of {MAX_TEXT_BYTES // MEGABYTE} MB for a text.")
    data = b"".join(wide_text_as_utf8(Window(str(path), iter([data]), [])).rest())
    if kind := file_types.binary_kind(data[:4096]):
        raise NotRecords(f"{path} is {kind}, not plain text.")
    return charsets.decode(data)[0].replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def normalise_line_ends(chunks: Iterator[bytes]) -> Iterator[bytes]:
    held = b""
    for chunk in chunks:
        data = held + chunk
        held = b"\r" if data.endswith(b"\r") else b""
        yield data.removesuffix(held).replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    yield held.replace(b"\r", b"\n")


def cannot_read(name: str, error: OSError) -> SourceError:
    if isinstance(error, FileNotFoundError):
        return SourceError(f"{name} does not exist.")
    return SourceError(f"{name} cannot be read: {(error.strerror or str(error)).lower()}.")


def wide_text_as_utf8(window: Window) -> Window:
    """The same text without a byte-order mark, and in UTF-8 if it was in UTF-16 or UTF-32."""
    if encoding := _wide_encoding(window.peek(512)):
        window = window.through(_transcode(window, encoding))
    while window.peek(3) == codecs.BOM_UTF8:
        window.at += 3
    return window


def _wide_encoding(head: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    even, odd, pairs = head[::2].count(0), head[1::2].count(0), len(head) // 2
    if max(even, odd) > pairs * 0.3 and min(even, odd) <= pairs * 0.02 and pairs > 1:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _transcode(window: Window, encoding: str) -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    for chunk in window.rest():
        yield decoder.decode(chunk).encode()
    if decoder.getstate()[0].strip(b"\r\n\x1a"):
        raise SourceError(f"{window.name} ends inside a character: the file looks cut short.")
