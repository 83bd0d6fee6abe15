import pytest

from records.cleaning.collation_formulas import leaves, sheets


@pytest.mark.parametrize(
    ("formula", "count"),
    [
        ("A-Z⁴", 92),
        ("A-Z^4 Aa-Cc^4", 104),
        ("A-U⁸", 160),
        ("π² [A]⁴ ¶-3¶⁶ χ1", 25),
        ("A-C⁸ᐟ⁴", 20),
        ("²a–c²", 6),
        ("A⁸(-A1) B⁴", None),
        ("C-A⁴", None),
        ("A-W⁴", None),
        ("", None),
    ],
)
def test_leaves(formula, count):
    assert leaves(formula) == count


@pytest.mark.parametrize(
    ("text", "count"),
    [("quarto in eights: A-2T⁸ 2V⁴", 85), ("4to: ²A-L⁸ M²", 22.5), ("folio in sixes: A-B⁶", 6), ("A-B⁶", None)],
)
def test_sheets(text, count):
    assert sheets(text) == count
