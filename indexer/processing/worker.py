"""What a worker does with one item: parse it, digest it, flatten it and serialise it."""

import gc
from typing import Literal, get_args

import orjson

from indexer.reading.items import Assembled, Item, ProcessedRecord, assemble
from mappings import layout
from mappings.flatten import Flattened, Flattener
from mappings.linked_records import LinkedRecords
from mappings.profile import Profile
from mappings.stored import StoredForm
from records.notes import Note, NoteKind
from records.raw import Raw
from records.source import SourceRecord

# The document as the engine stores it, as the public sees it, or only which of its fields have values.
Form = Literal["stored", "public", "fullness"]

_TITLE_LENGTH = 60
_KIND_NAMES = {"marc": "MARC", "mods": "MODS", "xml": "XML", "row": "a table or JSON", "text": "plain text"}
# A build only counts what the rules remark on. One shared note for each kind is sent back once for a whole batch.
_COUNTED = {kind: Note(kind, "") for kind in get_args(NoteKind)}


class Worker:
    def __init__(self, profile: Profile, form: Form, linked: LinkedRecords | None = None) -> None:
        """Without `linked`, a record keeps the authority and holdings records that it has."""
        self._linked = linked
        self._profile = profile
        self._form = form
        self._flattener = Flattener(profile)
        self._stored = StoredForm(profile)
        self._corrected_ids = {one.id for one in profile.corrections if one.id}
        self._kinds = profile.source.part_kinds

    def __call__(self, items: list[Item]) -> list[ProcessedRecord]:
        records = []
        for item in items:
            records.append(self._process(item))
            # Flattening leaves cycles. Freeing them while they are still in the processor's cache, for the next record
            # to use the same memory, takes a seventh off the whole of the work.
            gc.collect(0)
        return records

    def _process(self, item: Item) -> ProcessedRecord:
        try:
            item = assemble(item)
            return self._flatten(item)
        except MemoryError:
            raise
        except Exception as error:  # One odd record must neither end the run nor vanish.
            problem = f"Pressmark could not process it ({type(error).__name__}: {error}), so it is skipped."
            return _without_document(item).with_note(Note("unreadable", problem))

    def _flatten(self, item: Assembled) -> ProcessedRecord:
        source = item.source
        if item.deleted:
            return self._deletion(item)
        if source is None:
            return _without_document(item)
        if source.kind not in self._kinds:
            problem = (
                f'It is {_KIND_NAMES[source.kind]}, which the profile "{self._profile.name}" does not read, '
                "so it is skipped: choose another with --profile."
            )
            return _without_document(item).with_note(Note("unreadable", problem))
        source = self._linked.attach(source) if self._linked else source
        flattened = self._flattener.flatten(source)
        remarks = [_COUNTED[note.kind] for note in flattened.notes] if self._form == "stored" else flattened.notes
        digest = source.digest()
        return ProcessedRecord(
            item.file,
            item.position,
            self._id(item, flattened),
            (*item.notes, *remarks),
            item.harvest_id,
            digest=digest,
            body=self._body(flattened, source, digest),
            filled=tuple(flattened.document) if self._form != "stored" else (),
            title=str(flattened.document.get("title", ""))[:_TITLE_LENGTH]
            if self._form != "stored" or item.notes
            else "",
            suppressed=flattened.suppressed,
            private=flattened.public.withheld,
        )

    def with_own_corrections(self, id: str, record: ProcessedRecord) -> ProcessedRecord:
        """A stored record flattened again now that its id is known, if a correction names that id."""
        # A copy that has changed its id may have the corrections of the old one.
        if self._corrected_ids.isdisjoint((id, record.source_id)) and not (
            self._corrected_ids and id != record.source_id
        ):
            return record
        source = SourceRecord.loads(orjson.loads(record.body)[layout.RECORD])
        return record._replace(body=self._body(self._flattener.flatten(source, id), source, record.digest))

    def _deletion(self, item: Assembled) -> ProcessedRecord:
        record = _without_document(item)
        if not any(note.kind == "deleted" for note in record.notes):
            record = record.with_note(Note("deleted", "It is marked as deleted, and is left out."))
        if item.source is None:
            return record
        if self._profile.id and item.source.kind in self._kinds:
            record = record._replace(source_id=self._id(item, self._flattener.flatten(item.source)))
        return record._replace(body=orjson.dumps({layout.RECORD: item.source.dumps()}))

    def _id(self, item: Assembled, flattened: Flattened) -> str:
        return (flattened.id if self._profile.id else item.id) or ""

    def _body(self, flattened: Flattened, source: SourceRecord, digest: str) -> bytes:
        if self._form == "stored":
            return orjson.dumps(self._stored.of(flattened, source, digest))
        if self._form == "fullness":
            return b""
        document = self._profile.complete(flattened.document)
        del document["id"]
        return orjson.dumps(document)


def _without_document(item: Item) -> ProcessedRecord:
    if isinstance(item, Raw):
        return ProcessedRecord(item.file, item.position)
    return ProcessedRecord(item.file, item.position, item.id or "", item.notes, item.harvest_id, item.deleted)
