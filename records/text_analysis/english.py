"""Tells a word of modern English from a typo or an old spelling."""

import gzip
from functools import cache, lru_cache
from importlib.resources import files


@lru_cache(4096)
def is_english(word: str) -> bool:
    return f'"{word}":'.encode() in _english()


@cache
def _english() -> bytes:
    """pyspellchecker's word list, left as JSON text: parsing it would cost each worker half a second and 30 MB."""
    return gzip.decompress((files("spellchecker") / "resources/en.json.gz").read_bytes())
