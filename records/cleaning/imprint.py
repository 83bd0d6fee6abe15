"""When and where a record says that a book was published."""

from functools import lru_cache

from records.cleaning.dates import Span, read_date, years_named
from records.cleaning.fixed_field import coded_span
from records.cleaning.places import place
from records.cleaning.text import tidy
from records.notes import Note
from records.source import Field, Marc, Subfield

# A 264's second indicator, best first: publication, production, distribution, manufacture, copyright.
_FUNCTIONS = {"1": 0, " ": 0, "0": 1, "2": 2, "3": 3, "4": 4}
_ISBD_PUNCTUATION = {"3": " ", "a": " ; ", "b": " : ", "c": ", ", "e": " ; ", "f": " : ", "g": ", "}
_TAGS = frozenset(["260", "264"])
_CONTINUING = ("c", "d", "u")

_read_date = lru_cache(maxsize=4096)(read_date)


def publication_date(record: Marc, notes: list[Note]) -> Span | None:
    """The 008's date, or the imprint's where that is all there is or says more."""
    fixed = record.control("008") or ""
    span, note = _reconcile(coded_span(fixed), fixed[6:11], *_transcribed_dates(record))
    if note:
        notes.append(note)
    return span


@lru_cache(maxsize=4096)
def _reconcile(coded: Span | None, code: str, tag: str, texts: tuple[str, ...]) -> tuple[Span | None, Note | None]:
    """`code` is the 008's type of date and first date."""
    kind, year = code[:1], code[1:]
    printed = [span for text in texts if (span := _read_date(text))]
    if not printed:
        return coded, None
    if not coded:
        return printed[0], None
    if agreeing := next((span for span in printed if span.overlaps(coded)), None):
        if kind == "q" and len(years_named(" ".join(texts))) > 1:
            return coded, None  # "[1465-1480]" is then a doubt, not a run of volumes.
        return Span(max(coded.first, agreeing.first), min(coded.last, agreeing.last)), None
    text = tidy(" ".join(texts))
    # A serial's imprint may be that of a later issue.
    if kind not in _CONTINUING and coded.first not in years_named(text):
        message = f'The 008 has the date {year} but the imprint has "{text}". The 008 was used.'
        return coded, Note("dates_disagree", message, f"{tag} $c", text, year)
    return coded, None


def publication_places(record: Marc) -> list[str]:
    """The towns of the imprint, or failing that of the 752."""
    for rank in _imprints_by_function(record):
        if towns := [town for _, _, subfields in rank for text in _place_texts(subfields) for town in _place(text)]:
            return list(dict.fromkeys(towns))
    return [town for text in record.values("752", "d") for town in _place(text)]


def statements(record: Marc) -> list[str]:
    """Each imprint as it was transcribed, with punctuation supplied where the record has none."""
    return [_statement(subfields) for tag, _, subfields in record.fields if tag in _TAGS]


def _statement(subfields: list[Subfield]) -> str:
    if _ends_in_standard_place(subfields):
        subfields = subfields[:-1]
    statement, previous = "", ""
    for code, text in subfields:
        if code in _ISBD_PUNCTUATION and (text := text.strip()):
            if code == previous == "c":
                date = text.strip("[].")  # The same date, in figures if the first was not.
                statement += "" if date in statement else f" [{date}]"
            else:
                punctuated = not statement or statement[-1] in ":;,(" or (statement[-1] == "." and code != "b")
                statement += f" {text}" if punctuated or text[0] in "(:;," else _ISBD_PUNCTUATION[code] + text
            previous = code
    volumes = ", ".join([text.strip() for code, text in subfields if code == "v"])
    return (f"{statement} ({volumes})" if statement and volumes else statement).lstrip()


def _ends_in_standard_place(subfields: list[Subfield]) -> bool:
    """A bracketed $a that closes the field is the standard form of the first place transcribed."""
    return (
        len(subfields) > 2
        and subfields[-1][0] == subfields[0][0] == "a" != subfields[-2][0]
        and subfields[-1][1].strip().startswith("[")
    )


@lru_cache(maxsize=4096)
def _place(text: str) -> list[str]:
    return place(tidy(text))


def _place_texts(subfields: list[Subfield]) -> list[str]:
    stated = [text for code, text in subfields if code == "a"]
    return [stated[-1], *stated[1:-1]] if _ends_in_standard_place(subfields) else stated


def _transcribed_dates(record: Marc) -> tuple[str, tuple[str, ...]]:
    for rank in _imprints_by_function(record):
        texts = [text for _, _, subfields in rank for code, text in subfields if code == "c"]
        if any(map(_read_date, texts)):
            return rank[0][0], tuple(texts)
    return "", ()


def _imprints_by_function(record: Marc) -> list[list[Field]]:
    """The imprint fields, grouped by how nearly they speak of publication."""
    imprints = [field for field in record.fields if field[0] in _TAGS]
    if len(imprints) == 1:
        return [imprints]
    ranks: dict[int, list[Field]] = {}
    for field in imprints:
        ranks.setdefault(_FUNCTIONS.get(field[1][1:], 0) if field[0] == "264" else 0, []).append(field)
    return [ranks[rank] for rank in sorted(ranks)]
