import io
import shutil
import zipfile

import pytest

from pressmark.inputs import DEMOS

ID = "demo-blazing-world"


@pytest.fixture
def texts(tmp_path):
    folder = tmp_path / "texts"
    folder.mkdir()
    (folder / "list.csv").write_bytes(f"FileName,id\rBlazing_pr1_a1 .clean.txt,{ID}\r".encode())
    (folder / "BLAZING_pr1_a1.txt").write_bytes("A merchant, café\r\nand a zyzzyva.".encode("utf-16"))
    return folder


def with_texts(ran):
    return {document["id"] for document in ran.documents if document["has_fulltext"]}


def test_ends_texts_find_their_records(offline, shared):
    ran = offline("flatten", shared / "data/end/fulltext", shared / "data/end/digitized.xml")
    assert len(ran.documents) == 73
    # The file of 553887 has another first word than the list gives it.
    assert with_texts(ran) == {"59364", "431370", "341508", "266593", "431356", "1812432", "553887"}


def test_a_list_saved_as_text_is_not_taken_for_a_text(offline, texts, tmp_path):
    (texts / "list.csv").rename(texts / "list.txt")
    archive = shutil.make_archive(tmp_path / "texts", "zip", texts)
    assert with_texts(offline("flatten", DEMOS / "end.xml", archive)) == {ID}


def test_texts_without_a_list_or_a_row_are_reported(offline, texts):
    (texts / "Stray.txt").write_text("Nobody's text.")
    assert '"Stray" in the full texts matches no record' in offline("check", DEMOS / "end.xml", texts).stdout
    (texts / "list.csv").unlink()
    ran = offline("flatten", DEMOS / "end.xml", texts)
    assert with_texts(ran) == set()
    assert "cannot be joined without the lists of full texts" in ran.stderr


def test_a_text_is_searched_on_request_exported_and_kept_by_an_update(pressmark, catalogue, portal_for, texts):
    assert pressmark("index", DEMOS / "end.xml", texts, catalogue=catalogue).status == 0
    shutil.rmtree(texts)
    assert pressmark("update", DEMOS / "end.xml", "--json", catalogue=catalogue).json["changed"] == 0
    client = portal_for(catalogue)
    assert [client.get(f"/api/search?q=zyzzyva{more}").json["total"] for more in ("", "&in_text=1")] == [0, 1]
    archive = zipfile.ZipFile(io.BytesIO(client.get("/export.texts").data))
    (name,) = [name for name in archive.namelist() if ID in name]
    assert archive.read(name).decode().strip() == "A merchant, café\nand a zyzzyva."
