import hashlib
import io
import json
import zipfile

import frictionless
import pytest

from tests.portal.export.reading import get, rows


def opened(client, address):
    return zipfile.ZipFile(io.BytesIO(get(client, address)))


@pytest.mark.parametrize(("name", "search"), [("odd", ""), ("odd", "q=zzzz"), ("demo_client", "paratext=Dedication")])
def test_the_data_package_validates(request, name, search, tmp_path):
    opened(request.getfixturevalue(name), f"/export.zip?{search}").extractall(tmp_path)
    report = frictionless.validate(tmp_path / "datapackage.json")
    assert report.valid, report.flatten(["type", "message"])[:3]
    assert {task.place for task in report.tasks} == {path.name for path in tmp_path.glob("*.csv")}


def test_the_bundle_says_where_it_came_from(odd, tmp_path_factory):
    bundle = opened(odd, "/export.zip?year_from=1792&page=2")
    package = json.loads(bundle.read("datapackage.json"))
    source = tmp_path_factory.getbasetemp() / "export-odd/odd.xml"
    checksum, generation = hashlib.sha256(source.read_bytes()).hexdigest(), odd.get("/healthz").json["generation"]
    assert package["sources"] == [{"title": "odd.xml", "hash": f"sha256:{checksum}", "records": 6}]
    assert str(source.parent) not in bundle.read("README.md").decode()
    assert package["pressmark"].items() >= {"query": "year_from=1792", "records": 2, "hidden": 1}.items()
    assert package["pressmark"]["generation"] == generation
    assert all(text in bundle.read("README.md").decode() for text in (checksum, generation, "1 hidden"))
    assert bundle.read("quotes.csv") == get(odd, "/export.csv?year_from=1792&table=quotes")


def test_the_codebook_has_every_column_with_its_source(demo_client):
    bundle = opened(demo_client, "/export.zip?q=zzzz")
    codebook = bundle.read("codebook.md").decode()
    for resource in json.loads(bundle.read("datapackage.json"))["resources"]:
        section = codebook.partition(f"\n## {resource['name']}\n")[2].partition("\n## ")[0]
        assert all(f"\n| {field['name']} |" in section for field in resource["schema"]["fields"])
    assert "One row for each instance (520)" in codebook
    assert "Recorded only where `examined` is Yes" in codebook


def test_texts_are_files_with_a_table_of_their_metadata(odd):
    bundle = opened(odd, "/export.texts")
    files = {row["id"]: row["file"] for row in rows(bundle.read("metadata.csv"), ",")}
    texts = {id: bundle.read(name).decode() for id, name in files.items()}
    assert texts == {"box/4 v+2": "Call me\nIshmael.\n", "Ab": "One text.\n", "aB": "Another text.\n"}
    assert files["box/4 v+2"] == "texts/box_4_v_2.txt"
    assert files["Ab"].lower() != files["aB"].lower()


def test_texts_are_refused_where_there_are_none(sheet):
    refused = sheet.get("/export.texts")
    assert (refused.status_code, "no full texts" in refused.text) == (400, True)
