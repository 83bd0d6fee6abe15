"""What a job can be asked to do. Each is the indexer's own function, as the commands call it."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from desk.jobs import Task
from indexer.building import full_build
from indexer.building.build import Result
from indexer.building.request import BuildRequest
from indexer.building.start import publish_staged
from indexer.corrections.apply import import_corrections
from indexer.generations.rollback import roll_back
from indexer.reading.inputs import Inputs, opening_sources
from indexer.releases.making import make_release
from indexer.update.apply import update
from indexer.wording import count_of, some_of
from mappings.profile import Correction


def whole_catalogue(files: list[str]) -> Task:
    return Task("preview", f"{some_of(files, 3)} as the whole catalogue", partial(_index, files), previews=True)


def changes(files: list[str], deletions: list[str]) -> Task:
    run = partial(update, names=files, delete=Path(deletions[0]) if deletions else None)
    return Task("preview", f"{some_of([*files, *deletions], 3)} as changes", run, previews=True)


def corrections(title: str, given: Sequence[Correction]) -> Task:
    return Task("preview", title, partial(import_corrections, given=given), previews=True)


def publication(draft: str, what: str) -> Task:
    return Task("publish", "Publishing", partial(_publish, draft, what))


def rollback(live: str) -> Task:
    return Task("rollback", "Going back to the version before", partial(_roll_back, live))


def release(live: str, name: str, note: str, licence: str, doi: str) -> Task:
    return Task(
        "release", f"Making release {name}", partial(_release, name, note=note, licence=licence, doi=doi, of=live)
    )


def _index(files: list[str], request: BuildRequest) -> Result:
    with opening_sources(files) as sources:
        return full_build.index(request, Inputs(sources), None)


def _publish(draft: str, what: str, request: BuildRequest) -> str:
    publish_staged(request, draft)
    return f"Published: {what}"


def _roll_back(live: str, request: BuildRequest) -> str:
    records = count_of(roll_back(request, live).meta["records"], "record")
    return f"The catalogue is back to the version before, with {records}."


def _release(name: str, request: BuildRequest, **details: str) -> str:
    records = count_of(make_release(request, name, **details).records, "record")
    return f"Release {name} has {records}. The portal serves it at /v/{name}/."
