"""Joined parts and collection-wide values through index, update and rebuild."""

import shutil

import pytest

from engine.generations import Generations

ACROSS = """shelf = "shelf"
neighbours = { across = { within = "shelf", gives = "count" }, type = "integer", single = true }
turn = { across = { within = "shelf", gives = "rank", order = "title" }, type = "integer", single = true }
"""


@pytest.fixture
def run(pressmark, catalogue):
    return lambda *arguments: pressmark(*arguments, catalogue=catalogue)


@pytest.fixture
def stored(engine, catalogue):
    return lambda id: engine.get(Generations(engine, catalogue).live(), id)


def test_a_changed_row_changes_its_record_and_an_update_keeps_what_it_does_not_bring(library, run, stored):
    index = ("index", library.folder, "--profile", library.profile, "--json")
    assert run(*index).json["added"] == 2
    library.write("people.csv", "key,name\na,Bodleian Library\nb,Houghton\n")
    assert run(*index).json["changed"] == 1

    refused = run("update", library.folder / "books.csv")
    assert refused.status == 1
    assert "also needs the copies" in refused.stderr

    library.write("books.csv", "id,title,isbn,shelf\n1,Emma,,B\n2,Persuasion,99,A\n")
    updated = run("update", library.folder / "books.csv", library.folder / "copies.csv", "--json")
    assert updated.json["changed"] == 1
    assert "what they had is kept" in updated.stdout + updated.stderr
    assert (stored("1")["shelf"], stored("1")["owner"]) == (["B"], ["Bodleian Library", "Houghton"])


def test_collection_wide_values_follow_a_rebuild_and_an_update(library, run, stored, tmp_path):
    assert run("index", library.folder, "--profile", library.profile).status == 0
    shutil.rmtree(library.folder)
    library.edit_profile('shelf = "shelf"\n', ACROSS)
    assert run("rebuild", "--profile", library.profile).status == 0
    assert [stored("2")[name] for name in ("neighbours", "turn", "owner")] == [2, 2, ["Houghton"]]

    library.folder.mkdir()
    library.write("books.csv", "id,title,shelf\n3,Lady Susan,A\n")
    library.write("copies.csv", "book,owner\n3,a\n")
    assert run("update", library.folder, "--json").json["changed"] == 2
    assert [(stored(id)["neighbours"], stored(id)["turn"]) for id in "123"] == [(3, 1), (3, 3), (3, 2)]

    (tmp_path / "gone.txt").write_text("1\n")
    assert run("update", "--delete", tmp_path / "gone.txt", "--json").json["removed"] == 1
    assert [(stored(id)["neighbours"], stored(id)["turn"]) for id in "23"] == [(2, 2), (2, 1)]
