"""The places of a search's records, with their coordinates."""

from mappings.profile import Group, Profile

COORDINATES = ("latitude", "longitude")


def mapped_group(profile: Profile) -> str | None:
    """The first group whose instances are places with coordinates. Without one, a profile has no map."""
    return next((name for name, group in profile.groups.items() if _has_coordinates(group) and _place(group)), None)


def _has_coordinates(group: Group) -> bool:
    return all(name in group.columns and group.columns[name].numeric for name in COORDINATES)


def _place(group: Group) -> str | None:
    return next((name for name, column in group.columns.items() if column.facet and column.holds == "places"), None)
