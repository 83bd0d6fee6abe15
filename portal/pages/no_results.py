"""Alternatives to a search that found nothing."""

from typing import NamedTuple

from portal.catalogue import Catalogue
from portal.search.chips import Chip, chips_of
from portal.search.results import totals
from portal.search.state import SearchState
from portal.search.suggestions import did_you_mean, one_word_fewer

_MAX_TRIED = 12


class Alternatives(NamedTuple):
    spellings: list[tuple[SearchState, int]]
    shorter: list[tuple[str, SearchState, int]]  # Each with the word that it leaves out.
    drops: list[tuple[Chip, int]]  # Each part of the search whose removal gives records, with how many.
    in_texts: int  # How many records the words would find in the full texts.


def find_alternatives(catalogue: Catalogue, state: SearchState) -> Alternatives:
    chips = chips_of(state, catalogue.profile)[:_MAX_TRIED]
    *counts, in_texts = totals(catalogue, [*(chip.without for chip in chips), state.changed(in_text=True)])
    drops = [(chip, count) for chip, count in zip(chips, counts, strict=True) if count]
    return Alternatives(did_you_mean(catalogue, state), one_word_fewer(catalogue, state), drops, in_texts)
