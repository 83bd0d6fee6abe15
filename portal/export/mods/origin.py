"""typeOfResource, originInfo, language and physicalDescription."""

import re
from collections.abc import Iterator

from portal.export.description import Description, code_for
from portal.export.mods.source import DataField, ModsSource, trim_punctuation
from portal.export.xml_writer import branch, leaf
from records.cleaning import fixed_field

_RESOURCES = {
    "a": "text", "t": "text", "c": "notated music", "d": "notated music", "e": "cartographic", "f": "cartographic",
    "g": "moving image", "i": "sound recording-nonmusical", "j": "sound recording-musical", "k": "still image",
    "m": "software, multimedia", "o": "mixed material", "p": "mixed material", "r": "three dimensional object",
}  # fmt: skip
_ISSUANCE = {"m": "monographic", "s": "serial", "i": "integrating resource"}
_EVENTS = {"0": "production", "2": "distribution", "3": "manufacture"}
_FORMS = {"336": ("rdacontent", "content"), "337": ("rdamedia", "media"), "338": ("rdacarrier", "carrier")}


def resource_type(source: ModsSource) -> Iterator[str]:
    code = source.marc.leader[6:7]
    yield leaf("typeOfResource", _RESOURCES.get(code), manuscript="yes" * (code in ("d", "f", "t")))


def origin(source: ModsSource) -> Iterator[str]:
    record, stated = source.record, source.fields("260", "264")
    imprints = [field for field in stated if field.tag == "260" or field.indicators[1] not in "0234"]
    claims = [field.text("c") for field in stated if field.tag == "264" and field.indicators[1] == "4"]
    claims += [found for field in imprints for found in re.findall(r"(?:©|\bc|copyright) ?\d{4}", field.text("c"))]
    fixed = source.control("008")
    country = fixed[15:18].strip() if fixed_field.coded_country(fixed) else ""
    transcribed = _terms(imprints, "c")
    yield branch(
        "originInfo",
        branch("place", leaf("placeTerm", country, authority="marccountry", type="code")),
        *map(_place, _terms(imprints, "a") or record.all("place")),
        *(leaf("publisher", name) for name in _terms(imprints, "b") or record.all("publisher")),
        *(_doubtful_dates(record) if record.is_doubtful else [_key_date(record.date, transcribed, claims)]),
        *(leaf("dateIssued", text) for text in transcribed if text != record.date or record.is_doubtful),
        *(leaf("copyrightDate", year, encoding="w3cdtf") for year in re.findall(r"\d{4}", " ".join(claims))[:1]),
        *(leaf("edition", text) for text in record.all("edition_statement")),
        leaf("issuance", _ISSUANCE.get(source.marc.leader[7:8])),
        *(leaf("frequency", field.term("ab")) for field in source.fields("310")),
        eventType="publication",
    )
    for field in source.fields("264"):
        if event := _EVENTS.get(field.indicators[1]):
            makers = [leaf("publisher", name) for name in _terms([field], "b")]
            date = leaf("dateOther", field.term("c"), type=event)
            yield branch("originInfo", *map(_place, _terms([field], "a")), *makers, date, eventType=event)


def languages(source: ModsSource) -> Iterator[str]:
    for name in source.record.all("language"):
        code = leaf("languageTerm", code_for("languages", name), authority="iso639-2b", type="code")
        yield branch("language", code, leaf("languageTerm", name, type="text"))


def physical_description(source: ModsSource) -> Iterator[str]:
    record = source.record
    yield branch(
        "physicalDescription",
        *(leaf("form", term, authority="local") for term in record.all("format")),
        *(
            leaf("form", term, authority=_FORMS[field.tag][0], type=_FORMS[field.tag][1])
            for field in source.fields(*_FORMS)
            for term in _terms([field], "a")
        ),
        *(leaf("internetMediaType", text) for text in _terms(source.fields("856"), "q")),
        leaf("extent", record.first("pages"), unit="pages"),
        *(leaf("extent", text) for text in record.all("description")),
    )


def _doubtful_dates(record: Description) -> Iterator[str]:
    first, last = (record.first(role) or record.first("year") for role in ("year_earliest", "year_latest"))
    points = {"": first} if first == last else {"start": first, "end": last}
    for point, year in points.items():
        is_key = "yes" if point != "end" else ""
        yield leaf(
            "dateIssued",
            year and year.zfill(4),
            encoding="w3cdtf",
            keyDate=is_key,
            qualifier="questionable",
            point=point,
        )


def _key_date(date: str, transcribed: list[str], claims: list[str]) -> str:
    """A bare year that the item gives only as its copyright, or not at all, is inferred."""
    supplied = all(re.match(r"\[|©|c\d|copyright", text) for text in transcribed) and bool(transcribed or claims)
    qualifier = "inferred" if supplied and len(date) == 4 else ""
    return leaf("dateIssued", date and date.zfill(4), encoding="w3cdtf", keyDate="yes", qualifier=qualifier)


def _terms(fields: list[DataField], code: str) -> list[str]:
    return list(dict.fromkeys(filter(None, (trim_punctuation(text) for field in fields for text in field.each(code)))))


def _place(name: str) -> str:
    return branch("place", leaf("placeTerm", name, type="text"))
