"""Tells a built-in profile from a user's own, which may have the same name."""

import hashlib

from mappings.loader import built_in_profiles, load_profile
from mappings.profile import Profile

# Format 1 did not record which it was. These are the SHA-256 digests of the built-in profiles as it stored them.
_FORMAT_1_DIGESTS = {
    "26def8ec552e02dd": "dickinson",
    "133c2ab0794378f3": "dime-novels",
    "b9e7f6cc505bb8c4": "eebd",
    "c1f39fc76792ac8b": "enb",
    "bd713e8e0ad6c6c5": "end",
    "a6cf902bad090f6a": "marc21",
    "2930c0bdbb26c324": "mods",
}


def is_built_in(profile: Profile) -> bool:
    """Whether it is the present version of a built-in profile."""
    return (
        profile.name in built_in_profiles()
        and load_profile(profile.name).dumps() == profile.with_corrections(()).dumps()
    )


def was_built_in(stored_in_format_1: str) -> bool:
    return hashlib.sha256(stored_in_format_1.encode()).hexdigest()[:16] in _FORMAT_1_DIGESTS
