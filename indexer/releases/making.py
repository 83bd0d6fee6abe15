"""Makes a release of the live generation, and withdraws one."""

import re
from collections.abc import Iterator
from dataclasses import asdict, replace
from datetime import UTC, datetime

from engine.client import Engine
from indexer.building.request import BuildRequest
from indexer.building.start import start_build
from indexer.errors import BuildError
from indexer.generations.copies import portable_documents
from indexer.generations.published import PublishedGeneration
from indexer.releases.upkeep import ReleaseKeeper
from mappings import layout
from mappings.flatten import Flattener
from mappings.manifest import Release, require_current_format
from mappings.privacy import Redactor
from mappings.profile import Document
from records.source import SourceRecord

_NAME = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9._-]{0,38}[A-Za-z0-9])?")
_DOI = re.compile(r"(?i)(?:https?://(?:dx\.)?doi\.org/|doi:\s*)?(10\.\d{4,9}/\S+)")
_MAX_EXAMPLES = 100
_PAGE = 10_000


def make_release(
    request: BuildRequest, name: str, note: str = "", licence: str = "", doi: str = "", of: str | None = None
) -> Release:
    """`of` is the generation that the caller believes to be live."""
    if not _NAME.fullmatch(name):
        raise BuildError(
            f'"{name}" cannot name a release: use up to 40 letters (a-z), digits, full stops and hyphens, as in 2026.1.'
        )
    if doi.strip() and not _DOI.fullmatch(doi.strip()):
        raise BuildError(f'"{doi}" is not a DOI, such as 10.5281/zenodo.123456.')
    with start_build(request) as build:
        live, keeper = build.require_live(of), ReleaseKeeper(build.generations)
        require_current_format(live.meta)
        earlier = keeper.served()
        if taken := next((other for other in earlier if other.lower() == name.lower()), None):
            raise BuildError(f'There has been a release "{taken}" already, and a name never changes its meaning.')
        digests = _public_digests(request.engine, live.index)
        release = Release(
            name,
            datetime.now(UTC).isoformat(timespec="microseconds").replace("+00:00", "Z"),
            len(digests),
            note.strip(),
            licence.strip() or live.profile().licence,
            _DOI.sub(r"\1", doi.strip()),
        )
        if standing := [other for other, served in earlier.items() if not served.meta["release"]["withdrawn"]]:
            before = _public_digests(request.engine, keeper.kept(standing[-1]).index)
            release = _with_changes(replace(release, since=standing[-1]), before, digests)
        meta = live.meta | {"release": asdict(release), "copy_of": live.meta.get("copy_of") or live.index}
        if live.profile().tables:
            index = keeper.store(meta, _with_table_rows(request.engine, live)).index
        else:
            index = build.generations.clone(live.index, keeper.releases.new_index_name())
            build.generations.seal(index, meta, live.meta["records"])
        keeper.releases.point(name, index, index)
        return release


def withdraw_release(request: BuildRequest, name: str, reason: str = "") -> None:
    """Its records are deleted. Its name stays, to say so."""
    with start_build(request) as build:
        keeper = ReleaseKeeper(build.generations)
        served = keeper.served().get(name)
        if served is None or served.meta["release"]["withdrawn"]:
            raise BuildError(f'There is no release "{name}" to withdraw. `pressmark status` lists them.')
        release = served.meta["release"] | {"withdrawn": build.now, "reason": reason.strip(), "examples": {}}
        index = keeper.store(keeper.kept(name).meta | {"release": release, "records": 0}, ()).index
        keeper.releases.point(name, index, index)
        keeper.releases.sweep()


def _public_digests(engine: Engine, index: str) -> dict[str, str]:
    shown = {"filter": {"exists": {"field": layout.PUBLIC_DIGEST}}, "must_not": {"term": {layout.HIDDEN: True}}}
    body = {"query": {"bool": shown}, "stored_fields": "_none_", "docvalue_fields": [layout.PUBLIC_DIGEST]}
    return {hit["sort"][0]: hit["fields"][layout.PUBLIC_DIGEST][0] for hit in engine.scan(index, body, _PAGE)}


def _with_changes(release: Release, before: dict[str, str], after: dict[str, str]) -> Release:
    ids = {
        "added": [id for id in after if id not in before],
        "changed": [id for id, digest in after.items() if before.get(id, digest) != digest],
        "removed": [id for id in before if id not in after],
    }
    return replace(
        release,
        changes={kind: len(some) for kind, some in ids.items()},
        examples={kind: some[:_MAX_EXAMPLES] for kind, some in ids.items()},
    )


def _with_table_rows(engine: Engine, live: PublishedGeneration) -> Iterator[Document]:
    """The live portal works these out at each export, by cleaning rules that may change."""
    profile = live.profile()
    flattener, redactor = Flattener(profile), Redactor.of(profile)
    for document in portable_documents(engine, live.index):
        if not document.get(layout.SUPPRESSED):
            source = redactor.redact(SourceRecord.loads(document[layout.RECORD])).source
            document[layout.TABLE_ROWS] = {name: flattener.table_row(name, source, document) for name in profile.tables}
        yield document
