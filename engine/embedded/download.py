"""Run as a program: installs OpenSearch and its Java from conda-forge. Usage: download PREFIX CACHE.

It is a process of its own because rattler's threads cannot be interrupted, and must not be there when a command forks.
"""

import asyncio
import os
import sys
import threading
from pathlib import Path

import rattler

from engine.embedded.program import PACKAGES


async def download(prefix: Path, cache: Path) -> None:
    records = await rattler.solve(
        ["conda-forge"],
        PACKAGES,
        gateway=rattler.Gateway(cache_dir=cache / "index"),
        virtual_packages=rattler.VirtualPackage.detect(),
    )
    megabytes = sum(record.size or 0 for record in records) // 1_000_000
    print(f"Downloading and unpacking {len(records)} packages ({megabytes} MB)...", flush=True)
    await rattler.install(records, prefix, cache_dir=cache / "packages", show_progress=sys.stderr.isatty())


def _end_with_parent() -> None:
    os.read(0, 1)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=_end_with_parent, daemon=True).start()
    try:
        asyncio.run(download(Path(sys.argv[1]), Path(sys.argv[2])))
    except Exception as error:  # rattler's exceptions have no common base.
        print("error:", *str(error).split(), flush=True)
        os._exit(1)
    os._exit(0)  # rattler's threads can crash an interpreter that shuts down around them.
