"""Java's class-data sharing: the classes that one start loaded, kept ready to map for all later ones."""

import os
import shutil
import subprocess
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from engine.embedded.account import as_engine_user
from engine.embedded.launch import ARCHIVED_FLAGS, class_list
from engine.embedded.program import Program


def archive_classes(program: Program, folder: Path, say: Callable[[str], None]) -> None:
    """Call it when the server is ready. It only saves time, so a failure is left for the next start to mend."""
    if program.class_archive.exists() or not class_list(folder).exists() or not os.access(program.prefix, os.W_OK):
        return
    say("Preparing the engine to start faster next time...")
    made = folder / "tmp/classes.jsa"
    draft = program.class_archive.with_suffix(f".{os.getpid()}")
    command = [
        str(program.java),
        *ARCHIVED_FLAGS,
        "-Xshare:dump",
        f"-XX:SharedClassListFile={class_list(folder)}",
        f"-XX:SharedArchiveFile={made}",
        *("-cp", "lib/*"),
    ]
    try:
        with suppress(OSError, subprocess.SubprocessError):
            subprocess.run(
                command, cwd=program.server, env={}, capture_output=True, check=True, timeout=120, **as_engine_user()
            )
            with open(os.open(made, os.O_RDONLY | os.O_NOFOLLOW), "rb") as source, draft.open("wb") as copy:
                shutil.copyfileobj(source, copy)
                copy.flush()
                os.fsync(copy.fileno())  # Java crashes on an archive that a power cut left half written.
            draft.chmod(0o644)
            draft.replace(program.class_archive)
    finally:
        made.unlink(missing_ok=True)
        draft.unlink(missing_ok=True)
