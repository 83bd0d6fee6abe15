"""Files that a command writes."""

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from pressmark.failures import CommandError


def refuse_overwriting(sources: Iterable[Path | None], *outputs: Path | None) -> None:
    files = list(filter(None, sources))
    for output in filter(None, outputs):
        if output.exists() and any(map(output.samefile, files)):
            raise CommandError(f"{output} is one of the sources: write to another file.")


def write_whole(chunks: Iterable[bytes], output: Path) -> None:
    with replacing(output) as file:
        file.writelines(chunks)


@contextmanager
def replacing(output: Path, mode: int | None = None) -> Iterator[BinaryIO]:
    """The file is replaced in one step, or not at all. `mode` is for a new one."""
    target = output.resolve()
    draft = target.with_name(f".pressmark-{secrets.token_hex(4)}.part")
    try:
        with draft.open("xb") as file:
            if mode := target.stat().st_mode if target.exists() else mode:
                draft.chmod(mode)
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        raise CommandError(f"{output} cannot be written: {error.strerror or error}.") from None
    finally:
        draft.unlink(missing_ok=True)
