"""Knows the files of a built-in profile whose records are neither MARC nor MODS."""

from collections.abc import Sequence

from indexer.joins.contents import misfit
from indexer.joins.file_patterns import name_fit
from mappings.loader import built_in_profiles, load_profile, says_how_to_join
from mappings.profile import Profile, SourceShape
from records.formats.limits import MEGABYTE
from records.sources import Source


def recognised(sources: Sequence[Source]) -> Profile | None:
    """MARC among the files does not decide: it may be what the records are joined to."""
    others = [source for source in sources if _is_small_zip(source) or misfit(source, SourceShape())]
    for name in filter(says_how_to_join, built_in_profiles() if others else ()):
        profile = load_profile(name)
        shape = profile.source
        # A folder of full texts would take long to try as tables.
        likely = (one for one in others if name_fit(shape, one.name) or not one.name.lower().endswith(".txt"))
        if shape.format != "records" and shape.is_distinct and any(not misfit(one, shape) for one in likely):
            return profile
    return None


def _is_small_zip(source: Source) -> bool:
    """A zip that holds MARC may hold more, but a whole library's export is too long to search for it."""
    return source.name.lower().endswith(".zip") and (source.size or 0) < 10 * MEGABYTE
