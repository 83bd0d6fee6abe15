"""Folders, files and locks that behave the same under any umask and after any kill."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout


def make_folder(folder: Path) -> None:
    """Makes what is missing, open to the user that the engine runs as. A folder that exists is left as it is."""
    if not folder.is_dir():
        make_folder(folder.parent)
        folder.mkdir(exist_ok=True)
        folder.chmod(0o755)


def write_whole(file: Path, text: str) -> None:
    """Readers see the old text or the new, never a part."""
    draft = file.with_suffix(".draft")
    draft.unlink(missing_ok=True)
    with draft.open("x", encoding="utf-8") as stream:
        stream.write(text)
    draft.chmod(0o644)
    draft.replace(file)


@contextmanager
def exclusive(file: Path, on_wait: Callable[[], None] = lambda: None) -> Iterator[None]:
    """The system releases the lock when its holder dies."""
    lock = FileLock(file)
    try:
        lock.acquire(timeout=1)
    except Timeout:
        on_wait()
        lock.acquire()
    try:
        yield
    finally:
        lock.release()
