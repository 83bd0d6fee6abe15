import re
import unicodedata

import pytest

from records.errors import SourceError
from records.formats import iso2709
from tests.records.sources.books import BOOKS, FILES, IDS, fields, ids, note_kinds, read, source_of, title

TEXT = FILES["mrk"](BOOKS)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("caf{eacute} caf{acute}e caf{E2}e caf{U+00E9}", "café café café café"),
        ("{Lstrok}{copy}{dollar}{lcub}x{rcub} {sic}", "Ł©${x} {sic}"),
        ("C:\\books", "C:\\books"),
    ],
)
def test_mnemonics(written, meant):
    [parsed] = read(f"=LDR  {BOOKS[0].leader}\n=245  10$a{written}\n".encode())
    assert unicodedata.normalize("NFC", title(parsed)) == meant


def test_a_wrapped_line_is_joined():
    parsed = read(TEXT.replace(b" du port", b"\r\ndu port"))[0]
    assert (title(parsed), note_kinds(parsed)) == ("Le café du port", {"repaired"})


@pytest.mark.parametrize("text", [TEXT.replace(b"\r\n\r\n", b"\r\n"), TEXT.replace(b"\r\n", b"\n\n"), TEXT.rstrip()])
def test_empty_lines_make_no_difference(text):
    assert fields(read(text)) == [record.fields for record in BOOKS]


def test_records_without_leaders_stay_apart():
    assert ids(read(b"\n".join(line for line in TEXT.split(b"\n") if not line.startswith(b"=LDR")))) == IDS


def test_true_lengths_show_a_cut_inside_a_subfield():
    measured = [record._replace(leader=iso2709.write(record).data[:24].decode()) for record in BOOKS]
    with pytest.raises(SourceError, match=r"inside record 3.*cut short"):
        read(FILES["mrk"](measured)[:-6])


def test_without_lengths_a_possible_cut_is_a_warning():
    source = source_of(TEXT[:-6])
    assert len(list(source.raws())) == 3
    assert "check that record 3 is whole" in source.warnings[0]


@pytest.mark.parametrize("rest", [b"", b"=001  b4\r\n=100  1\\$aToll"])
def test_a_last_record_that_stops_before_its_title_is_a_cut(rest):
    with pytest.raises(SourceError, match=r"inside record 4.*cut short"):
        read(TEXT + b"=LDR  00000nam a2200000 a 4500\r\n" + rest)


def test_no_break_spaces_after_the_tags():
    pasted = re.sub(r"(?m)^(=...)  ", "\\1\xa0 ", TEXT.decode())
    assert fields(read(pasted.encode())) == fields(read(TEXT))
