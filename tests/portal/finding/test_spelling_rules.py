import pytest

from portal.search.syntax.spelling import Spellings


@pytest.mark.parametrize(
    ("modern", "early"), [("king", "kinge"), ("book", "booke"), ("discourse", "discovrse"), ("true", "trew")]
)
def test_early_spellings_are_bridged_both_ways(modern, early):
    assert early in Spellings({}).forms(modern)
    assert modern in Spellings({}).forms(early)


@pytest.mark.parametrize(
    ("word", "other"), [("sing", "singe"), ("born", "borne"), ("bell", "belle"), ("suit", "suite")]
)
def test_a_final_e_that_makes_another_word_is_not_silent(word, other):
    assert other not in Spellings({}).of(word)
    assert word not in Spellings({}).of(other)
