import io

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from portal.export.delimited import lines
from tests.portal.export.reading import cells, values

PIECES = [*" |\\nrtu'\"=+-@,\t\n\r\x00\x1f\x85\u2028\ufeff\xa0＝aé", " | ", "u001f", "\\|"]
TEXTS = st.lists(st.sampled_from(PIECES), min_size=1, max_size=7).map("".join)


@settings(max_examples=300, deadline=None, database=None)
@given(st.lists(st.lists(TEXTS, max_size=3), min_size=1, max_size=3), st.sampled_from("\t,"))
def test_any_row_is_one_line_that_reads_back_and_holds_no_formula(row, separator):
    data = b"".join(lines(["h"] * len(row), [row], separator))
    assert len(data.decode().splitlines()) == 2
    [_, written] = cells(data, separator)
    assert [values(cell) for cell in written] == row
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in written)


def test_ordinary_text_and_numbers_are_left_alone():
    row = ["'Tis so", "a|b", r"C:\Users", -44, 1.5, [1, 2], [-3], None, ["x", "y"]]
    [_, written] = cells(b"".join(lines(list("abcdefghi"), [row])))
    assert written == ["'Tis so", "a|b", r"C:\Users", "-44", "1.5", "1 | 2", "-3", "", "x | y"]


@pytest.mark.parametrize("separator", ["\t", ","])
def test_pandas_needs_no_options_for_quotes_or_the_byte_order_mark(separator):
    texts = ['"Opens with a quote', 'has "one" inside', "a, b", ""]
    data = b"".join(lines(["text"], [[text] for text in texts], separator))
    assert data.startswith(b"\xef\xbb\xbf")
    assert list(pd.read_csv(io.BytesIO(data), sep=separator, keep_default_na=False)["text"]) == texts
