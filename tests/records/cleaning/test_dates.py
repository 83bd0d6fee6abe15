import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from records.cleaning.dates import decade, year


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1795.", 1795),
        ("[1795?]", 1795),
        ("c2009.", 2009),
        ("©2015", 2015),
        ("2003, c2001.", 2003),
        ("[ca. 1760]", 1760),
        ("1819-1820.", 1819),
        ("1991-", 1991),
        ("14 Aug. 1462.", 1462),
        ("17[95]", 1795),
        ("[1]795", 1795),
        ("1741 [i.e. 1740]", 1740),
        ("MDCLXXI [i.e. 1771]", 1771),
        ("1793 [1795]", 1795),
        ("1721/2", 1722),
        ("1999/2000", 1999),
        ("5740 [1979]", 1979),
        ("2565 (2022)", 2022),
        ("1328 [H.] = 1910 [M.]", 1910),
        ("M,DCC,XCV.", 1795),
        ("M DCC XCV", 1795),
        ("M.DCC.LXXIIII.", 1774),
        ("mdccxij", 1712),
        ("M,DCC,LXXXVIII.-M,DCC,XC.", 1788),
        ("MDCCXC[V]", 1795),
        ("MDCCXLIIX", 1748),
        ("CIC.IC.CXL", 1640),
        ("1796 [i.e. 97]", 1797),
        ("No. 1234, 1790", 1790),
        ("١٩٩٩", 1999),
        ("MCCCCLXXXX", 1490),
        ("CIƆ IƆ CC XX", 1720),
        ("Printed in the year MDCCXLIX. In six volumes", 1749),
    ],
)
def test_a_year_is_read(text, expected):
    assert (year(text), decade(text)) == (expected, f"{expected // 10}0s")


@pytest.mark.parametrize(
    "text", ["176u", "[176-?]", "176?", "176...?", "[176 ]", "[1760s]", "[1761 or 1762]", "[between 1760 and 1765]"]
)
def test_a_decade_has_no_year(text):
    assert (year(text), decade(text)) == (None, "1760s")


@pytest.mark.parametrize(
    "text",
    [
        *("[16--?]", "1---?", "9999", "2564", "s.a.", "[n.d.]", "", "12345", "1370 H.", "[between 1758 and 1763]"),
        *("[1769 or 70]", "[not before 1760]", "before August 1456]", "John Smith, M.D.", "Mix", "[1800s]", "MDDCXXI"),
    ],
)
def test_no_date_is_invented(text):
    assert (year(text), decade(text)) == (None, None)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.integers(1501, 1999), st.sampled_from(["", ".", ",", " ", ". "]))
def test_any_roman_year(number, divider):
    parts = [
        "M",
        ["D", "DC", "DCC", "DCCC", "CM"][number // 100 - 15],
        ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"][number // 10 % 10],
        ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"][number % 10],
    ]
    assert year(divider.join(filter(None, parts)) + ".") == number
