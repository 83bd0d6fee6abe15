"""Makes the checkout's .venv fit for use, then becomes one of its programs. Usage: prepare.py EXTRA PROGRAM [ARG...]"""

import fcntl
import os
import signal
import sys
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / "bin/python"
# Written last: it holds the fingerprint and the extra of an install that finished.
STAMP = VENV / "installed"
# Exists during an install. pip takes a half-written package for a whole one, so what it left cannot be trusted.
UNFINISHED = VENV / "installing"
LOCK = VENV / "lock"


def fingerprint() -> str:
    """The checkout's path is part of it, because an editable install breaks when it moves."""
    parts = [os.fsencode(ROOT), *((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))]
    return "-".join(f"{zlib.crc32(part):08x}" for part in parts)


def installed() -> list[str]:
    try:
        return STAMP.read_text().split() if PYTHON.exists() and not UNFINISHED.exists() else []
    except FileNotFoundError:
        return []


def ready(extra: str) -> bool:
    return {fingerprint(), *extra.split()} <= set(installed())


def say(message: str, end: str = "\n") -> None:
    print(message, end=end, file=sys.stderr, flush=True)


def fail(advice: str) -> None:
    sys.exit(f"Pressmark could not be set up in {VENV}: {advice}, and run this again.")


def run(command: list[str | Path], lock: int) -> int:
    """Shows a dot for each package, and the rest of the output only after a failure."""
    import subprocess

    output = []
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    # The child holds the lock too, in case it outlives us.
    with subprocess.Popen(command, pass_fds=[lock], cwd=ROOT, text=True, errors="replace", **streams) as child:
        try:
            for line in child.stdout:
                output.append(line)
                if line.startswith("Collecting"):
                    say(".", end="")
                elif line.startswith("Installing collected"):
                    say(" unpacking...")
        except KeyboardInterrupt:
            child.kill()
            raise
    if child.returncode:
        say("\n" + "".join(output[-20:]))
    return child.returncode


def recreate(lock: int) -> None:
    import shutil

    python = Path(sys.executable).resolve()
    for entry in VENV.iterdir():
        if entry.is_dir() and not entry.is_symlink():
            shutil.rmtree(entry)
        elif entry not in (LOCK, UNFINISHED):
            entry.unlink()
    if run([python, "-I", "-m", "venv", VENV], lock):
        fail("install Python's venv module (on Debian, python3-venv)")


def install(extra: str, lock: int) -> None:
    say(f"Installing Pressmark's libraries in {VENV}; this takes a minute or so...")
    extras = sorted({*installed()[1:], *extra.split()})
    sound = not UNFINISHED.exists() and PYTHON.exists() and (VENV / "bin/pip").exists()
    UNFINISHED.touch()
    if not sound:
        recreate(lock)
    project = f".[{','.join(extras)}]" if extras else "."
    pip: list[str | Path] = [PYTHON, "-I", "-m", "pip", "install", "--no-input", "--disable-pip-version-check"]
    status = run([*pip, "--constraint", "constraints.txt", "--editable", project], lock)
    STAMP.write_text(" ".join(["failed" if status else fingerprint(), *extras]))
    if status >= 0:  # pip tidies up after a failure of its own, such as a lost network, but not after a kill.
        UNFINISHED.unlink()
    if status:
        fail("see pip's message above")


def prepare(extra: str) -> None:
    VENV.mkdir(exist_ok=True)
    with LOCK.open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            say("Waiting for another command to finish setting up...")
            fcntl.flock(lock, fcntl.LOCK_EX)
        if not ready(extra):
            install(extra, lock.fileno())


def for_pytest(arguments: list[str]) -> list[str]:
    """Moves to the checkout, keeping the meaning of paths that were given from elsewhere."""
    here = Path.cwd()
    os.chdir(ROOT)
    kept = []
    for before, argument in zip(["", *arguments], arguments, strict=False):
        is_path = argument and before not in ("-k", "-m") and os.path.lexists(here / argument.partition("::")[0])
        kept.append(str(here / argument) if is_path and here != ROOT else argument)
    return kept


def main(extra: str, program: str, *arguments: str) -> None:
    if not ready(extra):
        previous = signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that pip is stopped with us.
        try:
            prepare(extra)
        except KeyboardInterrupt:
            sys.exit("Setting up was interrupted; the next run will start it again.")
        except OSError as error:
            sys.exit(f"Pressmark could not be set up in {VENV}: {error}.")
        signal.signal(signal.SIGTERM, previous)
    passed = for_pytest(list(arguments)) if program == "pytest" else arguments
    os.execv(PYTHON, [PYTHON, VENV / "bin" / program, *passed])


if __name__ == "__main__":
    main(*sys.argv[1:])
