import random
import re

import pytest

from records.formats import marcxml, marcxml_fast
from records.raw import Raw

RECORD = """<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000uu 4500</leader>
  <controlfield tag="001">a&amp;1</controlfield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Prévost, code="b"> abbé</subfield></datafield>
  <datafield ind1="1" ind2="0"  tag="245" >
    <subfield code="a">&lt;Tom&gt; &amp;amp; &quot;Jerry&apos;s&quot; [tale]</subfield>
    <subfield code="b"></subfield>
    <subfield code="c"> two
lines </subfield>
  </datafield>
</record>"""
PIECES = [
    *(bytes([byte]) for byte in b"<>&\"'/=: \t\r\n\x00\x0b\x1f\x7f\xe9a1"),
    *(text.encode() for text in ("\r\n", "\x85", "\xa0", "\u2028", "\ufffe", "\uffff", "٣", "😀")),
    *(b"]]>", b"<![CDATA[<]]>", b"<!-- c -->", b"<?pi?>", b"&#13;", b"&#x41;", b"&amp;", b"&nbsp;", b"\xed\xa0\x80"),
    *(b"<i>x</i>", b"<leader>x</leader>", b'<subfield code="z"/>', b' tag="500"', b' x:y="z"', b"</record>"),
]
CONTEXTS = [b'xmlns:marc="urn:m"', b'xmlns:marc="urn:m"', b"", b'xmlns:marc="urn:m" broken']


def prefixed(prefix):
    return re.sub(r"<(/?)(?=\w)", rf"<\1{prefix}", RECORD).encode()


def mutated(data, chance):
    for _ in range(chance.randint(1, 2)):
        at, other = chance.randrange(len(data)), chance.randrange(len(data))
        piece = chance.choice([b"", data[other : other + 40], *chance.choices(PIECES, k=6)])
        data = data[:at] + piece + data[at + chance.choice([0, 0, 0, 1, 1, 12]) :]
    return data


@pytest.mark.parametrize("prefix", ["", "marc:"])
@pytest.mark.parametrize("line_end", [b"\n", b"\r\n", b"\r"])
def test_a_clean_record_is_read_without_a_tree(prefix, line_end):
    raw = Raw("marcxml", prefixed(prefix).replace(b"\n", line_end), "a.xml", 1, CONTEXTS[0])
    marc = marcxml_fast.read(raw.data, raw.context)
    assert marc == marcxml.parse_tree(raw).part.data
    assert marc.values("245", "a") == ['<Tom> &amp; "Jerry\'s" [tale]']


@pytest.mark.parametrize("prefix", ["", "marc:"])
def test_whatever_is_read_without_a_tree_is_read_as_the_parser_reads_it(prefix):
    chance, clean, taken = random.Random(prefix), prefixed(prefix), 0
    for _ in range(20_000):
        raw = Raw("marcxml", mutated(clean, chance), "a.xml", 1, chance.choice(CONTEXTS))
        if marcxml_fast.read(raw.data, raw.context):
            taken += 1
            assert marcxml.parse(raw) == marcxml.parse_tree(raw), raw
    assert 500 < taken < 10_000
