"""Writes source records back as MARC, with the corrections made, for loading into the library system."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from indexer.errors import BuildError
from indexer.identity.ids import usable_id
from indexer.reading.inputs import Inputs
from indexer.report.findings import Place, sentence
from mappings.flatten import Flattener
from mappings.marc_edits import edit_marc
from mappings.profile import Profile
from records.formats import iso2709, marcjson, marcxml, mrk
from records.formats.written import Written
from records.source import Marc, Part, SourceRecord
from records.sources import parse


class MarcFormat(NamedTuple):
    write: Callable[[Marc], Written]
    start: bytes = b""
    between: bytes = b""
    end: bytes = b""


# By the ending of a file's name.
MARC_FORMATS = {
    ".xml": MarcFormat(marcxml.write, marcxml.HEADER, b"", marcxml.FOOTER),
    ".mrc": MarcFormat(iso2709.write),
    ".mrk": MarcFormat(mrk.write),
    ".json": MarcFormat(marcjson.write, b"[\n", b",\n", b"\n]\n"),
}


@dataclass
class CorrectedMarc:
    """Private fields and suppressed records are written too, since the file goes back to the library."""

    profile: Profile
    format: MarcFormat
    only_changed: bool
    warn: Callable[[str], None]
    records: int = 0
    changed: int = 0

    def chunks(self, sources: Iterable[tuple[str, SourceRecord]]) -> Iterator[bytes]:
        flattener, between = Flattener(self.profile, private=True), b""
        yield self.format.start
        for id, source in sources:
            marc = source.parts[0].data
            if not isinstance(marc, Marc):
                self.warn(f"Record {id} is not MARC, and is left out.")
                continue
            edited = edit_marc(flattener, marc, source, id)
            self.records += 1
            self.changed += edited.marc != marc
            for change in edited.unwritten:
                self.warn(f"Record {id}: the correction of {change} has no subfield of its own, and was not written.")
            if edited.marc != marc or not self.only_changed:
                data, losses = self.format.write(edited.marc)
                for loss in losses:
                    self.warn(f"Record {id}, {loss}")
                yield between + data
                between = self.format.between
        yield self.format.end


def records_to_correct(inputs: Inputs, profile: Profile) -> Iterator[tuple[str, SourceRecord]]:
    """Every MARC record of the sources, with the id that a first build gives it. None may be missing."""
    copies: Counter[str] = Counter()
    for source in inputs.sources:
        for raw in inputs.raws(source, profile.source.read_options):
            parsed = parse(raw)
            part = parsed.part or (parsed.linked and Part("marc", parsed.linked))
            if part:
                copies[id := usable_id(parsed.id or "")] += 1
                yield id if copies[id] == 1 else f"{id}-{copies[id]}", SourceRecord((part,))
            elif not parsed.deleted:
                place = Place(raw.file, raw.position, parsed.id or "")
                raise BuildError(f"Nothing was written. In {sentence(place, parsed.notes[0])}")
