"""Invented records, as files in each format, and the reading of such files."""

import io
import zipfile

from records.formats import iso2709, marcjson, marcxml, mrk
from records.raw import ReadOptions
from records.source import Marc
from records.sources import Source, parse

LEADER = "00000nam a2200000 a 4500"
RECORDS = ReadOptions()


def book(number, title="Le café du port", leader=LEADER):
    return Marc(
        leader,
        [
            ("001", "", [("", f"b{number}")]),
            ("008", "", [("", "240102s1901    xx            000 0 fre d")]),
            ("245", "10", [("a", title), ("c", "Müller & Søn, $2.")]),
        ],
    )


BOOKS = [book(1), book(2), book(3)]
IDS = ["b1", "b2", "b3"]


def _each(writer, records):
    return [writer.write(record).data for record in records]


FILES = {
    "xml": lambda records: marcxml.HEADER + b"".join(_each(marcxml, records)) + marcxml.FOOTER,
    "mrc": lambda records: b"".join(_each(iso2709, records)),
    "mrk": lambda records: b"".join(_each(mrk, records)),
    "json": lambda records: b"[" + b",\n".join(_each(marcjson, records)) + b"]",
    "jsonl": lambda records: b"\n".join([*_each(marcjson, records), b""]),
}


def source_of(data, name="given"):
    return Source(name, io.BytesIO(data))


def read(data, reading=RECORDS):
    return [parse(raw) for raw in source_of(data).raws(reading)]


def ids(parsed):
    return [each.id for each in parsed if each.part]


def fields(parsed):
    return [each.part.data.fields for each in parsed]


def title(parsed):
    return parsed.part.data.values("245", "a")[0]


def note_kinds(parsed):
    return {note.kind for note in parsed.notes}


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
