"""The formats of a single record: parsing one that has been split from its file, and writing one."""

from records.raw import Parsed, Raw


def parse(raw: Raw) -> Parsed:
    from records.sources.formats import parse

    return parse(raw)
