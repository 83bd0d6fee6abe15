import io
import json
import re
import shutil
import subprocess

import openpyxl
import pyarrow.parquet as pq
import pytest

from portal.export import workbook
from portal.search import scan
from tests.portal.export.reading import as_texts, cells, get, objects, rows, values


def sheet_of(data):
    return [[("" if cell is None else cell) for cell in row] for row in openpyxl.load_workbook(data).active.values]


@pytest.mark.parametrize("table", ["records", "quotes"])
def test_every_format_has_the_same_values(odd, table):
    def export(format):
        return get(odd, f"/export.{format}?columns=all&table={table}")

    exact = objects(export("jsonl"))
    assert pq.read_table(io.BytesIO(export("parquet"))).to_pylist() == exact
    expected = [[as_texts(cell) for cell in one.values()] for one in exact]
    for format, separator in (("tsv", "\t"), ("csv", ",")):
        header, *found = cells(export(format), separator)
        assert header == list(exact[0])
        assert [[values(cell) for cell in row] for row in found] == expected
    # openpyxl leaves the workbook's own escape in place in inline text. A workbook has no guard against formulas.
    found = sheet_of(io.BytesIO(export("xlsx")))[1:]
    guarded = [[re.sub("^(?='+=)", "'", str(cell).replace("_x005F_", "_")) for cell in row] for row in found]
    assert [[values(cell) for cell in row] for row in guarded] == expected


def test_values_are_exact_in_json_lines(odd):
    found = {one["id"]: one for one in objects(get(odd, "/export.jsonl"))}
    assert found["aB"]["marks"] == ["C:\\new\tline\nbreak"]
    assert found["123456789012345678"]["pages"] == [31]
    assert found["Ab"]["quotes"] == [{"words": ["Carpe diem"], "author": ["Horace"]}]
    assert found["Ab"]["year"] is None
    assert "text" not in found["Ab"]


def test_libreoffice_reads_each_cell_as_it_was_written(odd, tmp_path):
    program = shutil.which("soffice") or pytest.skip("LibreOffice is not installed")
    columns = "columns=title,marks,year&id=Ab&id=aB&id=box/4+v%2B2&id=123456789012345678"
    (tmp_path / "tabs.tsv").write_bytes(get(odd, f"/export.tsv?{columns}"))
    (tmp_path / "commas.csv").write_bytes(get(odd, f"/export.csv?{columns}"))
    (tmp_path / "book.xlsx").write_bytes(get(odd, "/export.xlsx?columns=id,title,marks,year"))
    options = [f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    convert = ["--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76", "--outdir", "read"]
    for reading in (["--infilter=CSV:9,34,76", "tabs.tsv"], ["--infilter=CSV:44,34,76", "commas.csv"], ["book.xlsx"]):
        subprocess.run([program, *options, *convert, *reading], cwd=tmp_path, check=True)
    read = {path.stem: cells(path.read_bytes(), ",") for path in (tmp_path / "read").iterdir()}
    assert read["tabs"] == read["commas"] == cells((tmp_path / "tabs.tsv").read_bytes())
    assert ["123456789012345678", "=1+1", "007 | 1-2", "1790"] in read["book"]
    assert ["dates", "3/4/1790", "'=kept", "1792"] in read["book"]
    assert "'Tis 50% {true} & _x0041_" in [row[1] for row in read["book"]]


def test_a_workbook_keeps_text_as_text_and_years_as_numbers(odd):
    data = get(odd, "/export.xlsx?columns=id,title,year&id=123456789012345678")
    [_, row] = openpyxl.load_workbook(io.BytesIO(data)).active.rows
    assert [(cell.value, cell.data_type) for cell in row] == [("123456789012345678", "s"), ("=1+1", "s"), (1790, "n")]


def test_rows_that_a_sheet_cannot_hold_go_on_the_next(odd, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_ROWS", 4)
    book = openpyxl.load_workbook(io.BytesIO(get(odd, "/export.xlsx?columns=id")))
    assert book.sheetnames == ["records", "records 2"]
    assert [id for one in book for (id,) in list(one.values)[1:]] == [
        row["id"] for row in rows(get(odd, "/export.tsv"))
    ]


def test_a_cell_that_excel_cannot_hold_says_so(demo_client, monkeypatch):
    monkeypatch.setattr(workbook, "MAX_CHARACTERS", 100)
    address = "?table=title_pages&columns=id,transcription"
    long = [row["id"] for row in rows(get(demo_client, f"/export.tsv{address}")) if len(row["transcription"]) > 100]
    cut = [row for row in sheet_of(io.BytesIO(get(demo_client, f"/export.xlsx{address}"))) if "cut short" in row[1]]
    assert long
    assert [(id, len(text)) for id, text in cut] == [(id, 100) for id in long]
    assert [row["id"] for row in rows(get(demo_client, f"/export.xlsx/losses{address}"))] == long


def test_a_group_has_a_row_for_each_instance_and_keeps_both_authors(odd):
    assert cells(get(odd, "/export.tsv?table=quotes&sort=year")) == [
        ["id", "title", "author", "year", "instance", "words", "quotes.author"],
        ["dates", "3/4/1790", "", "1792", "1", "First", ""],
        ["dates", "3/4/1790", "", "1792", "2", "Second", "Pope"],
        ["Ab", "Записки пасечника", "", "", "1", "Carpe diem", "Horace"],
    ]


@pytest.mark.parametrize("search", ["", "q=history", "sort=-year", "sort=author&paratext=Preface", "q=zzzzzz"])
def test_rows_are_the_search_s_records_in_its_order(demo_client, search, monkeypatch):
    monkeypatch.setattr(scan, "_ROWS", 7)
    found = demo_client.get(f"/api/search?per_page=100&{search}").json
    response = demo_client.get(f"/export.tsv?per_page=2&page=2&columns=year&columns=id&{search}", buffered=True)
    assert cells(response.data)[0] == ["year", "id"]
    assert [row["id"] for row in rows(response.data)] == [one["id"] for one in found["records"]]
    assert response.headers["X-Record-Count"] == str(found["total"])


def test_hidden_records_are_exported_and_full_texts_stay_out_of_cells(odd):
    data = get(odd, "/export.tsv?columns=all")
    assert "secret" in [row["id"] for row in rows(data)]
    assert b"Ishmael" not in data


def test_the_cases_hold(shared, build_catalogue, portal_for):
    cases = [one for one in json.loads((shared / "cases/cases.json").read_text()) if "cell" in one["expect"]]
    client = portal_for(build_catalogue(*(shared / "cases" / one["file"] for one in cases)))
    for format, separator in (("tsv", "\t"), ("csv", ",")):
        data = get(client, f"/export.{format}")
        assert len(data.decode().splitlines()) == 1 + sum(one["expect"]["records"] for one in cases)
        titles = [row["title"] for row in rows(data, separator)]
        assert all(any(one["expect"]["cell"] in title for title in titles) for one in cases)
        assert not any(title.startswith(tuple("=+-@")) for title in titles)
