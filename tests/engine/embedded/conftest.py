import os
import subprocess
import sys
from contextlib import ExitStack

import psutil
import pytest

from engine import embedded
from engine.embedded.paths import program_for
from engine.settings import EngineSettings

USE = """
import sys
from engine.connect import *
with connect(EngineSettings.from_environment(), lambda message: print(message, flush=True)) as connection:
    print(connection.settings.url, flush=True)
    sys.stdin.read()
"""


@pytest.fixture(scope="session")
def program():
    program = program_for(EngineSettings.from_environment())
    program.install(print)
    return program


@pytest.fixture
def settings(new_home, program):
    settings = EngineSettings(home=new_home(), program=program.folder)
    yield settings
    embedded.stop(settings)


@pytest.fixture
def command():
    """Starts a process that uses the embedded engine, prints what it is told and the URL, and waits for stdin."""
    with ExitStack() as stack:

        def start(settings, code=USE):
            environment = {name: value for name, value in os.environ.items() if not name.startswith("PRESSMARK_")}
            environment |= {"PRESSMARK_HOME": str(settings.home), "PRESSMARK_ENGINE_PROGRAM": str(settings.program)}
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
            # A test run in the background inherits an ignored SIGINT.
            interruptible = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
            process = subprocess.Popen([sys.executable, "-c", interruptible + code], env=environment, **pipes)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        yield start


@pytest.fixture
def servers():
    """The living Java servers of a home, found without trusting the home's own records."""

    def find(settings):
        mark = f"-Dopensearch.path.conf={(settings.home / 'engine').resolve() / 'config'}"
        return [process for process in psutil.process_iter(["cmdline"]) if mark in (process.info["cmdline"] or ())]

    return find
