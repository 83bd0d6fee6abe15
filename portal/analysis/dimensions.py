"""What records can be counted by, and what can be added up."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from mappings import layout
from mappings.profile import Profile, RecordField
from portal.analysis.categories import Category
from portal.analysis.places import COORDINATES
from portal.errors import BadParameter
from portal.i18n import N_, _, translated
from portal.search.years import uncertain_ends

TIME = ("decade", "year")


class Dimension(NamedTuple):
    path: str  # A field's name, or "group.column".
    labels: tuple[str, ...]  # The profile's own: its group's, if it has one, and its own.
    help: str
    numeric: bool
    several: bool  # Whether one record can have several values.
    among: str
    searches: tuple[Category, ...] = ()  # Where its values are the reader's own searches, and not a field's.

    @property
    def label(self) -> str:
        return ": ".join(map(translated, self.labels))

    @property
    def group(self) -> str:
        return self.path.rpartition(".")[0]

    @property
    def column(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def field(self) -> str:
        return layout.exact_field(self.path)

    @property
    def is_time(self) -> bool:
        return self.path in TIME

    @property
    def is_ordered(self) -> bool:
        """Whether its values have an order of their own. Such an axis is never cut short."""
        return self.is_time or self.numeric


def dimensions_of(profile: Profile) -> dict[str, Dimension]:
    paths = [*TIME, *profile.facets, *profile.columns]
    return {path: found for path in paths if (found := _dimension(path, profile))}


def dimension_named(parameter: str, path: str, profile: Profile, numeric: bool = False) -> Dimension:
    found = _dimension(path, profile)
    if not found or (numeric and not found.numeric):
        known = [name for name, one in dimensions_of(profile).items() if one.numeric or not numeric]
        problem = (
            _('"%(name)s" is not a numeric field.', name=path)
            if numeric
            else _('"%(name)s" is not a facet, a numeric field or a group\'s facet column.', name=path)
        )
        hints = [_('Did you mean "%(name)s"?', name=name) for name in get_close_matches(path, known, 1)]
        raise BadParameter(parameter, " ".join([problem, *hints]))
    return found


def searches_as_dimension(searches: Iterable[Category]) -> Dimension:
    return Dimension("subset", (N_("Searches"),), "", False, False, "", tuple(searches))


def by_topic(profile: Profile) -> dict[str, list[Dimension]]:
    """The dimensions under the headings of a menu."""
    topics: dict[str, list[Dimension]] = {}
    for one in dimensions_of(profile).values():
        if one.column not in COORDINATES:
            topics.setdefault(_topic(one, profile), []).append(one)
    return topics


def summable(profile: Profile) -> list[Dimension]:
    """The numbers that are worth offering to add up or average."""
    dates = (*TIME, *(uncertain_ends(profile) or ()))
    return [one for one in dimensions_of(profile).values() if one.numeric and one.column not in (*dates, *COORDINATES)]


def _topic(one: Dimension, profile: Profile) -> str:
    if one.is_time:
        return _("Time")
    if one.group:
        return _("Within %(group)s", group=translated(profile.label(one.group)))
    return (
        _("Main facets") if one.path in profile.headline else translated(profile.fields[one.path].topic) or _("Other")
    )


def _dimension(path: str, profile: Profile) -> Dimension | None:
    column = profile.column(path)
    if column is None or not layout.is_exact(column):
        return None
    if isinstance(column, RecordField):
        several = not column.single and column.exists is None
        return Dimension(path, (profile.label(path),), column.help, column.numeric, several, column.among)
    name = path.partition(".")[0]
    group = profile.groups[name]
    labels = (profile.label(name), profile.label(path))
    return Dimension(path, labels, column.help or group.help, column.numeric, True, group.among)
