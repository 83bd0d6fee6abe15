"""After small random damage, the records read and those reported are never fewer than went in."""

import random

import pytest

from records.errors import SourceError
from records.raw import ReadOptions
from records.source import Marc
from tests.records.sources.books import FILES, LEADER, RECORDS, read

COUNT = 5


def full_book(number):
    return Marc(
        LEADER,
        [
            ("001", "", [("", f"b{number}")]),
            ("008", "", [("", "240102s1901    xx            000 0 fre d")]),
            ("100", "1 ", [("a", f"Tollen, Edda {number}.")]),
            ("245", "10", [("a", f"Le café du port {number}")]),
            ("260", "  ", [("a", "London :"), ("b", "Printed for W. Lane,"), ("c", "1901.")]),
            ("500", "  ", [("a", "With a frontispiece and an index.")]),
        ],
    )


def each(pattern):
    return b"".join(pattern.replace(b"#", b"%d" % number) for number in range(COUNT))


MODS = (
    b"<mods><titleInfo><title>Harbour lamps #</title></titleInfo><name><namePart>Tollen, Edda</namePart></name>"
    b"<recordInfo><recordIdentifier>m#</recordIdentifier></recordInfo><note>With a frontispiece.</note></mods>\n"
)
OBJECT = b'{"id": "j#", "title": "Harbour lamps #", "year": 1790}'
# The file, how it is read, and the most bytes that one piece of damage touches. Where a format has no field that a
# record must have just once, the clean loss of a whole boundary leaves no trace.
SAMPLES = {name: (write(list(map(full_book, range(COUNT)))), RECORDS, 30) for name, write in FILES.items()} | {
    "mods": (b"<modsCollection>\n%b</modsCollection>\n" % each(MODS), RECORDS, 30),
    "other xml": (
        b"<all>%b</all>" % each(b"<poem><no>#</no><line>Lamps</line></poem>\n"),
        ReadOptions("xml", "poem"),
        6,
    ),
    "json lines": (each(OBJECT + b"\n"), ReadOptions("json"), 2),
    "json array": (b"[%b]" % each(OBJECT + b",\n")[:-2], ReadOptions("json"), 2),
    "csv": (b"id,title,year\n" + each(b"r#,Lamps #,1790\n"), ReadOptions("table", columns=("id", "title")), 1),
}


def damaged(data, most, chance):
    at, size = chance.randrange(14 if data.startswith(b"id,") else 0, len(data) - most), chance.randint(1, most)
    noise = bytes(chance.choices(b'<>/"{}[],=$&!-\n\x1d\x1e\x1f\x00 a1', k=size))
    middle, skipped = chance.choice([(b"", size), (noise, size), (noise, 0), (b"<!--", 0)])
    return data[:at] + middle + data[at + skipped :]


@pytest.mark.parametrize("name", SAMPLES)
def test_no_record_vanishes(name):
    data, options, most = SAMPLES[name]
    chance, not_refused = random.Random(name), 0
    for _ in range(1500):
        given = damaged(data, most, chance)
        try:
            parsed = read(given, options)
        except SourceError:
            continue
        not_refused += 1
        reported = sum(note.kind in ("unreadable", "not_bibliographic") for one in parsed for note in one.notes)
        assert sum(bool(one.part) for one in parsed) + reported >= COUNT, given
    assert not_refused > 750
