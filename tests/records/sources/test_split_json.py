import json

import pytest

from records.errors import NotRecords, SourceError
from records.raw import ReadOptions
from tests.records.sources.books import BOOKS, FILES, fields, ids, read, title

ARRAY = json.loads(FILES["json"](BOOKS))
ROWS = [{"id": 1, "title": 'A "}" tale', "parts": [{"n": None}]}, {"id": 2}]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(ARRAY, indent=2),
        json.dumps(ARRAY, sort_keys=True),
        json.dumps({"total": 3, "records": ARRAY, "next": None}),
        "".join(json.dumps(each, indent=1) for each in ARRAY),
        "\n".join(json.dumps({"_id": {"n": 1}} | each) for each in ARRAY),
    ],
)
def test_marc_in_json_in_any_layout(text):
    assert fields(read(text.encode())) == [record.fields for record in BOOKS]


@pytest.mark.parametrize("form", ["json", "jsonl"])
@pytest.mark.parametrize("victim", ["b1", "b2", "b3"])
@pytest.mark.parametrize("damage", ['"', '"}}', '"}{[', ""])
def test_a_damaged_record_is_skipped_alone(form, victim, damage):
    parsed = read(FILES[form](BOOKS).replace(f'{victim}"}}'.encode(), f"{victim}{damage}".encode()))
    assert ids(parsed) == [each for each in ("b1", "b2", "b3") if each != victim]
    assert len(parsed) > 2


def test_a_spare_comma_is_dropped_but_not_from_text():
    assert title(read(FILES["jsonl"](BOOKS).replace(b"}]}", b"},]}").replace(b"Le ", b",]"))[0]) == ",]café du port"


def test_half_a_character_is_replaced():
    assert title(read(FILES["json"](BOOKS).replace(b"Le ", b"\\ud800"))[0]) == "\ufffdcafé du port"


@pytest.mark.parametrize(
    ("text", "path"),
    [
        (json.dumps(ROWS), ""),
        ("\n".join(map(json.dumps, ROWS)), ""),
        (json.dumps({"items": [0], "data": {"note": "items", "items": ROWS, "n": 2}}, indent=1), "data.items"),
        (json.dumps([{"items": ROWS[:1]}, {"items": ROWS[1:]}]), "items"),
    ],
)
def test_rows(text, path):
    assert [each.part.data for each in read(text.encode(), ReadOptions("json", path))] == ROWS


def test_a_path_that_leads_nowhere_is_named():
    with pytest.raises(NotRecords, match=r'no list of records at "data\.rows"'):
        read(b'{"data": {"items": []}}', ReadOptions("json", "data.rows"))


def test_every_cut_of_a_wrapped_list_is_an_error():
    text = json.dumps({"data": {"items": ROWS}, "total": 2}).encode()
    for size in range(1, len(text)):
        with pytest.raises(SourceError, match="cut short"):
            read(text[:size], ReadOptions("json", "data.items"))


def test_nesting_has_a_limit():
    with pytest.raises(SourceError, match="limit of 64"):
        read(b'[{"a":' + b"[" * 5000 + b"]" * 5000 + b"}]", ReadOptions("json"))
