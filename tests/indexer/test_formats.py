import json

import pytest

from mappings.layout import FORMAT
from tests.indexer.dumps import DUMPS, load
from tests.indexer.shelf import counts
from tests.marc import record

TITLES = {"box/2": "Mémoires d'un éclusier", "f1": "The miller's ward", "f1-2": "The miller's ward"}


def dump(number):
    return json.loads((DUMPS / f"{number}.json").read_text())


def test_the_portal_and_update_work_on_the_dump_of_the_current_format(shelf, engine, portal_for):
    load(engine, shelf.name, dump(FORMAT))
    found = portal_for(shelf.name).get("/api/search?q=memoires&decade=1800s").json
    assert [document["id"] for document in found["records"]] == ["box/2"]
    assert counts(shelf.update(record("new"))) == (1, 0, 0, 0)


@pytest.mark.parametrize("number", range(1, FORMAT + 1))
def test_every_format_can_be_rebuilt_with_its_ids_and_dates(shelf, engine, number):
    stored = dump(number)
    stored["meta"]["fingerprint"] = "of an earlier version"
    load(engine, shelf.name, stored)
    result = shelf.run("rebuild", "--json").json
    assert (result["published"], counts(result)) == (True, (0, 0, 0, 0))
    assert shelf.titles() == TITLES
    assert set(shelf.changed().values()) == {stored["meta"]["built"]}


def test_a_format_that_this_version_cannot_show_can_still_be_described_and_rebuilt(shelf, engine, portal_for):
    stored = dump(1)
    profile = json.loads(stored["meta"]["profile"]) | {"a_key_from_the_future": True}
    stored["meta"] |= {"format": FORMAT + 1, "profile": json.dumps(profile)}
    stored["meta"]["sources"][0]["licence"] = "CC0"
    load(engine, shelf.name, stored)
    page = portal_for(shelf.name).get("/api/search")
    assert (page.status_code, "pressmark rebuild" in page.text) == (503, True)
    assert "run `pressmark rebuild`" in shelf.run("status").stdout
    assert shelf.run("rebuild", "--json").json["published"]
    assert (shelf.generations.meta(shelf.live())["format"], shelf.titles()) == (FORMAT, TITLES)
