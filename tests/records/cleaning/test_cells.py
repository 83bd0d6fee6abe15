import pytest

from records.cleaning.cells import list_cell, number, undouble_quotes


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
