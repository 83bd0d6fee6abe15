"""A record's place in each sequence that it belongs to, such as a series or a fascicle."""

from mappings.profile import Document, Profile, Value, values_of
from records.text_analysis.collation import sort_key

_UNKNOWN = "~"  # Sorts after every word and number.


def sequence_name(facet: str, value: Value) -> str:
    return f"{facet}={value}"


def sequence_positions(profile: Profile, document: Document) -> list[dict[str, str]]:
    return [
        {
            "name": sequence_name(facet, value),
            "place": "\t".join(_order_key(profile, document, facet, value, path) for path in sequence.order),
        }
        for facet, sequence in profile.sequences.items()
        for value in values_of(document, facet)
    ]


def _order_key(profile: Profile, document: Document, facet: str, value: Value, path: str) -> str:
    name, _, column = path.partition(".")
    found = values_of(document, name)
    if column:
        # A book can be number 3 of one series and number 12 of another, so read the instance that names this one.
        group, _, naming = profile.fields[facet].field.partition(".")
        instances = [one for one in found if group != name or value in one.get(naming, ())]
        found = [cell for one in instances for cell in one.get(column, ())]
    return sort_key(str(found[0])) if found else _UNKNOWN
