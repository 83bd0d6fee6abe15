"""A download's name says what was asked, and of which version."""

import re
from collections.abc import Iterable

from portal.catalogue import Catalogue
from portal.search.state import SearchState
from records.text_analysis.folding import fold

_MAX_SEARCH_LENGTH = 50


def file_name(subject: Iterable[str], state: SearchState, catalogue: Catalogue, suffix: str) -> str:
    """Of letters, digits, hyphens and a release's full stops, whatever the search holds."""
    asked = [value for name, value in state.unpaged.params() if name not in ("id", "in_text")]
    parts = [*(slug(part)[:_MAX_SEARCH_LENGTH] for part in subject), slug(fold(" ".join(asked)))[:_MAX_SEARCH_LENGTH]]
    return "-".join(part.strip("-") for part in (*parts, catalogue.version) if part) + f".{suffix}"


def slug(text: str) -> str:
    return "-".join(re.findall(r"[A-Za-z0-9]+", text))
