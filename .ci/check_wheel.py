"""Builds the wheel, installs it in a new environment, and serves the demo from it, away from the checkout."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import suppress
from pathlib import Path

import psutil
from lxml import html

from engine.settings import default_home

ROOT = Path(__file__).resolve().parent.parent
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def require(condition: object, complaint: str) -> None:
    if not condition:
        sys.exit(f"The installed wheel {complaint}.")


def install(folder: Path) -> Path:
    pip = [sys.executable, "-m", "pip", "--quiet"]
    subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", folder, ROOT], check=True)
    [wheel] = folder.glob("*.whl")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder / "venv"], check=True)
    target = ["--python", folder / "venv/bin/python"]
    subprocess.run([*pip, *target, "install", "--constraint", ROOT / "constraints.txt", wheel], check=True)
    return folder / "venv/bin/pressmark"


def fetch(url: str) -> bytes:
    with DIRECT.open(url, timeout=60) as response:
        return response.read()


def await_health(server: subprocess.Popen, address: str) -> None:
    deadline = time.monotonic() + 300
    while True:
        require(server.poll() is None, "stopped before it served anything")
        require(time.monotonic() < deadline, "was not healthy in five minutes")
        with suppress(OSError):
            fetch(f"{address}/healthz")
            return
        time.sleep(0.5)


def browse(address: str) -> None:
    require(json.loads(fetch(f"{address}/api/search"))["total"] > 0, "has no demo records")
    page = html.fromstring(fetch(f"{address}/search"), base_url=f"{address}/search")
    page.make_links_absolute()
    records = page.xpath("//a[contains(@href, '/record/')]/@href")
    styles = page.xpath("//link[@rel='stylesheet']/@href")
    require(records and styles, "gives a search page without records or without a style sheet")
    for url in (f"{address}/", records[0], *styles, *page.xpath("//script/@src")):
        require(fetch(url), f"gives nothing at {url}")


def processes_of(folder: Path) -> list[int]:
    commands = {process.pid: process.info["cmdline"] or () for process in psutil.process_iter(["cmdline"])}
    return [pid for pid, command in commands.items() if str(folder) in " ".join(command)]


def serve(pressmark: Path, folder: Path) -> None:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PRESSMARK_", "PYTHON"))}
    environment |= {"PRESSMARK_HOME": str(folder / "home"), "PRESSMARK_ENGINE_PROGRAM": str(default_home() / "program")}
    with subprocess.Popen([pressmark, "serve", "--demo", "--port", str(port)], cwd=folder, env=environment) as server:
        try:
            await_health(server, f"http://127.0.0.1:{port}")
            browse(f"http://127.0.0.1:{port}")
            server.terminate()
            require(server.wait(60) == 0, f"ended with status {server.returncode} on SIGTERM")
        finally:
            server.terminate()
    require(not (left := processes_of(folder)), f"left processes behind: {left}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="pressmark-wheel-") as name:
        Path(name).chmod(0o755)
        serve(install(Path(name)), Path(name))
    print("The wheel serves the demo.")
