"""The Analyse page and its downloads."""

import csv
import re

import pytest
from lxml import etree

from portal.web import analyse
from tests.portal.analysis.ledger import AWKWARD, BOOKS
from tests.portal.browsing import link_named, page, texts

UNSEEN = sum(not book["seen"] for book in BOOKS)


def promised(link):
    """The number of records that a link says it leads to."""
    text = " ".join(link.text_content().split())
    return int(
        (re.search(r"(\d+) of \d+", text) or re.search(r"(\d+) records?", text) or re.search(r"\d+", text))[0].split()[
            0
        ]
    )


@pytest.mark.parametrize(
    "query",
    [
        "rows=decade&columns=colour&measure=shares",
        "rows=decade&columns=colour&colour=Red&colour=Blue&decade=1760s&decade=1780s&seen=Yes&seen=No",
        "rows=tag&columns=tag&tag=Alpha&tag=Beta",
        "rows=tag&columns=colour&tag.all=Alpha&colour.not=Red",
        "rows=tag&columns=year&year_from=1765&year_to=1779",
        "rows=pages&columns=seen&pages_from=33&pages_to=377",
        "rows=price&price_from=3.3&price_to=9",
        "rows=price&price=1.5&price=3&price=4.2&price=7.7&price=12.1&price=19",
        "rows=jobs.shop&columns=jobs.task&measure=instances",
        "rows=jobs.shop&columns=jobs.shop&where=jobs(task:Setting)",
        "rows=jobs.task&columns=jobs.sheets",
        "rows=jobs.task&columns=towns.town&sum=jobs.sheets&limit=3",
        "rows=decade&q=book -b3",
    ],
)
def test_every_link_leads_to_as_many_records_as_it_says(ledger, ids_behind, query):
    shown = page(ledger, f"/analyse?{query}")
    parts = [shown.xpath(f"{part}//a") for part in ("//table", "//*[@class='plot']", "//*[@id='reading']/..")]
    assert all(parts)
    links = [link for part in parts for link in part]
    found = ids_behind([link.get("href") for link in links])
    assert [(link.get("href"), len(ids)) for link, ids in zip(links, found, strict=True)] == [
        (link.get("href"), promised(link)) for link in links
    ]


def test_the_page_says_how_it_counts(ledger):
    shown = page(ledger, "/analyse?rows=decade&columns=colour&measure=shares")
    notes = " ".join(texts(shown, "//*[@id='reading']/../ul/li"))
    assert f"{len(BOOKS) - UNSEEN} records counted" in notes
    assert f"{UNSEEN} records left out, because only records with “Seen: Yes”" in notes
    assert "several values for “Colour”" in notes
    assert "fewer than 10 records" in notes
    for row in shown.xpath("//tbody/tr[not(@class)]"):
        total, first = texts(row, "td")[:2]
        assert ("(thin)" in first) == (0 < int(re.match(r"\d+", total)[0]) < 10)
    assert "count records, not entries" in page(ledger, "/analyse?rows=jobs.shop&columns=jobs.task").text_content()
    assert "several cells" not in page(ledger, "/analyse?rows=decade&columns=seen").text_content()


def test_the_opening_view_passes_over_facets_that_have_no_values(ledger, demo_client):
    assert texts(page(ledger, "/analyse"), "//h1") == ["Records by decade"]
    assert texts(page(ledger, "/analyse?year_from=1776"), "//h1") == ["Records by year"]
    assert texts(page(demo_client, "/analyse"), "//h1") == ["Genre by decade"]


@pytest.mark.parametrize("path", ["/analyse", "/analyse.svg", "/analyse.tsv", "/api/pivot"])
@pytest.mark.parametrize(
    "query", ["rows=tag&columns=year&q=nowhere", "rows=pages&columns=genre&sum=price", "rows=genre"]
)
def test_nothing_to_count_is_not_an_error(ledger, path, query):
    assert ledger.get(f"{path}?{query}").status_code == 200


def test_a_sparse_table_lists_every_cell_of_each_row(end_client):
    whole = {row["value"]: row for row in end_client.get("/api/pivot?rows=printer&columns=publisher").json["rows"]}
    rows = page(end_client, "/analyse?rows=printer&columns=publisher").xpath("//tbody/tr[not(@class)]")
    assert len(rows) == 20
    for row in rows:
        cells = whole[texts(row, "th")[0]]["cells"]
        assert sorted(texts(row, ".//li")) == sorted(f"{cell['value']} {cell['count']}" for cell in cells)


def test_a_page_too_large_to_read_is_refused(ledger, monkeypatch):
    monkeypatch.setattr(analyse, "MAX_PAGE_CELLS", 100)
    response = ledger.get("/analyse?rows=year&columns=towns.town&limit=19")
    assert response.status_code == 400
    assert "Set a lower limit" in response.text


def test_the_chart_stands_alone(ledger):
    response = ledger.get("/analyse.svg?rows=decade&columns=colour&measure=shares&q=book%01&tag.not=<b>%26</b>")
    assert re.fullmatch(
        r'attachment; filename="colour-by-decade-shares-[\w-]+\.svg"', response.headers["Content-Disposition"]
    )
    drawing = etree.fromstring(response.data)
    words = " ".join(" ".join(drawing.itertext()).split())
    for expected in (
        "Colour as a share of each decade",
        "Tag: not <b>&</b>",
        "denominator",
        "left out",
        "Ledger, data of",
        "Green",
    ):
        assert expected in words
    assert not drawing.xpath("//@style | //*[local-name() = 'style' or local-name() = 'script']")


def test_the_table_download_is_whole_and_agrees_with_the_json(ledger):
    query = "rows=tag&columns=colour&measure=shares"
    address = link_named(page(ledger, f"/analyse?{query}&limit=2"), "Download the whole table (TSV)")
    table = list(csv.DictReader(ledger.get(address).data.decode("utf-8-sig").splitlines(), delimiter="\t"))
    rows = ledger.get(f"/api/pivot?{query}").json["rows"]
    for line, row in zip(table, rows, strict=False):
        assert int(line["Records"]) == row["total"]
        for cell in row["cells"]:
            assert (int(line[cell["value"]]), float(line[f"Share: {cell['value']}"])) == (cell["count"], cell["share"])
    labels = [line["Tag"] for line in table]
    assert f"'{AWKWARD[1]}" in labels
    assert labels[len(rows) :] == ["(No value)", "(All records counted)", "(Left out: seen is not Yes)"]
    assert "(4 more rows are beyond the limit)" in ledger.get(f"/analyse.tsv?{query}&limit=2").text
