import os
import pty
import re
import signal
import socket
import tomllib
from contextlib import suppress

import pytest
from typer.main import get_command

from pressmark.cli import app
from pressmark.terminal import plain
from tests.fixtures import ROOT
from tests.marc import books, collection, write_marc


def test_help_imports_no_engine_client_and_no_web_framework(offline):
    ran = offline.run("--help", env={"PYTHONPROFILEIMPORTTIME": "1"})
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in ran.stderr.splitlines()}
    assert (ran.status, "typer" in imported) == (0, True)
    assert not imported & {"elasticsearch", "opensearchpy", "urllib3", "flask", "werkzeug", "gunicorn", "pydantic"}


def test_the_version_is_the_projects(offline):
    version = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    assert offline("--version").stdout == f"pressmark {version}\n"


def test_the_manual_names_every_command_option_and_setting():
    manual = (ROOT / "docs/commands.md").read_text()
    commands = get_command(app).commands
    options = {name for one in commands.values() for option in one.params for name in option.opts if name[0] == "-"}
    sources = "".join(path.read_text() for folder in ("pressmark", "indexer") for path in (ROOT / folder).rglob("*.py"))
    wanted = {*(f"`{name}" for name in commands), *options, *re.findall(r"PRESSMARK_[A-Z_]+", sources)}
    assert {name for name in wanted if name not in manual} == set()


@pytest.mark.parametrize(
    "arguments",
    [["index"], ["index", "a.xml", "--demo"], ["update"], ["check"], ["serve", "--port", "70000"], ["nonsense"]],
)
def test_a_usage_error_has_status_2(offline, arguments):
    assert offline(*arguments).status == 2


def test_the_catalogue_can_be_named_before_or_after_the_command(pressmark):
    assert pressmark("status", "--json", catalogue="test-a").json["catalogue"] == "test-a"
    assert pressmark("--catalogue", "test-b", "status", "--json").json["catalogue"] == "test-b"
    assert pressmark("status", "--catalogue", "test-c", "--json").json["catalogue"] == "test-c"
    assert "cannot name a catalogue" in pressmark("status", "--catalogue", "*").stderr


@pytest.mark.parametrize("content", [None, b"", b"Dear colleague,\n", b"%PDF-1.4\n", b"<html><p>Not found</p></html>"])
@pytest.mark.parametrize("command", ["index", "flatten", "check"])
def test_a_bad_file_is_one_sentence_that_names_it(offline, tmp_path, command, content):
    file = tmp_path / "export.xml"
    if content is not None:
        file.write_bytes(content)
    ran = offline(command, file)
    [line] = ran.stderr.splitlines()
    assert (ran.status, ran.stdout, "export.xml" in line) == (1, "", True)


def test_bad_settings_and_an_unreachable_engine_are_one_sentence(offline, tmp_path):
    file = write_marc(tmp_path / "a.xml", *books(1))
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unused.getsockname()[1]}"
        failures = {
            url: offline("index", file, env={"PRESSMARK_ENGINE_URL": url}),
            "PRESSMARK_JOBS": offline("flatten", file, env={"PRESSMARK_JOBS": "many"}),
            "marc21": offline("flatten", file, "--profile", "marc12"),
        }
    for named, ran in failures.items():
        [line] = ran.stderr.splitlines()
        assert (ran.status, named in line) == (1, True)


def test_flatten_reads_standard_input_and_prints_complete_documents(offline):
    [document] = offline("flatten", "-", stdin=collection(*books(1))).documents
    assert (document["id"], document["author"], document["genre"]) == ("b1", None, [])
    assert not [name for name in document if name.startswith("_")]


@pytest.mark.parametrize("ending", ["closed pipe", "Ctrl-C"])
def test_being_stopped_part_way_gives_no_traceback(offline, tmp_path, ending):
    file = write_marc(tmp_path / "a.xml", *books(4000))
    # A shell starts its background jobs with Ctrl-C ignored, and their children inherit that.
    as_in_a_terminal = {"start_new_session": True, "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with offline.start("flatten", file, "--profile", "marc21", **as_in_a_terminal) as process:
        process.stdout.readline()
        if ending == "Ctrl-C":
            os.killpg(process.pid, signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert (len(process.stderr.read().splitlines()), process.wait()) == (1, 1)


def test_a_terminal_gets_a_progress_bar(offline, tmp_path):
    ours, theirs = pty.openpty()
    file, shown = write_marc(tmp_path / "a.xml", *books(300)), b""
    with offline.start("check", file, stderr=theirs, env={"TERM": "xterm"}) as process:
        os.close(theirs)
        with suppress(OSError):
            while chunk := os.read(ours, 4096):
                shown += chunk
        os.close(ours)
        assert "300 records read" in process.stdout.read()
    assert b"Checking" in shown
    assert b"300 records" in shown


def test_text_cannot_steer_the_terminal():
    assert plain("a\x1b[2J\x9b\u202e\nb [red]é") == r"a\x1b[2J\x9b\u202e b [red]é"


def test_engine_status_and_stop_with_no_engine(offline, tmp_path):
    home = {"PRESSMARK_HOME": str(tmp_path), "PRESSMARK_ENGINE_URL": None}
    assert offline("engine", "status", env=home).status == 1
    assert offline("engine", "stop", env=home)[:2] == (0, "The embedded engine was not running.\n")
