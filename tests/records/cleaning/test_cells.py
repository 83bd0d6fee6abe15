import pytest

from records.cleaning.cells import list_cell, number, plain_figures, undouble_quotes


@pytest.mark.parametrize(
    ("cell", "items"),
    [
        ("['Ink', 'Lane, William ']", ["Ink", "Lane, William"]),
        ("""["Bates' will", u'caf\\xe9', '']""", ["Bates' will", "café"]),
        ("""[""Bates' will"", 'Ink']""", ["Bates' will", "Ink"]),
        ("[]", []),
        ("[Illegible]", ["[Illegible]"]),
    ],
)
def test_list_cell(cell, items):
    assert [item.strip('"') for item in list_cell(cell)] == items


def test_plain_figures():
    assert {plain_figures(text) for text in ("01200", "1200.0", "1.2E+03", "1,200", "１２００")} == {"1200"}
    for kept in ("12a", "1.5", "1.000", "1E5", "9.93697E+14"):
        assert plain_figures(kept) == kept


def test_undouble_quotes():
    assert undouble_quotes('Signed ""A Lady""."') == 'Signed "A Lady".'
    assert undouble_quotes('Signed "A Lady"') == 'Signed "A Lady"'


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1,203.8 k/e", 1203.8),
        ("22,5", 22.5),
        ("22½", 22.5),
        ("22 1/2", 22.5),
        ("85", 85),
        ("1,203", "1,203"),
        ("x", "x"),
    ],
)
def test_number(text, value):
    assert number(text) == value


def test_a_word_can_multiply_a_number():
    texts = ["1.5 million", "2,5 Mio.", "3 thousand copies", "12k", "1,203.8 k/e", "5 miles", "2 m"]
    assert list(map(number, texts)) == [1_500_000, 2_500_000, 3000, 12_000, 1203.8, 5, 2]
