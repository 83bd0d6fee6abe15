import pymarc
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from lxml import etree

from records.formats import iso2709, marcjson, marcxml, mrk
from records.source import Marc
from tests.records.sources.books import BOOKS, FILES, LEADER, book, fields, read

WRITERS = {"xml": marcxml, "mrc": iso2709, "mrk": mrk, "json": marcjson, "jsonl": marcjson}
AWKWARD = [
    "$",
    "\\",
    "{dollar}",
    "{acute}",
    "&amp;",
    "&#x41;",
    "]]>",
    "</record>",
    '{"leader":',
    "=LDR  ",
    " ",
    "\t",
    '"',
]
printable = st.characters(exclude_categories=("Cs", "Cc"), exclude_characters="\ufffe\uffff")


def records(characters):
    text = st.lists(st.text(characters, max_size=6) | st.sampled_from(AWKWARD), max_size=3).map("".join)
    marks = st.sampled_from(' 019az#\\$<&"{')
    control = st.tuples(st.sampled_from(["001", "005", "008", "FMT"]), st.just(""), text.map(lambda t: [("", t)]))
    data = st.tuples(
        st.sampled_from(["010", "100", "500", "880", "999", "CAT"]),
        st.tuples(marks, marks).map("".join),
        st.lists(st.tuples(marks, text), min_size=1, max_size=3),
    )
    return st.lists(control | data, max_size=5).map(lambda more: Marc(LEADER, [*more, BOOKS[0].fields[2]]))


@seed(1)
@settings(max_examples=150, deadline=None, database=None)
@given(st.lists(records(printable), min_size=1, max_size=2))
def test_any_printable_record_survives_every_format(written):
    for name, writer in WRITERS.items():
        assert [writer.write(record).losses for record in written] == [[]] * len(written)
        assert fields(read(FILES[name](written))) == [record.fields for record in written], name


@seed(2)
@settings(max_examples=150, deadline=None, database=None)
@given(records(st.characters(max_codepoint=0x20) | st.sampled_from("\x7f\x85\u2028\ufeff\uffffé")))
def test_a_record_comes_back_changed_only_if_a_loss_was_listed(record):
    for name, writer in WRITERS.items():
        assert (fields(read(FILES[name]([record]))) != [record.fields]) == bool(writer.write(record).losses), name


def test_a_control_character_is_a_loss_in_xml():
    assert marcxml.write(book(1, "a\x07b")).losses == [
        "245 $a: XML cannot hold the character U+0007, so it became a blank."
    ]


@pytest.mark.parametrize(("size", "count", "kept", "limit"), [(9995, 1, 0, "9,999"), (9000, 12, 11, "99,999")])
def test_what_is_too_long_for_binary_is_listed_and_the_rest_is_valid(size, count, kept, limit):
    written = iso2709.write(Marc(LEADER, BOOKS[0].fields + [("505", "0 ", [("a", "x" * size)])] * count))
    assert [limit in loss for loss in written.losses] == [True]
    assert len(pymarc.Record(written.data).get_fields("505")) == kept


@pytest.mark.parametrize("writer", [iso2709, mrk])
def test_a_control_field_with_a_data_tag_is_a_loss(writer):
    assert "500" in writer.write(Marc(LEADER, [("500", "", [("", "text")])])).losses[0]


def test_other_programs_read_what_is_written():
    record = book(1, leader=LEADER.replace("m a22", "m  22"))
    assert pymarc.Record(iso2709.write(record).data)["245"]["a"] == "Le café du port"
    assert next(iter(pymarc.JSONReader(FILES["json"]([record]).decode())))["245"]["a"] == "Le café du port"


def test_marcxml_is_valid_by_its_schema(shared):
    etree.XMLSchema(file=str(shared / "data/xsd/MARC21slim.xsd")).assertValid(etree.fromstring(FILES["xml"](BOOKS)))
