"""The named steps of a profile's `clean` chain."""

from collections.abc import Callable

from records.cleaning import (
    cells,
    code_lists,
    collation,
    dates,
    identifiers,
    names,
    physical,
    places,
    references,
    text,
    titles,
)

Value = str | int | float

# A step gives one value, a list of them, or None where the text holds nothing of its kind.
CLEANERS: dict[str, Callable[[str], Value | list[Value] | list[str] | None]] = {
    "trim": text.trim,
    "unbracket": text.unbracket,
    "unescape": text.unescape,
    "lower": text.lower,
    "capitalise": text.capitalise,
    "integer": text.integer,
    "sort_key": titles.sort_key,
    "name": names.name,
    "direct_name": names.direct_name,
    "publisher": names.publisher,
    "relator": code_lists.relator,
    "language": code_lists.language,
    "country": code_lists.country,
    "year": dates.year,
    "decade": dates.decade,
    "place": places.place,
    "book_format": physical.book_format,
    "volumes": physical.volumes,
    "volume_labels": physical.volume_labels,
    "edition": physical.edition,
    "estc": identifiers.estc,
    "stc": references.stc,
    "poem_numbers": references.poem_numbers,
    "file_stem": references.file_stem,
    "list_cell": cells.list_cell,
    "undouble_quotes": cells.undouble_quotes,
    "number": cells.number,
    "superscripts": collation.superscripts,
    "leaves": collation.leaves,
    "sheets": collation.sheets,
}
