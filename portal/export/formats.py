"""The formats of an export, and which of them a catalogue offers."""

from importlib.util import find_spec
from itertools import islice
from typing import Literal, NamedTuple

from mappings import layout
from mappings.errors import did_you_mean
from portal.catalogue import Catalogue
from portal.errors import BadParameter
from portal.search.scan import Selection
from portal.search.state import SearchState
from records.source import SourceRecord

_HAS_ARROW = find_spec("pyarrow") is not None
_SAMPLE = 50
_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_UTF8 = "; charset=utf-8"


class Format(NamedTuple):
    name: str
    kind: Literal["table", "bundle", "records"]
    label: str
    use: str
    suffix: str
    media_type: str
    marc: bool = False


_FORMATS = [
    Format("tsv", "table", "TSV", "Tab-separated text", "tsv", f"text/tab-separated-values{_UTF8}"),
    Format("csv", "table", "CSV", "Comma-separated text", "csv", f"text/csv{_UTF8}"),
    Format("xlsx", "table", "Excel", "Keeps long ids and dates as text", "xlsx", _WORKBOOK),
    Format("jsonl", "table", "JSON Lines", "Exact, with lists as lists", "jsonl", "application/x-ndjson"),
    Format("parquet", "table", "Parquet", "Exact, for pandas and R", "parquet", "application/vnd.apache.parquet"),
    Format("zip", "bundle", "Research bundle", "Every table, with a codebook", "zip", "application/zip"),
    Format("texts", "bundle", "Full texts", "A text file for each record", "texts.zip", "application/zip"),
    Format("ris", "records", "RIS", "Zotero, EndNote", "ris", f"application/x-research-info-systems{_UTF8}"),
    Format("bib", "records", "BibTeX", "LaTeX", "bib", f"application/x-bibtex{_UTF8}"),
    Format("csl", "records", "CSL-JSON", "Pandoc, Zotero", "csl.json", "application/vnd.citationstyles.csl+json"),
    Format("xml", "records", "MARCXML", "Every field, as catalogued", "xml", "application/marcxml+xml", True),
    Format("mrc", "records", "Binary MARC", "Library systems", "mrc", "application/marc", True),
    Format("mrk", "records", "MarcEdit text", "To edit and load again", "mrk", f"text/plain{_UTF8}", True),
    Format("marcjson", "records", "MARC-in-JSON", "Scripts that read MARC", "marc.json", "application/json", True),
    Format("mods", "records", "MODS", "Digital repositories", "mods.xml", "application/mods+xml"),
    Format("dc", "records", "Dublin Core", "Aggregators", "dc.xml", "application/xml"),
    Format("json", "records", "JSON", "Every field and group, cleaned", "json", "application/json"),
]
FORMATS = {one.name: one for one in _FORMATS}
# What `xml` means where the records themselves are not MARC.
PLAIN_XML = Format("xml", "records", "XML", "Every field and group, cleaned", "xml", "application/xml")
# A format can also be asked for by the ending of its files, or by its usual name.
_OTHER_NAMES = {one.suffix: one.name for one in _FORMATS} | {"marcxml": "xml", "bibtex": "bib", "csl-json": "csl"}


class MarcHeld(NamedTuple):
    own: bool
    at_all: bool  # As the records themselves, or joined to them.


def marc_held(catalogue: Catalogue) -> MarcHeld:
    """Where a profile allows for records that are not MARC, the first few tell."""
    if catalogue.profile.source.part_kinds == ("marc",):
        return MarcHeld(True, True)

    def look() -> MarcHeld:
        documents = Selection(catalogue, SearchState(), _SAMPLE).documents([layout.RECORD])
        sources = (SourceRecord.loads(one[layout.RECORD]) for one in islice(documents, _SAMPLE))
        found = [(source.kind == "marc", source.marc is not None) for source in sources]
        return MarcHeld(any(own for own, _ in found), any(at_all for _, at_all in found))

    return catalogue.cache.get_or_compute("marc held", look)


def offered(catalogue: Catalogue) -> dict[str, Format]:
    formats = FORMATS if marc_held(catalogue).own else FORMATS | {"xml": PLAIN_XML}
    return {name: one for name, one in formats.items() if not _lacking(catalogue, one)}


def format_named(catalogue: Catalogue, name: str) -> Format:
    formats, name = offered(catalogue), usual_name(name)
    if name in formats:
        return formats[name]
    if name in FORMATS:
        raise BadParameter("format", _lacking(catalogue, FORMATS[name]))
    raise BadParameter("format", f'there is no format "{name}"; {did_you_mean(name, [*formats])}')


def usual_name(name: str) -> str:
    return _OTHER_NAMES.get(name.lower(), name.lower())


def format_of_file(name: str) -> str | None:
    """By the longest ending that is a format's."""
    endings = [one for one in _FORMATS if name.lower().endswith(f".{one.suffix}")]
    return max(endings, key=lambda one: len(one.suffix)).name if endings else None


def _lacking(catalogue: Catalogue, format: Format) -> str:
    if format.marc and not marc_held(catalogue).at_all:
        return "this catalogue was not made from MARC records. Use xml, json or mods."
    if format.name == "texts" and not catalogue.has_texts:
        return "this catalogue has no full texts."
    if format.name == "parquet" and not _HAS_ARROW:
        return 'Parquet needs an extra: `pip install "pressmark[parquet]"`. Or use jsonl, which is exact too.'
    return ""
