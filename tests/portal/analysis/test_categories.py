from hypothesis import given, settings
from hypothesis import strategies as st

from portal.analysis.categories import decades, numbers, years
from portal.analysis.charts.marks import scale_for
from portal.analysis.wording import figure_text

NUMBERS = (
    st.integers(-(10**12), 10**12) | st.floats(-1e9, 1e9).map(lambda number: round(number, 6)) | st.integers(0, 50)
)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.dictionaries(NUMBERS, st.integers(1, 1000), min_size=21, max_size=40))
def test_every_number_is_in_exactly_one_of_a_few_ranges(records):
    categories = numbers(records)
    assert len({category.value for category in categories}) == len(categories) <= 20
    assert all(sum(low <= number <= high for _, (low, high), *_ in categories) == 1 for number in records)


def test_a_long_tail_does_not_squeeze_the_rest_into_one_range():
    labels = [category.value for category in numbers(dict.fromkeys([*range(1, 300), 90_000], 1))]
    assert (labels[0], labels[-1]) == ("0–19", "300 and over")


def test_odd_dates_are_kept_without_filling_the_ages_between():
    assert [category.value for category in years([1790, 17900])] == ["1790", "17900"]
    assert [category.value for category in decades(["1010s", "Undated", "990s"])] == [
        "990s",
        "1000s",
        "1010s",
        "Undated",
    ]


def test_rounding_never_makes_some_none_or_most_all():
    shares = [0, 0.001, 0.125, 0.145, 0.999, 1, None]
    assert [figure_text(share, "shares") for share in shares] == ["0%", "<1%", "13%", "15%", ">99%", "100%", "–"]
    assert [figure_text(total, "sum") for total in (0, 22.5, 1200, 0.004)] == ["0", "22.5", "1,200", "0.004"]


def test_a_scale_starts_from_nought_and_never_splits_a_record():
    assert scale_for([1, 2], "counts") == [0, 1, 2]
    assert scale_for([-7, 12], "sum") == [-10, -5, 0, 5, 10, 15]
    assert scale_for([1.0], "shares") == [0, 0.2, 0.4, 0.6, 0.8, 1]
