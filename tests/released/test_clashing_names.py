"""A user's facet keeps its meaning when a later release gives its name to a parameter or a built-in field."""

import re

import pytest

from tests.released.books import BOOKS, CLASHING, HOLDERS
from tests.released.pins import get, tsv_rows


@pytest.fixture(params=["standalone", "extending"])
def client(request, books):
    return books(request.param)


def test_the_records_are_indexed_with_the_users_own_values(client):
    records = get(client, "/api/search").json["records"]
    assert sorted(record["id"] for record in records) == list(BOOKS)
    for record in records:
        for name, value in CLASHING.items():
            assert list(map(str, record[name])) == (["7", value] if record["id"] in HOLDERS[name] else ["7"]), name


@pytest.mark.parametrize("name", CLASHING)
def test_the_facet_filters(client, name):
    chosen, ids = {name: CLASHING[name]}, HOLDERS[name]
    assert sorted(set(re.findall(r"/record/(b\d)", get(client, "/search", **chosen).text))) == ids
    assert sorted(record["id"] for record in get(client, "/api/search", **chosen).json["records"]) == ids
    header, *rows = tsv_rows(get(client, "/export.tsv", **chosen))
    assert sorted(row[0] for row in rows) == ids
    assert {row[header.index(name)] for row in rows} == {f"7 | {CLASHING[name]}"}

    decades = sorted(f"{BOOKS[id][2]}s" for id in ids)  # Each book has a decade to itself.
    pivot = get(client, "/api/pivot", rows="decade", **chosen).json
    assert [row["value"] for row in pivot["rows"] if row["count"]] == decades
    table = tsv_rows(get(client, "/analyse.tsv", rows="decade", **chosen))
    assert [row[0] for row in table if row[1] == "1"] == decades
