"""A pivot in words: its title, its figures, and what a reader must know before quoting them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mappings.profile import Profile
from portal.analysis.drilldown import Drilldown
from portal.analysis.pivot import THIN, Pivot, Row
from portal.analysis.pivot_request import PivotRequest
from portal.i18n import _, ngettext, number, record_count, translated
from portal.search.state import SearchState


class Note(NamedTuple):
    text: str  # Words between <a> and </a> link to the records of `state`.
    state: SearchState | None = None

    @property
    def parts(self) -> list[str]:
        """The words before the link, in it and after it."""
        return re.split("</?a>", self.text, maxsplit=2) if self.state else [self.text, "", ""]

    @property
    def plain(self) -> str:
        return "".join(self.parts)


def figure_text(figure: float | None, measure: str) -> str:
    if figure is None:
        return "–"
    if measure != "shares":
        rounded = round(figure, 2) if abs(figure) >= 1 else float(f"{figure:.3g}")
        return number(int(rounded) if rounded == int(rounded) else rounded)
    # Rounding never turns some into none, or most into all.
    return "<1%" if 0 < figure < 0.01 else ">99%" if 0.99 < figure < 1 else f"{int(figure * 100 + 0.5 + 1e-9)}%"


def denominator_text(row: Row) -> str:
    return _("of %(total)s", total=number(row.total.records))


def describe_figure(text: str, measure: str, count: int, total: int) -> str:
    if measure == "shares":
        values = {"share": text, "part": number(count)}
        return ngettext(
            "%(share)s, %(part)s of %(count)s record", "%(share)s, %(part)s of %(count)s records", total, **values
        )
    if measure == "counts":
        return record_count(count)
    return ngettext("%(figure)s in %(count)s record", "%(figure)s in %(count)s records", count, figure=text)


def title_of(request: PivotRequest) -> str:
    first, second = request.rows, request.columns
    subject = request.sum.label if request.sum else _("Records")
    if second:
        first, second = (first, second) if first.is_time else (second, first)
        subject = second.label
    by_time = {"decade": _("%(what)s by decade", what=subject), "year": _("%(what)s by year", what=subject)}
    if second and not first.is_time:
        return _("%(rows)s against %(columns)s", rows=subject, columns=first.label)
    return by_time.get(first.path) or _("%(what)s by %(label)s", what=subject, label=first.label)


def unit_of(request: PivotRequest, profile: Profile) -> str:
    """What the figures are."""
    if request.sum:
        return _("Sum of %(label)s", label=request.sum.label)
    if request.measure == "instances":
        return _("Number of entries under %(group)s", group=translated(profile.label(request.instance_group)))
    if request.measure == "counts":
        return _("Number of records")
    return _("Share of each row's records") if request.columns else _("Share of the records counted")


def notes_on(pivot: Pivot, profile: Profile) -> list[Note]:
    return [
        *_denominator(pivot, profile),
        *_without_values(pivot),
        *map(Note, _counting(pivot)),
        *_cuts(pivot),
        *_doubles(pivot),
    ]


def _denominator(pivot: Pivot, profile: Profile) -> Iterator[Note]:
    request, total = pivot.request, pivot.overall.total.records
    yield Note(ngettext("<a>%(count)s record</a> counted.", "<a>%(count)s records</a> counted.", total), pivot.counted)
    if request.measure == "shares" and request.columns:
        yield Note(_("The denominator of a share is all its row's records, even those with no value."))
    elif request.measure == "shares":
        yield Note(_("The denominator of a share is all of them, even those with no value."))
    for facet, count, state in pivot.left_out:
        label = translated(profile.label(facet))
        text = ngettext(
            "<a>%(count)s record</a> left out, because only records with “%(label)s: Yes” could have these features.",
            "<a>%(count)s records</a> left out, because only records with “%(label)s: Yes” could have these features.",
            count,
            label=label,
        )
        yield Note(text, state) if count else Note(_("None is left out: every one has “%(label)s: Yes”.", label=label))


def _without_values(pivot: Pivot) -> Iterator[Note]:
    request = pivot.request
    lacking = {request.rows: pivot.unplaced, request.columns: pivot.overall.missing, request.sum: pivot.unsummed}
    for one, count in lacking.items():
        if one and count:
            text = ngettext(
                "<a>%(count)s record</a> counted has no value for “%(label)s”.",
                "<a>%(count)s records</a> counted have no value for “%(label)s”.",
                count,
                label=one.label,
            )
            yield Note(text, Drilldown(pivot).without(one))


def _counting(pivot: Pivot) -> Iterator[str]:
    request = pivot.request
    for label in dict.fromkeys(one.label for one in request.dimensions if one.several):
        yield _(
            "A record can have several values for “%(label)s”. It then counts in several cells, "
            "which can add up to more than the whole.",
            label=label,
        )
    if request.same_instance:
        yield _(
            "Row and column are read from the same entry under %(group)s.", group=translated(request.rows.labels[0])
        )
    if request.measure == "instances":
        yield _("The figures count entries (instances), not records: one record can have many.")
    elif request.sum and request.sum.group and any(one.group == request.sum.group for one in request.dimensions):
        yield _("A sum takes in only the entries that belong to its cell.")
    elif request.sum:
        yield _("A record adds its whole amount to each cell that it is in.")
    elif any(one.group for one in request.dimensions):
        yield _("The figures count records, not entries (instances): a record counts once in a cell.")
    if request.all_compared:
        yield _("Only rows that have every one of the chosen columns are shown.")
    if any(pivot.base(row).thin for row in pivot.rows) and (request.columns or request.measure == "shares"):
        yield _(
            "† marks what is thin: it rests on fewer than %(count)s records, so read its shares with care.", count=THIN
        )


def _doubles(pivot: Pivot) -> Iterator[Note]:
    pairs = {
        frozenset((value, others[0].value)): (value, others[0].value)
        for value, others in reversed(pivot.doubles.items())
    }
    examples = [_("“%(one)s” and “%(other)s”", one=one, other=other) for one, other in reversed(pairs.values())]
    if examples:
        text = ngettext(
            "%(count)s leading value may be the same as another that is counted apart: %(examples)s.",
            "%(count)s leading values may be the same as others that are counted apart, such as %(examples)s.",
            len(examples),
            examples="; ".join(examples[:3]),
        )
        yield Note(text)


def _cuts(pivot: Pivot) -> list[Note]:
    texts = []
    for axis in filter(None, (pivot.row_axis, pivot.column_axis)):
        values = {"label": axis.dimension.label, "shown": number(len(axis.categories)), "all": number(axis.available)}
        if axis.chosen:
            texts.append(
                _("Only the chosen values of “%(label)s” are shown. The totals still include the rest.", **values)
            )
        elif axis.cut:
            texts.append(
                _(
                    "The table shows the leading %(shown)s of %(all)s values of “%(label)s”. "
                    "The totals still include the rest.",
                    **values,
                )
            )
    return list(map(Note, dict.fromkeys(texts)))
