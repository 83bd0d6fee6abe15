"""Java's class-data sharing: the classes that one run loaded, kept ready to map for all later starts."""

import os
import shutil
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path

from engine.embedded.account import as_engine_user
from engine.embedded.launch import ARCHIVED_FLAGS, class_list
from engine.embedded.program import Program

_AGENT_JARS = ("opensearch-agent-bootstrap-3.5.0-SNAPSHOT.jar", "byte-buddy-1.17.7.jar")
# Long enough for the server to have loaded what it needs to start, and perhaps to index and search.
_WARM_UP_SECONDS = 30


def archive_classes(program: Program, folder: Path, cancelled: threading.Event) -> None:
    """This takes longer than a start, so it is done beside a running server. A failure is left to the next run."""
    if cancelled.wait(_WARM_UP_SECONDS) or program.class_archive.exists():
        return
    if not class_list(folder).exists() or not os.access(program.prefix, os.W_OK):
        return
    if sys.platform == "linux":  # There this lowers the calling thread alone, and what it starts.
        os.nice(10)
    made = folder / "tmp/classes.jsa"
    with suppress(OSError):
        try:
            if _dump(program, class_list(folder), made, cancelled):
                _adopt(made, program.class_archive)
        finally:
            made.unlink(missing_ok=True)


def _dump(program: Program, classes: Path, archive: Path, cancelled: threading.Event) -> bool:
    command = [
        str(program.java),
        *ARCHIVED_FLAGS,
        "-Xshare:dump",
        # The agent adds these as the server starts, and the archive must have been made with the same.
        "-Xbootclasspath/a:" + ":".join(str(program.server / "agent" / jar) for jar in _AGENT_JARS),
        "--add-modules=java.instrument",
        f"-XX:SharedClassListFile={classes}",
        f"-XX:SharedArchiveFile={archive}",
        *("-cp", "lib/*"),
    ]
    with subprocess.Popen(
        command, cwd=program.server, env={"LC_ALL": "C.UTF-8"}, stdout=subprocess.DEVNULL, **as_engine_user()
    ) as java:
        while java.poll() is None:
            if cancelled.wait(0.2):
                java.kill()
    return java.returncode == 0


def _adopt(made: Path, archive: Path) -> None:
    """A copy, not a move: the engine's user must not own what later engines will run."""
    draft = archive.with_suffix(f".{os.getpid()}")
    try:
        with os.fdopen(os.open(made, os.O_RDONLY | os.O_NOFOLLOW), "rb") as source, draft.open("wb") as copy:
            shutil.copyfileobj(source, copy)
            copy.flush()
            os.fsync(copy.fileno())  # Java crashes on an archive that a power cut left half written.
        draft.chmod(0o644)
        draft.replace(archive)
    finally:
        draft.unlink(missing_ok=True)
