"""What has become private since a release was made, and the release's documents without it."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, Self

import orjson

from engine.client import Engine
from indexer.generations.copies import portable_documents
from indexer.generations.published import PublishedGeneration
from indexer.identity.previous import scan_entries
from mappings import layout
from mappings.flatten import Flattener
from mappings.privacy import Redactor, private_selectors
from mappings.profile import Document, Profile
from records.source import Marc, SourceRecord

_IDS_AT_ONCE = 5000
_SUPPRESSED = {"term": {layout.SUPPRESSED: True}}
_LEFT_OF_A_SUPPRESSED_RECORD = ("id", layout.RECORD, layout.DIGEST, layout.CHANGED, layout.SOURCE_ID)


@dataclass(frozen=True)
class Withholding:
    """A record stays in it once it has left the live catalogue, and leaves it when it is public there again."""

    selectors: list[str] = field(default_factory=list)
    rule: str = ""  # The live profile's `suppress`, where it differs.
    suppressed: list[str] = field(default_factory=list)
    subfields: dict[str, list[str]] = field(default_factory=dict)  # By id, digests of those since marked private.

    @classmethod
    def of(cls, served: PublishedGeneration) -> Self:
        return cls(**served.meta.get("withholding", {}))

    def renewed(self, engine: Engine, kept: PublishedGeneration, live: PublishedGeneration) -> Self:
        profile, own = live.profile(), kept.profile()
        present = set(_among(engine, live.index, [*self.suppressed, *self.subfields]))
        marked = [entry.id for entry in scan_entries(engine, live.index, _SUPPRESSED)]
        rules = [one.model_dump_json(include={"suppress"}) for one in (profile, own)]
        return replace(
            self,
            selectors=[text for text in private_selectors(profile) if text not in private_selectors(own)],
            rule=rules[0] if rules[0] != rules[1] else "",
            suppressed=sorted({*self.suppressed} - present | {*_among(engine, kept.index, marked, public=True)}),
            subfields={id: some for id, some in self.subfields.items() if id not in present or id in marked}
            | dict(_newly_private(engine, kept, live)),
        )

    def documents(self, engine: Engine, kept: PublishedGeneration, live: Profile) -> Iterator[Document]:
        """Those that must differ from what was released, as they are to be served."""
        own, suppressed = kept.profile(), set(self.suppressed)
        flattener, released, redactor = Flattener(own), Redactor.of(own), Redactor.of(own, live)
        judge = Flattener(live) if self.rule and live.source.part_kinds == own.source.part_kinds else None
        queries = [{"match_all": {}}] if self.selectors or judge else _id_queries([*suppressed | {*self.subfields}])
        for document in (one for query in queries for one in portable_documents(engine, kept.index, query)):
            if document.get(layout.SUPPRESSED):
                continue
            id, source = document["id"], SourceRecord.loads(document[layout.RECORD])
            if id in suppressed or (judge and judge.flatten(source).suppressed):
                yield {name: document[name] for name in _LEFT_OF_A_SUPPRESSED_RECORD} | {layout.SUPPRESSED: True}
                continue
            before = released.redact(source).source
            after = _without_subfields(redactor.redact(source).source, self.subfields.get(id, []))
            if after != before:
                yield _with_source(document, before, after, flattener)


def _id_queries(ids: list[str]) -> list[dict[str, Any]]:
    return [{"terms": {"id": ids[at : at + _IDS_AT_ONCE]}} for at in range(0, len(ids), _IDS_AT_ONCE)]


def _among(engine: Engine, index: str, ids: list[str], public: bool = False) -> Iterator[str]:
    for query in _id_queries(ids):
        wanted = {"bool": {"filter": query, "must_not": [_SUPPRESSED] * public}}
        yield from (entry.id for entry in scan_entries(engine, index, wanted))


def _newly_private(
    engine: Engine, kept: PublishedGeneration, live: PublishedGeneration
) -> Iterator[tuple[str, list[str]]]:
    """A cataloguer makes one record's note private by changing its indicator, or by moving it to another subfield."""
    edited = [{"exists": {"field": layout.PRIVATE}}, {"range": {layout.CHANGED: {"gte": kept.meta["built"]}}}]
    now, then = Redactor.of(live.profile()), Redactor.of(kept.profile(), live.profile())
    documents = portable_documents(engine, live.index, {"bool": {"filter": edited}})
    while sources := {one["id"]: SourceRecord.loads(one[layout.RECORD]) for one in islice(documents, 200)}:
        for released in portable_documents(engine, kept.index, {"terms": {"id": [*sources]}}):
            source = sources[released["id"]]
            public = _subfields(now.redact(source).source)
            private = _subfields(source) - public
            shown = _subfields(then.redact(SourceRecord.loads(released[layout.RECORD])).source)
            # The note may have been edited as it was made private, so a field that is now private whole goes whole.
            whole = {tag for tag, _text in private} - {tag for tag, _text in public}
            texts = {text for _tag, text in private} - {text for _tag, text in public}
            if found := sorted(_digest(*one) for one in shown if one[0] in whole or one[1] in texts):
                yield released["id"], found


def _subfields(source: SourceRecord) -> set[tuple[str, str]]:
    fields = (one for part in source.parts if isinstance(part.data, Marc) for one in part.data.fields)
    return {(tag, text) for tag, _indicators, subfields in fields for _code, text in subfields}


def _digest(tag: str, text: str) -> str:
    return hashlib.sha256(f"{tag} {text}".encode()).hexdigest()[:16]


def _without_subfields(source: SourceRecord, digests: list[str]) -> SourceRecord:
    def without(marc: Marc) -> Marc:
        rests = ((one, [sub for sub in one[2] if _digest(one[0], sub[1]) not in digests]) for one in marc.fields)
        return Marc(marc.leader, [(*one[:2], rest) if one[2] else one for one, rest in rests if rest or not one[2]])

    parts = (one._replace(data=without(one.data)) if isinstance(one.data, Marc) else one for one in source.parts)
    return SourceRecord(tuple(parts)) if digests else source


def _with_source(document: Document, before: SourceRecord, after: SourceRecord, flattener: Flattener) -> Document:
    """Only the fields that drew on what is withheld are made again. The others stay as they were released."""
    old, new = (flattener.flatten(source, document["id"]).document for source in (before, after))
    gone = [orjson.dumps(text)[1:-1] for _tag, text in _subfields(before) - _subfields(after) if len(text) > 3]

    def quotes(value: Any) -> bool:
        return any(map(orjson.dumps(value).__contains__, gone))

    names = [name for name in document if name != "id" and name[0] != "_"]
    stale = {name for name in names if old.get(name) != new.get(name) or quotes(document[name])}
    served = {name: new.get(name) if name in stale else value for name, value in document.items()}
    served = {name: value for name, value in served.items() if value is not None} | {layout.RECORD: after.dumps()}
    if tables := flattener.profile.tables:
        served[layout.TABLE_ROWS] = {name: flattener.table_row(name, after, served) for name in tables}
    return served
