import re

import pytest

from records.formats import marcxml
from tests.records.sources.books import BOOKS, FILES, LEADER, fields, ids, note_kinds, read, title

FIRST, SECOND, THIRD = (marcxml.write(record).data for record in BOOKS)


def around(second, prologue=b""):
    return read(prologue + b"<collection>" + FIRST + second + THIRD + b"</collection>")


@pytest.mark.parametrize("prefix", [b"", b"marc:", b"x:"])
def test_no_namespace_and_an_undeclared_prefix_make_no_difference(prefix):
    bare = re.sub(rb' xmlns="[^"]*"', b"", FILES["xml"](BOOKS))
    parsed = read(re.sub(rb"<(/?)(?=\w)", rb"<\1" + prefix, bare))
    assert fields(parsed) == [record.fields for record in BOOKS]
    assert not any(each.notes for each in parsed)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (b"a\x1fb", "a b"),
        (b"a&#x1B;b", "a b"),
        (b"Tom & Jerry &c.", "Tom & Jerry &c."),
        (b"1 < 2", "1 < 2"),
        (b"caf&eacute;", "café"),
        (b"&#55357;&#56832; &#xD800;", "😀 \ufffd"),
        (b"\x07<![CDATA[a & b]]>", " a & b"),
    ],
)
def test_ill_formed_text_is_repaired(written, meant):
    parsed = around(SECOND.replace("Le café du port".encode(), written))[1]
    assert (title(parsed), note_kinds(parsed)) == (meant, {"repaired"})


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (b"<![CDATA[a </record> b]]>", "a </record> b"),
        (b"a<!-- </record><record> -->b", "ab"),
        (b" An <i>odd</i> tale ", " An odd tale "),
    ],
)
def test_markup_inside_a_subfield_loses_no_text(written, meant):
    assert title(around(SECOND.replace("Le café du port".encode(), written))[1]) == meant


def test_a_record_in_a_comment_is_no_record():
    assert ids(around(b"<!--" + SECOND + b"-->")) == ["b1", "b3"]


@pytest.mark.parametrize(
    "damaged",
    [
        SECOND.replace(b"</datafield>", b""),
        SECOND.replace(b"</record>", b""),
        SECOND.replace(b"Le ", b"<!-- "),
        SECOND.replace(b"Le ", b"<![CDATA["),
        SECOND.replace(b"Le ", b"<i>" * 300 + b"</i>" * 300),
        SECOND[:-60],
        SECOND[: SECOND.index(b"ind2")],
    ],
)
def test_a_broken_record_is_skipped_alone_with_its_id(damaged):
    parsed = around(damaged)
    assert ids(parsed) == ["b1", "b3"]
    assert [(each.id, note_kinds(each)) for each in parsed if not each.part] == [("b2", {"unreadable"})]


def test_a_record_without_its_start_tag_is_still_found():
    assert fields(around(SECOND.partition(b">")[2])) == [record.fields for record in BOOKS]


def test_two_records_run_together_are_not_one_book():
    parsed = around(SECOND.replace(b"</record>", b"") + THIRD.partition(b">")[2])
    assert [note_kinds(each) for each in parsed] == [set(), {"unreadable"}, set()]


def test_entities_are_neither_fetched_nor_expanded(tmp_path):
    (tmp_path / "own.txt").write_text("fetched")
    prologue = f'<!DOCTYPE collection [<!ENTITY own "]>expanded"><!ENTITY out SYSTEM "{tmp_path.as_uri()}/own.txt">]>'
    parsed = around(SECOND.replace("Le café du port".encode(), b"&own; &out;"), prologue.encode())[1]
    assert title(parsed) == "&own; &out;"
    assert "never expanded" in parsed.notes[0].message


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (LEADER[:-1], LEADER),
        ("01013cam 2200289 4500", "01013cam  2200289   4500"),
        ("", "00000nam a2200000uu 4500"),
    ],
)
def test_a_short_leader_keeps_its_positions(written, meant):
    parsed = around(SECOND.replace(LEADER.encode(), written.encode()))[1]
    assert (parsed.part.data.leader, note_kinds(parsed)) == (meant, {"repaired"})


def test_a_field_without_a_tag_is_left_out_and_quoted():
    parsed = around(SECOND.replace(b"</record>", b'<datafield><subfield code="a">Gift</subfield></datafield></record>'))
    assert fields(parsed)[1] == BOOKS[1].fields
    assert parsed[1].notes[0].value == "Gift"


def test_missing_indicators_are_blanks_and_a_short_tag_gets_its_zeros():
    parsed = around(SECOND.replace(b'tag="245" ind1="1" ind2="0"', b'tag="42"'))
    assert fields(parsed)[1][2][:2] == ("042", "  ")


def test_a_deleted_leader_marks_the_record():
    parsed = around(SECOND.replace(b"00000nam", b"00000dam"))
    assert [(each.id, each.deleted) for each in parsed] == [("b1", False), ("b2", True), ("b3", False)]


def test_a_declared_encoding_is_used():
    text = FILES["xml"](BOOKS).decode().replace("UTF-8", "ISO-8859-2").replace("Le café", "Łódź")
    assert title(read(text.encode("iso-8859-2", "replace"))[0]) == "Łódź du port"
