"""What is asked of the Analyse page: a search, and what to count its records by."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from mappings.profile import Profile
from portal.analysis.dimensions import Dimension, dimension_named
from portal.errors import BadParameter, OverLimit
from portal.i18n import _, or_list
from portal.search.parameters import parse_state, whole_number
from portal.search.state import Params, SearchState

MEASURES = ("counts", "shares", "instances", "sum")
MAX_COMPARED = 100

_SINGLE = ("rows", "columns", "measure", "sum", "limit", "compare")
_COMPARE = "compare."  # Followed by a dimension, so that a choice outlives a swap of rows and columns.


@dataclass(frozen=True)
class PivotRequest:
    state: SearchState
    rows: Dimension
    columns: Dimension | None = None
    measure: str = "counts"
    sum: Dimension | None = None
    limit: int | None = None
    compared: tuple[tuple[str, str], ...] = ()  # Each is a dimension's path and a value.
    all_compared: bool = False  # Whether a row must have every compared value of the columns.
    listed: bool = False  # Whether each row lists its own cells, so that the limit need not cut the columns.

    @property
    def dimensions(self) -> list[Dimension]:
        return [self.rows, self.columns] if self.columns else [self.rows]

    @property
    def same_instance(self) -> bool:
        """Two columns of one group are read within an instance. A column against itself shows what goes together."""
        return bool(self.columns and self.rows.group and self.rows.group == self.columns.group) and not self.mirrored

    @property
    def mirrored(self) -> bool:
        return self.rows == self.columns

    @property
    def instance_group(self) -> str:
        """The group whose instances could be counted in place of records, if there is just one."""
        groups = {one.group for one in self.dimensions if one.group}
        return groups.pop() if len(groups) == 1 and not self.mirrored else ""

    @property
    def among(self) -> list[str]:
        return list(dict.fromkeys(one.among for one in (self.rows, self.columns, self.sum) if one and one.among))

    def chosen(self, dimension: Dimension) -> list[str]:
        return [value for path, value in self.compared if path == dimension.path and not dimension.is_ordered]

    def changed(self, **changes: Any) -> "PivotRequest":
        return replace(self, **changes)

    def own_params(self) -> Params:
        """With the search's, these parse back into this request."""
        found = [
            ("rows", self.rows.path),
            ("columns", self.columns.path if self.columns else ""),
            ("measure", "" if self.measure == "counts" else self.measure),
            ("sum", self.sum.path if self.sum else ""),
            ("limit", str(self.limit or "")),
            *((_COMPARE + path, value) for path, value in self.compared),
            ("compare", "all" if self.all_compared else ""),
        ]
        return [(name, value) for name, value in found if value]


def parse_pivot_request(params: Sequence[tuple[str, str]], profile: Profile) -> PivotRequest:
    """Without `rows`, the rows are decades."""
    state = parse_state(params, profile, {*_SINGLE, *(name for name, _value in params if name.startswith(_COMPARE))})
    given = {name: _one(params, name) for name in _SINGLE}
    if given["compare"] not in ("", "any", "all"):
        raise BadParameter("compare", _('"%(value)s" should be any or all.', value=given["compare"]))
    measure = _measure(given)
    request = PivotRequest(
        state.unpaged,
        rows=dimension_named("rows", given["rows"] or "decade", profile),
        columns=dimension_named("columns", given["columns"], profile) if given["columns"] else None,
        measure=measure,
        sum=dimension_named("sum", given["sum"], profile, numeric=True) if measure == "sum" else None,
        limit=whole_number("limit", given["limit"], 0) or None,
    )
    if measure == "instances" and not request.instance_group:
        raise BadParameter("measure", _("Entries can be counted only where the rows or columns belong to one group."))
    request = _apportion_sum(request, profile)
    request = request.changed(compared=_read_compared(params, request, profile))
    return request.changed(
        all_compared=given["compare"] == "all" and bool(request.columns and request.chosen(request.columns))
    )


def _one(params: Sequence[tuple[str, str]], name: str) -> str:
    values = {value.strip() for key, value in params if key == name} - {""}
    if len(values) > 1:
        raise BadParameter(name, _("It is given more than once. Keep one."))
    return values.pop() if values else ""


def _measure(given: dict[str, str]) -> str:
    measure = given["measure"] or ("sum" if given["sum"] else "counts")
    if measure not in MEASURES:
        raise BadParameter(
            "measure", _('"%(value)s" is not a measure. Use %(known)s.', value=measure, known=or_list(MEASURES))
        )
    if measure == "sum" and not given["sum"]:
        raise BadParameter("sum", _("Name the numeric field to add up."))
    return measure


def _apportion_sum(request: PivotRequest, profile: Profile) -> PivotRequest:
    """A sum by a facet that is drawn from a group takes the numbers of that group's matching entries."""
    if request.sum is None:
        return request
    total = profile.fields.get(request.sum.path)
    is_total = total and total.reduce == "sum" and not (total.where or total.clean)
    summed = request.sum.path if request.sum.group else total.field if total and is_total else ""
    own_group, _dot, number = summed.partition(".")
    for group in dict.fromkeys([own_group, *profile.groups]) if number else ():
        column = profile.column(path := f"{group}.{number}")
        rows, columns = (one and _within(one, group, profile) for one in (request.rows, request.columns))
        is_split = any(one and one.group == group for one in (rows, columns))
        if column and column.numeric and is_split and request.sum.group in ("", group):
            return request.changed(rows=rows, columns=columns, sum=dimension_named("sum", path, profile))
    return request


def _within(dimension: Dimension, group: str, profile: Profile) -> Dimension:
    """The group's column that a facet is drawn from, or that has its name."""
    field = profile.fields.get(dimension.path)
    drawn_from = field.field if field and not (field.where or field.clean) else ""
    for path in (drawn_from, f"{group}.{dimension.path}"):
        if path.startswith(f"{group}.") and (column := profile.column(path)) and column.facet:
            return dimension_named("rows", path, profile)
    return dimension


def _read_compared(
    params: Sequence[tuple[str, str]], request: PivotRequest, profile: Profile
) -> tuple[tuple[str, str], ...]:
    """A form carries the choices for a dimension that it has just replaced. Those are dropped."""
    found = {}
    for name, value in params:
        if name.startswith(_COMPARE) and value.strip():
            dimension = dimension_named(name, name.removeprefix(_COMPARE), profile)
            if dimension.is_ordered:
                raise BadParameter(name, _("Dates and numbers are always shown whole. Narrow the search to a range."))
            if dimension in request.dimensions:
                found[dimension.path, unicodedata.normalize("NFC", value)] = True
    if len(found) > MAX_COMPARED:
        raise OverLimit(
            "compare",
            _("Up to %(most)s values can be compared. For more, download the whole table.", most=MAX_COMPARED),
        )
    return tuple(found)
