"""A pivot in words: its title, its figures, and what a reader must know before quoting them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mappings.profile import Profile
from portal.analysis.dimensions import Dimension
from portal.analysis.drilldown import Drilldown
from portal.analysis.pivot import THIN, Pivot, Row
from portal.analysis.pivot_request import AVERAGES, PivotRequest
from portal.i18n import _, and_list, ngettext, number, record_count, translated
from portal.search.state import SearchState

_MAX_NAMES_IN_TITLE = 70  # Letters.


class Note(NamedTuple):
    text: str  # Words between <a> and </a> link to the records of `state`.
    state: SearchState | None = None
    of_the_table: bool = False  # A chart by itself does without it.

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
    return _("of %(total)s", total=number(row.total.units))


def count_text(count: int, request: PivotRequest) -> str:
    return ngettext("%(count)s work", "%(count)s works", count) if request.unit == "work" else record_count(count)


def interval_text(interval: tuple[float, float], measure: str) -> str:
    return _("%(low)s to %(high)s", low=figure_text(interval[0], measure), high=figure_text(interval[1], measure))


def describe_figure(text: str, request: PivotRequest, count: int, total: int) -> str:
    if request.measure == "shares":
        return _("%(share)s, %(part)s of %(whole)s", share=text, part=number(count), whole=count_text(total, request))
    if request.measure == "counts":
        return count_text(count, request)
    return _("%(figure)s in %(records)s", figure=text, records=count_text(count, request))


def title_of(request: PivotRequest) -> str:
    first, second = request.rows, request.columns
    if second and request.measure == "shares":
        return _share_title(request, _columns_name(second))
    subject = _measure_name(request) or (_("Works") if request.unit == "work" else _("Records"))
    if second:
        first, second = (first, second) if first.is_time or second.searches else (second, first)
        names = _columns_name(second)
        subject = _("%(figure)s: %(label)s", figure=subject, label=names) if request.measured else names
    by_time = {"decade": _("%(what)s by decade", what=subject), "year": _("%(what)s by year", what=subject)}
    if second and not (first.is_time or second.searches):
        return _("%(rows)s against %(columns)s", rows=subject, columns=first.label)
    return by_time.get(first.path) or _("%(what)s by %(label)s", what=subject, label=first.label)


def _share_title(request: PivotRequest, what: str) -> str:
    by_time = {
        "decade": _("%(what)s as a share of each decade", what=what),
        "year": _("%(what)s as a share of each year", what=what),
    }
    return by_time.get(request.rows.path) or _(
        "%(what)s as a share of each “%(label)s”", what=what, label=request.rows.label
    )


def _columns_name(dimension: Dimension) -> str:
    names = and_list(f"“{one.label}”" for one in dimension.searches)
    return names if 0 < len(names) <= _MAX_NAMES_IN_TITLE else dimension.label


def _measure_name(request: PivotRequest) -> str:
    label = request.measured.label if request.measured else ""
    names = {"mean": _("%(label)s (mean)", label=label), "median": _("%(label)s (median)", label=label)}
    return names.get(request.measure, label)


def unit_of(request: PivotRequest, profile: Profile) -> str:
    """What the figures are."""
    if request.measured:
        return (
            _("Sum of %(label)s", label=request.measured.label) if request.measure == "sum" else _measure_name(request)
        )
    if request.measure == "instances":
        return _("Number of entries under %(group)s", group=translated(profile.label(request.instance_group)))
    if request.unit == "work":
        shares = _("Share of each row's works") if request.columns else _("Share of the works counted")
        return _("Number of works") if request.measure == "counts" else shares
    shares = _("Share of each row's records") if request.columns else _("Share of the records counted")
    return _("Number of records") if request.measure == "counts" else shares


def denominators_of(pivot: Pivot) -> str:
    """For a chart that travels without its table."""
    rows = [
        f"{row.category.label}: {number(row.total.units)}" for row in pivot.rows if row.category and row.total.units
    ]
    shares = pivot.request.measure == "shares" and pivot.column_axis
    return _("Denominators: %(rows)s.", rows="; ".join(rows)) if shares and rows else ""


def notes_on(pivot: Pivot, profile: Profile) -> list[Note]:
    return [
        *_denominator(pivot, profile),
        *_without_values(pivot),
        *map(Note, _counting(pivot)),
        *_uncertainty(pivot),
        *_cuts(pivot),
        *_doubles(pivot),
    ]


def _denominator(pivot: Pivot, profile: Profile) -> Iterator[Note]:
    request, total = pivot.request, pivot.overall.total.records
    if request.unit == "work":
        works = count_text(pivot.overall.total.units, request)
        text = ngettext(
            "%(works)s counted, in <a>%(count)s record</a>.",
            "%(works)s counted, in <a>%(count)s records</a>.",
            total,
            works=works,
        )
        yield Note(text, pivot.counted)
        yield Note(
            _("A work counts once in each cell that any of its records is in. A record with no work is its own.")
        )
    else:
        yield Note(
            ngettext("<a>%(count)s record</a> counted.", "<a>%(count)s records</a> counted.", total), pivot.counted
        )
    if request.measure == "shares" and request.columns:
        yield Note(_("The denominator of a share is all its row's records, even those with no value."))
    elif request.measure == "shares":
        yield Note(_("The denominator of a share is all of them, even those with no value."))
    for facet, count, state in pivot.unexamined:
        text = ngettext(
            "<a>%(count)s record</a> counted is not marked “%(label)s”, so it may have unrecorded features.",
            "<a>%(count)s records</a> counted are not marked “%(label)s”, so they may have unrecorded features.",
            count,
            label=translated(profile.label(facet)),
        )
        yield Note(text, state)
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
    lacking = {request.rows: pivot.unplaced, request.columns: pivot.overall.missing, request.measured: pivot.unmeasured}
    for one, count in lacking.items():
        if one and count and request.unit == "work" and not one.searches:
            yield Note(
                _(
                    "Counted, with no value for “%(label)s”: %(works)s.",
                    label=one.label,
                    works=count_text(count, request),
                )
            )
        elif one and count and not one.searches:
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
    elif request.measure in AVERAGES:
        yield _("An average is of the numbers that are given. A missing number does not count as nought.")
    elif request.measured_group and any(one.group == request.measured_group for one in request.dimensions):
        yield _("A sum takes in only the entries that belong to its cell.")
    elif request.measured:
        yield _("A record adds its whole amount to each cell that it is in.")
    elif any(one.group for one in request.dimensions):
        yield _("The figures count records, not entries (instances): a record counts once in a cell.")
    if request.measure in AVERAGES and request.unit == "work":
        yield _("A work's number is the mean of its records' numbers in the cell.")
    if len(request.searches) > 1:
        yield _("Each search is counted by itself, so a record can be in several columns.")
    if request.all_compared:
        yield _("Only rows that have every one of the chosen columns are shown.")


def _uncertainty(pivot: Pivot) -> Iterator[Note]:
    request = pivot.request
    if request.intervals and request.measure == "shares":
        yield Note(
            _(
                "The ranges are 95%% Wilson intervals: they show how far chance alone could move a share of so few "
                "books, but a collection is no random sample, and they say nothing of what it leaves out."
            )
        )
    elif request.intervals:
        yield Note(_("The ranges run from the first quartile to the third: the middle half of the numbers."))
    daggered = request.columns or request.measure in ("shares", *AVERAGES)
    if daggered and any(pivot.is_thin(row) or pivot.is_unsteady(row, None) for row in pivot.rows):
        text = _("† marks what is thin: it rests on fewer than %(count)s records, so read it with care.", count=THIN)
        yield Note(text, of_the_table=True)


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
        if axis.chosen and not axis.dimension.searches:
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
        if axis.tied:
            text = ngettext(
                "%(count)s value of “%(label)s” that is left out has as much as the last one shown.",
                "%(count)s values of “%(label)s” that are left out have as much as the last one shown.",
                axis.tied,
                label=axis.dimension.label,
            )
            texts.append(text)
    return [Note(text, of_the_table=True) for text in dict.fromkeys(texts)]
