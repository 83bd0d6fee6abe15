"""The embedded engine's start against its stock launch, and what `--help` imports."""

import subprocess
import sys
import time
from dataclasses import replace
from urllib.parse import urlsplit

import psutil

from benchmarks.bench import Bench
from benchmarks.measuring import Cost, alternate, report, report_ratio
from engine import embedded
from engine.embedded.paths import program_for

_ARCHIVE_SECONDS = 180
_HEAVY = {"elasticsearch", "opensearchpy", "flask", "werkzeug", "gunicorn"}


def starting(bench: Bench) -> None:
    settings = replace(bench.connection.settings, url=None, home=bench.folder / "starting")

    def start(stock: bool) -> Cost:
        started = time.perf_counter()
        with embedded.use(settings, lambda _: None, embedded.Launch(stock=stock)) as lease:
            seconds, port = time.perf_counter() - started, urlsplit(lease.url).port
            sockets = psutil.net_connections("tcp")
            pid = next(one.pid for one in sockets if one.status == "LISTEN" and one.laddr and one.laddr.port == port)
            return Cost(seconds, psutil.Process(pid).memory_info().rss / 2**20)

    with embedded.use(settings, lambda _: None):  # A first run makes the class archive, in the background.
        give_up = time.monotonic() + _ARCHIVE_SECONDS
        while not program_for(settings).class_archive.exists() and time.monotonic() < give_up:
            time.sleep(1)
    ours, stock = alternate(bench.rounds, {"ours": lambda: start(False), "stock": lambda: start(True)}).values()
    seconds, megabytes = (
        f"{ours.seconds:.1f} against {stock.seconds:.1f} s",
        f"{ours.megabytes:.0f} against {stock.megabytes:.0f} MB",
    )
    report_ratio("The embedded engine's start: time", ours.seconds / stock.seconds, seconds, at_most=0.8)
    report_ratio("The embedded engine's start: memory", ours.megabytes / stock.megabytes, megabytes, at_most=0.5)

    command = [sys.executable, "-X", "importtime", "-m", "pressmark", "--help"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    heavy = _HEAVY & {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    report("Engine clients and web frameworks that `--help` imports", ", ".join(heavy) or "none", "none", not heavy)
