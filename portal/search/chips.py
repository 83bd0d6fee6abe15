"""Describes a search as chips: a label and a value for each part that can be removed."""

from typing import NamedTuple

from mappings.profile import Profile
from portal.i18n import _, ngettext, translated
from portal.search.state import Filter, Range, SearchState
from portal.search.syntax import describe_condition


class Chip(NamedTuple):
    label: str
    value: str
    without: SearchState


def chips_of(state: SearchState, profile: Profile) -> list[Chip]:
    chips = []
    if state.q:
        label = _("Words, with full texts") if state.in_text else _("Words")
        chips.append(Chip(label, state.q, state.changed(q="")))
    for one in state.filters:
        chips.append(
            Chip(translated(profile.label(one.facet)), _describe_filter(one, state), state.without_filter(one))
        )
    for span in state.ranges:
        label = translated(profile.label(span.field))
        chips.append(Chip(label, _describe_range(span), state.with_range(span.field, None, None)))
    for text in state.where:
        others = tuple(other for other in state.where if other != text)
        chips.append(Chip(*describe_condition(text, profile), state.changed(where=others)))
    if state.ids:
        chosen = ngettext("%(count)s chosen", "%(count)s chosen", len(state.ids))
        chips.append(Chip(_("Selection"), chosen, state.changed(ids=())))
    return chips


def describe_search(state: SearchState, profile: Profile) -> str:
    return "; ".join(f"{chip.label}: {chip.value}" for chip in chips_of(state, profile)) or _("All records")


def _describe_filter(one: Filter, state: SearchState) -> str:
    if one.mode in ("has", "missing"):
        return _("any value") if one.mode == "has" else _("no value")
    if one.mode == "not":
        return _("not %(value)s", value=one.value)
    if state.chosen(one.facet, one.mode)[0] == one.value:
        return one.value
    return _("or %(value)s", value=one.value) if one.mode == "any" else _("and %(value)s", value=one.value)


def _describe_range(one: Range) -> str:
    if one.low is None or one.high is None:
        return _("up to %(high)s", high=one.high) if one.low is None else _("from %(low)s", low=one.low)
    return str(one.low) if one.low == one.high else f"{one.low}–{one.high}"
