"""A search, said in words, part by part."""

from typing import NamedTuple

from mappings.profile import Profile
from portal.search.state import Filter, Range, SearchState
from portal.search.syntax import describe_condition


class Chip(NamedTuple):
    label: str
    value: str
    without: SearchState


def chips_of(state: SearchState, profile: Profile) -> list[Chip]:
    chips = []
    if state.q:
        chips.append(Chip("Words, with full texts" if state.in_text else "Words", state.q, state.changed(q="")))
    chips += [Chip(*_filter_words(one, state, profile), state.removing(one)) for one in state.filters]
    for one in state.ranges:
        chips.append(Chip(profile.label(one.field), _range_words(one), state.between(one.field, None, None)))
    for text in state.where:
        others = tuple(other for other in state.where if other != text)
        chips.append(Chip(*describe_condition(text, profile), state.changed(where=others)))
    if state.ids:
        chips.append(Chip("Selection", f"{len(state.ids):,} chosen", state.changed(ids=())))
    return chips


def in_words(state: SearchState, profile: Profile) -> str:
    return "; ".join(f"{chip.label}: {chip.value}" for chip in chips_of(state, profile)) or "All records"


def _filter_words(one: Filter, state: SearchState, profile: Profile) -> tuple[str, str]:
    label = profile.label(one.facet)
    if one.mode in ("has", "missing"):
        return label, "any value" if one.mode == "has" else "no value"
    if one.mode == "not":
        return label, f"not {one.value}"
    first = state.chosen(one.facet, one.mode)[0] == one.value
    return label, one.value if first else f"{'or' if one.mode == 'any' else 'and'} {one.value}"


def _range_words(one: Range) -> str:
    if one.low is None or one.high is None:
        return f"up to {one.high}" if one.low is None else f"from {one.low}"
    return str(one.low) if one.low == one.high else f"{one.low}–{one.high}"
