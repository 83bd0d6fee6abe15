import pytest

from portal.search.syntax.spelling import Spellings

forms = Spellings({}).forms


@pytest.mark.parametrize(
    "pair",
    ["heroic heroick", "humorous humourous", "countess countesse", "distressed distrest", "distress distrest",
     "blessed blest", "mixed mixt", "stopped stopt"],
)  # fmt: skip
def test_a_rule_bridges_both_ways(pair):
    modern, old = pair.split()
    assert old in forms(modern)
    assert modern in forms(old)


@pytest.mark.parametrize("pair", ["guessed guest", "passed past", "missed mist", "rapped rapt", "four for"])
def test_different_words_stay_apart(pair):
    one, other = pair.split()
    assert other not in forms(one)
    assert one not in forms(other)
