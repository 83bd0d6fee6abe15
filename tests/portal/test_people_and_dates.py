"""People, firms and dates in END's three files, as a scholar would cite and count them."""

import pytest

from tests.portal.browsing import page, texts, total

FILES = ("2018-corrected.xml", "base-records.xml", "digitized.xml")


@pytest.fixture(scope="module")
def client(build_catalogue, portal_for, shared):
    return portal_for(build_catalogue(*(shared / "data/end" / name for name in FILES)))


def ris(client, id, tag):
    return [line[6:] for line in client.get(f"/export.ris?id={id}").text.splitlines() if line.startswith(tag)]


def test_a_person_is_cited_once_and_sisters_apart(client):
    assert len(ris(client, "99869113503681", "AU")) == 1
    assert texts(page(client, "/record/99869113503681"), "//p[@class = 'reference']")[0].count("Radcliffe") == 1
    assert len([name for name in client.get("/api/records/260947").json["name"] if "Plumptre" in name]) == 2


def test_an_imprint_gives_its_publishers(client):
    assert total(client, "/search?q=publisher:longman") >= total(client, "/search?q=imprint:longman") - 1 >= 16


def test_sampson_low_is_one_printer_or_points_to_the_others(client):
    shown = page(client, "/name/Low, Sampson, 176.-1800")
    [hint] = texts(shown, "//p[contains(., 'May be the same as')]")
    assert (total(client, "/search?printer=Low, Sampson, 176.-1800"), "S. Low" in hint, "1797-1886" in hint) == (
        2,
        True,
        True,
    )


def test_a_range_takes_the_books_that_must_lie_within_it(client):
    assert [total(client, f"/search?id=553887&year_from=1700&year_to={year}") for year in (1799, 1750)] == [1, 0]
    assert "may be of these years" in page(client, "/search?year_from=1700&year_to=1750").text_content()


def test_a_doubtful_date_is_cited_with_its_doubt(client):
    records = client.get("/api/search?q=date_statement:*&per_page=100&facets=").json["records"]
    stated = {one["date_statement"]: one["id"] for one in records}
    assert {"[181-?]", "[1797?]", "1813"} <= stated.keys()
    for date in ("[181-?]", "[1797?]", "1813"):
        assert date in texts(page(client, f"/record/{stated[date]}"), "//p[@class = 'reference']")[0]
        assert all(date in client.get(f"/export.{name}?id={stated[date]}").text for name in ("ris", "bib", "dc"))


def test_editions_that_differ_in_punctuation_are_one_work(client):
    assert len({client.get(f"/api/records/{id}").json["work"] for id in ("260730", "260748")}) == 1


def test_an_absence_says_how_many_books_nobody_examined(client):
    [caveat] = page(client, "/search?paratext.not=Preface").xpath("//p[contains(@class, 'caveat')]")
    assert (
        total(client, "/search?paratext.not=Preface") - total(client, caveat[0].get("href"))
        == int(caveat.text.split()[0])
        > 100
    )


@pytest.mark.parametrize(("word", "facet"), [("12mo", "format=Duodecimo"), ("1790s", "decade=1790s")])
def test_anywhere_finds_what_the_page_shows(client, word, facet):
    assert total(client, f"/search?q={word}&{facet}") == total(client, f"/search?{facet}") > 20


def test_a_sum_by_a_groups_facet_takes_the_matching_entries(build_catalogue, portal_for):
    eebd = portal_for(build_catalogue("--demo", profile="eebd"))
    entries = [
        one for book in eebd.get("/api/search").json["records"] for one in book["typography"] if "Italic" in one["face"]
    ]
    rows = eebd.get("/api/pivot?rows=typeface&sum=typography.composition").json["rows"]
    assert next(row["sum"] for row in rows if row["value"] == "Italic") == sum(
        sum(one["composition"]) for one in entries
    )
