"""One portable file with a catalogue's live generation, releases, ledger and journal, and the way back from it."""

import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, BinaryIO

import orjson

from engine.client import Engine, Json
from engine.generations import Generations
from engine.journal import Journal
from engine.ledger import Ledger, LedgerEntry
from indexer.building.build import Build
from indexer.building.request import BuildRequest
from indexer.building.start import locked_build
from indexer.errors import BuildError
from indexer.generations.copies import portable_documents, write_documents
from indexer.generations.published import PublishedGeneration
from indexer.releases.upkeep import ReleaseKeeper
from indexer.releases.withholding import Withholding
from mappings import layout

BACKUP_FORMAT = 1
_CONTENTS = "backup.json"
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, NotImplementedError, RuntimeError)


def write_backup(engine: Engine, catalogue: str, file: BinaryIO) -> Json:
    """A zip of JSON lines. Returns its table of contents."""
    generations, ledger = Generations(engine, catalogue), Ledger(engine, catalogue)
    live, keeper = PublishedGeneration.required(generations), ReleaseKeeper(generations)
    contents: Json = {
        "backup_format": BACKUP_FORMAT,
        "live": live.meta | {"copy_of": live.meta.get("copy_of") or live.index},
        "releases": [],
        "times": ledger.times() if ledger.exists() else [],
    }
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        _write_lines(archive, "live", portable_documents(engine, live.index))
        for name, served in keeper.served().items():
            kept = keeper.kept(name)
            contents["releases"].append({"meta": kept.meta, "withholding": Withholding.of(served)})
            _write_lines(archive, f"releases/{name}", portable_documents(engine, kept.index))
        entries = ledger.entries({"match_all": {}}) if contents["times"] else ()
        _write_lines(archive, "ledger", (entry._asdict() for entry in entries))
        _write_lines(archive, "journal", Journal(engine, catalogue).entries())
        archive.writestr(_CONTENTS, orjson.dumps(contents))
    return contents


def _write_lines(archive: zipfile.ZipFile, name: str, lines: Iterable[Json]) -> None:
    with archive.open(f"{name}.jsonl", "w", force_zip64=True) as member:
        member.writelines(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE) for line in lines)


class Backup:
    """Checked from end to end when it is opened, so that a damaged one changes nothing."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with path.open("rb") as file:
            try:
                self.contents = self._check(zipfile.ZipFile(file))
            except (*_UNREADABLE, OSError):
                raise BuildError(f"{path} is damaged, or is no backup of Pressmark's. Nothing was changed.") from None

    def restore(self, request: BuildRequest) -> None:
        with locked_build(request) as build:
            if build.live and not request.force:
                raise BuildError(
                    f'The catalogue "{request.catalogue}" is in use, so nothing was changed. '
                    "Name another with --catalogue, or replace it with --force."
                )
            releases = self._missing_releases(ReleaseKeeper(build.generations))
            live = self._restore_generation(build)
            keeper = ReleaseKeeper(build.generations)
            for name, entry in releases.items():
                kept = keeper.store(entry["meta"], self._lines(f"releases/{name}"))
                withholding = Withholding(**entry["withholding"]).renewed(request.engine, kept, live)
                keeper.serve(name, kept, withholding, live)
            self._restore_auxiliaries(request)
            build.publish(live.index)

    def _check(self, archive: zipfile.ZipFile) -> Json:
        contents: Json = orjson.loads(archive.read(_CONTENTS))
        if contents["backup_format"] > BACKUP_FORMAT or contents["live"]["format"] > layout.FORMAT:
            raise BuildError(f"{self._path} was written by a later Pressmark. Upgrade, and restore it then.")
        releases = (f"releases/{entry['meta']['release']['name']}" for entry in contents["releases"])
        for name in ("live", "ledger", "journal", *releases):
            with archive.open(f"{name}.jsonl") as member:
                while member.read(2**20):  # The checksum is compared at the end.
                    pass
        return contents

    def _lines(self, name: str) -> Iterator[Any]:
        with zipfile.ZipFile(self._path) as archive, archive.open(f"{name}.jsonl") as member:
            yield from map(orjson.loads, member)

    def _missing_releases(self, keeper: ReleaseKeeper) -> dict[str, Json]:
        """A release that the catalogue has stays as it is, unless the backup knows it to be withdrawn."""
        present = {name.lower(): served.meta["release"] for name, served in keeper.served().items()}
        missing = {}
        for entry in self.contents["releases"]:
            release = entry["meta"]["release"]
            own = present.get(release["name"].lower())
            if own and own["made"] != release["made"]:
                raise BuildError(
                    f'The catalogue and the backup have different releases named "{release["name"]}", so nothing was '
                    "changed. Restore it under another name, with --catalogue."
                )
            if not own or (release["withdrawn"] and not own["withdrawn"]):
                missing[release["name"]] = entry
        return missing

    def _restore_generation(self, build: Build) -> PublishedGeneration:
        meta = self.contents["live"] | {"format": layout.FORMAT, "upgraded_from": ""}
        profile = PublishedGeneration("", meta).profile()
        index = build.create(profile)
        write_documents(build.request.engine, index, profile, self._lines("live"))
        build.generations.seal(index, meta, meta["records"], build.live.index if build.live else None)
        return PublishedGeneration(index, meta)

    def _restore_auxiliaries(self, request: BuildRequest) -> None:
        """A ledger that harvesters have already read is kept, and the restore is entered in it as any change is."""
        ledger, journal = Ledger(request.engine, request.catalogue), Journal(request.engine, request.catalogue)
        if self.contents["times"] and not ledger.exists():
            ledger.create()
            ledger.write(LedgerEntry(**entry) for entry in self._lines("ledger"))
            ledger.set_times(self.contents["times"])
        for entry in self._lines("journal"):
            journal.write(entry)
