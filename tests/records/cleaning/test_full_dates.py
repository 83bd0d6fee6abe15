import pytest

from records.cleaning import full_dates
from tests.records.cleaning.samples import fixed, marc


@pytest.mark.parametrize(
    ("text", "date"),
    [
        ('"May 29, 1925"--Cover.', "1925-05-29"),
        ("Sept. 3d, [1892]", "1892-09-03"),
        ("15 October 1877", "1877-10-15"),
        ("Oct., 1860", "1860-10"),
        ("19250327", "1925-03-27"),
        ("1925-02-30", None),
        ("1861-65", None),
        ("1861", None),
    ],
)
def test_full_dates(text, date):
    assert full_dates.full_date(text) == date


def test_entry_dates():
    dates = map(full_dates.entry_date, ["170928", "981231", "991301", "000000", "||||||"])
    assert list(dates) == ["2017-09-28", "1998-12-31", None, None, None]


@pytest.mark.parametrize(
    ("lines", "date"),
    [
        ([fixed("e19250327")], "1925-03-27"),
        ([fixed("e192503  ")], "1925-03"),
        (["260 __ $cMarch 27, 1925."], "1925-03-27"),
        (["264 _1 $c1925.", '500 __ $a"March 27, 1925"--Cover.'], "1925-03-27"),
        (["264 _1 $c1925.", '500 __ $a"March 27, 1908"--Caption.'], "1925"),
        (["264 _1 $c1925.", "500 __ $aAdvertises the issue of April 3, 1925."], "1925"),
        (["264 _1 $c[192-?]"], None),
    ],
)
def test_the_fullest_date_within_the_year(lines, date):
    assert full_dates.issue_date(marc(*lines)) == date


@pytest.mark.parametrize(
    ("life", "date", "posthumous"),
    [
        ("1862-1923", "1924", True),
        ("1862-1923,", "1923", False),
        ("1862-1923", "[193-?]", True),
        ("1862-1923", "[192-?]", None),
        ("d. 1657", "1700", True),
        ("384-322 eKr", "1990", True),
        ("1967-", "2020", False),
        ("1850-", "2020", None),
        ("1850-?", "1900", None),
        ("fl. 1577-1596", "1600", None),
        ("", "1900", None),
        ("1862-1923", "s.a.", None),
    ],
)
def test_posthumous(life, date, posthumous):
    assert full_dates.posthumous(marc(f"100 1_ $aName$d{life}", f"260 __ $c{date}")) is posthumous
