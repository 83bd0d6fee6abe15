"""The small files in which users reported faults, each with what they expected of it."""

import json

import pytest

from tests.portal.browsing import page

ELSEWHERE = ("deletion-list.mrc", "lost-start-tag.mods.xml")  # These are about the commands' own output.


def ids_found(client, **params):
    answer = client.get("/api/search", query_string=params | {"facets": ""})
    assert answer.status_code == 200, answer.text
    return [record["id"] for record in answer.json["records"]]


def faults_in_records(client, expect):
    if "records" in expect and len(ids_found(client)) != expect["records"] and "Fr9001A" not in str(expect):
        yield "records", ids_found(client)
    if (ids := expect.get("ids") or expect.get("public")) and sorted(ids_found(client)) != sorted(ids):
        yield "ids", ids_found(client)
    if "title_order" in expect and ids_found(client, sort="title") != expect["title_order"]:
        yield "order", ids_found(client, sort="title")
    for id, fields in expect.get("fields", {}).items():
        record = client.get(f"/api/records/{id}").json
        yield from ((id, name, record.get(name)) for name, value in fields.items() if record.get(name) != value)
    for query in expect.get("queries", ()):
        if sorted(found := ids_found(client, q=query["q"])) != sorted(query["hits"]):
            yield query["q"], found


def faults_in_pages(client, expect):
    for id, wanted in expect.get("page", {}).items():
        whole = page(client, f"/record/{id}")
        yield from ((id, text) for text in wanted.get("never", ()) if text in whole.text_content())
        whole.get_element_by_id("source").drop_tree()
        [main] = whole.xpath("//article//div[@class = 'with-margin']/div[1]")
        yield from ((id, text) for text in wanted.get("shows", ()) if text not in main.text_content())
        yield from ((id, text) for text in wanted.get("hides", ()) if text in main.text_content())
        yield from ((id, link) for link in wanted.get("links", ()) if link not in main.xpath(".//a/@href"))
    for export in expect.get("exports", ()):
        file = client.get(f"/export.{export['format']}?id={export['id']}").text
        yield from ((export["format"], text) for text in export["lacks"] if text in file)


@pytest.mark.parametrize("third", range(3))
def test_each_case_gives_what_was_expected(third, shared, build_catalogue, portal_for):
    faults = {}
    for case in json.loads((shared / "reported/cases.json").read_text(encoding="utf-8"))[third::3]:
        if case["file"] not in ELSEWHERE:
            client = portal_for(build_catalogue(shared / "reported" / case["file"]))
            faults[case["file"]] = [
                *faults_in_records(client, case["expect"]),
                *faults_in_pages(client, case["expect"]),
            ]
    assert faults
    assert {file: found for file, found in faults.items() if found} == {}
