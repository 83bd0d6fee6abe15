"""Keeps what each release serves in the present format, and free of whatever the live catalogue withholds."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import asdict

from engine.client import Json
from engine.generations import Generations
from engine.releases import Releases
from indexer.generations.copies import portable_documents, write_documents
from indexer.generations.published import PublishedGeneration
from indexer.releases.withholding import Withholding
from mappings import layout
from mappings.profile import Document


class ReleaseKeeper:
    """To be used under the lock."""

    def __init__(self, generations: Generations) -> None:
        self._generations, self._engine = generations, generations.engine
        self.releases = Releases(generations.engine, generations.catalogue)

    def served(self) -> dict[str, PublishedGeneration]:
        """Oldest first."""
        found = {name: self._read(index) for name, index in self.releases.served().items()}
        return dict(sorted(found.items(), key=lambda pair: pair[1].meta["release"]["made"]))

    def kept(self, name: str) -> PublishedGeneration:
        return self._read(self.releases.kept()[name])

    def follow(self, live: PublishedGeneration) -> None:
        """For a generation that is about to go live."""
        for name, served in self.served().items():
            if served.meta["release"]["withdrawn"]:
                continue
            kept, withholding = self.kept(name), Withholding.of(served)
            if kept.is_outdated:
                kept = self.store(kept.meta, portable_documents(self._engine, kept.index))
            renewed = withholding.renewed(self._engine, kept, live)
            if renewed != withholding or served.is_outdated:
                self.serve(name, kept, renewed, live)
        self.releases.sweep()

    def store(self, meta: Json, documents: Iterable[Document]) -> PublishedGeneration:
        """A sealed index of the present format, which no release uses yet."""
        stored = PublishedGeneration(self.releases.new_index_name(), meta | {"format": layout.FORMAT})
        profile = stored.profile()
        self._generations.create(layout.index_mappings(profile), layout.index_settings(profile), stored.index)
        write_documents(self._engine, stored.index, profile, documents)
        self._generations.seal(stored.index, stored.meta, meta["records"])
        return stored

    def serve(self, name: str, kept: PublishedGeneration, withholding: Withholding, live: PublishedGeneration) -> None:
        served = kept.index
        if withholding != Withholding():
            served = self._generations.clone(kept.index, self.releases.new_index_name())
            counts = Counter(suppressed=0, redacted=0)
            documents = _counted(withholding.documents(self._engine, kept, live.profile()), counts)
            write_documents(self._engine, served, kept.profile(), documents)
            meta = kept.meta | {"release": kept.meta["release"] | dict(counts), "withholding": asdict(withholding)}
            self._generations.seal(served, meta, kept.meta["records"])
        self.releases.point(name, kept.index, served)

    def _read(self, index: str) -> PublishedGeneration:
        return PublishedGeneration(index, self._generations.meta(index))


def _counted(documents: Iterable[Document], counts: Counter[str]) -> Iterator[Document]:
    for document in documents:
        counts["suppressed" if document.get(layout.SUPPRESSED) else "redacted"] += 1
        yield document
