import json
import re
from urllib.request import urlopen

import pytest

from tests.released.pins import HERE, lost, lost_keys, released

COMMANDS = released("commands")
SHAPES = COMMANDS["json"]


@pytest.mark.parametrize(("command", "flags"), COMMANDS["flags"].items(), ids=list(COMMANDS["flags"]))
def test_each_command_has_its_flags(offline, command, flags):
    ran = offline(*command.split()[1:], "--help")
    assert ran.status == 0
    listed = " ".join(re.findall(r"(?m)^  (-[\w-]+(?:, -[\w-]+)*)", ran.stdout))
    assert lost(flags, re.findall(r"[\w-]+", listed)) == []


@pytest.mark.parametrize(("line", "status"), COMMANDS["statuses"].items())
def test_exit_statuses(pressmark, catalogue, tmp_path, monkeypatch, line, status):
    monkeypatch.chdir(tmp_path)
    assert pressmark(*line.split(), catalogue=catalogue, env={"PRESSMARK_HOME": str(tmp_path)}).status == status


@pytest.fixture
def faulty(books_file, tmp_path):
    """The books, of which the fourth has the third's id, and the first another title."""
    text = books_file.read_text(encoding="utf-8").replace("=001  b4", "=001  b3").replace("Dover", "Deal")
    (path := tmp_path / "faulty.mrk").write_text(text, encoding="utf-8")
    return path


def test_check_gives_its_three_reports(offline, faulty, tmp_path):
    tsv, html = tmp_path / "work.tsv", tmp_path / "report.html"
    report = offline("check", faulty, "--json", "--tsv", tsv, "--html", html).json
    assert lost_keys(SHAPES["check"] | SHAPES["problems"], report) == []
    assert tsv.stat().st_size
    assert html.stat().st_size
    assert offline("check", faulty, "--strict").status == 1


def test_flatten_reads_several_sources_and_standard_input(offline, books_file):
    piped = books_file.read_text(encoding="utf-8").replace("=001  b", "=001  c")
    documents = offline("flatten", books_file, "-", stdin=piped).documents
    assert [one["id"] for one in documents] == [f"{letter}{number}" for letter in "bc" for number in range(1, 7)]


def test_the_life_of_a_catalogue(pressmark, catalogue, books_file, faulty, tmp_path):
    def run(*arguments):
        return pressmark(*arguments, "--catalogue", catalogue)

    (gone := tmp_path / "gone.txt").write_text("b5\nb6\n")
    first = run("index", faulty, "--profile", "marc21", "--json").json
    assert lost_keys(SHAPES["build"] | SHAPES["problems"], first) == []
    dry = run(
        "index", books_file, "--profile", HERE / "profiles/clashing-extending.toml", "--dry-run", "--force", "--json"
    )
    assert lost_keys(SHAPES["build"], dry.json) + lost_keys(SHAPES["dry_run"], dry.json) == []
    assert lost_keys(SHAPES["build"], run("rebuild", "--json").json) == []
    before = run("status", "--json").json["live"]
    (few := tmp_path / "few.mrk").write_text(faulty.read_text(encoding="utf-8").partition("\n\n")[0])
    assert (run("index", few, "--dry-run").status, run("index", few).status) == (1, 1)
    assert run("update", books_file, "--dry-run").status == 0
    second = run("update", "--delete", gone, "--json").json
    assert lost_keys(SHAPES["build"], second) == []
    assert run("status", "--json").json["live"] == second["generation"] != before
    assert run("rollback").status == 0
    status = pressmark("--catalogue", catalogue, "status", "--json").json
    assert lost_keys(SHAPES["status"], status) == []
    assert status["live"] == before


def test_export_takes_a_query_or_an_address(pressmark, demo_catalogue, demo, tmp_path):
    wanted = demo("end").get("/export.csv?q=year:..1780&table=names&columns=name,id", buffered=True).data
    for at, arguments in enumerate(
        [
            ("year:..1780", "--format", "csv", "--table", "names", "--columns", "name,id", "--output"),
            ("https://library.example/search?q=year:..1780", "-f", "csv", "-t", "names", "--columns", "name,id", "-o"),
        ]
    ):
        assert pressmark("export", *arguments, tmp_path / str(at), catalogue=demo_catalogue).status == 0
        assert (tmp_path / str(at)).read_bytes() == wanted


def test_serve_prints_its_address_and_ends_with_0(pressmark, demo_catalogue):
    arguments = ("serve", "--host", "127.0.0.1", "--port", "0")
    with pressmark.start(*arguments, catalogue=demo_catalogue, env={"PRESSMARK_WORKERS": "1"}) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            with urlopen(f"{address}/healthz", timeout=30) as answer:
                assert json.load(answer)["status"] == "ok"
        finally:
            process.terminate()
        assert process.wait(30) == 0
