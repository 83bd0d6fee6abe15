import pytest

from records.cleaning.reference_numbers import poem_numbers, stc


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("STC (2nd ed.), 11941.5", ["11941.5"]),
        ("STC 22353A; 22354.", ["22353a", "22354"]),
        ("STC (2nd ed.) 2", ["2"]),
        ("ESTC S122562", []),
        ("Wing (2nd ed.), 123", []),
    ],
)
def test_stc(text, numbers):
    assert stc(text) == numbers


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("Fr 12a; F013", ["12A", "13"]),
        ("J5 J6", ["5", "6"]),
        ("12.0", ["12"]),
        ("J1,204", ["1204"]),
        ("n/a", []),
        ("12-14", ["12-14"]),
    ],
)
def test_poem_numbers(text, numbers):
    assert poem_numbers(text) == numbers
