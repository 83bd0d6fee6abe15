"""Every count equals what its click returns."""

import random
from collections import Counter
from urllib.parse import urlencode

import pytest

from tests.marc import record, write_marc
from tests.portal.browsing import counted_links, page, total


def search(client, params):
    response = client.get("/api/search", query_string=[*params, ("per_page", "100")])
    assert response.status_code == 200, response.text
    return response.json


def listed(document, name):
    return document[name] if isinstance(document[name], list) else [document[name]] * (document[name] is not None)


def random_filters(chance, documents, facets):
    params = []
    for _ in range(chance.randint(1, 3)):
        name = chance.choice(facets)
        value = chance.choice([value for document in documents for value in listed(document, name)])
        mode = chance.choice(["", "", "", ".all", ".not", "has", "missing"])
        params.append((mode, name) if mode.isalpha() else (name + mode, value))
    return params + [("year_from", "1750")] * chance.randint(0, 1)


def meets(document, params):
    def holds(name, value):
        facet, _, mode = name.partition(".")
        if name in ("has", "missing"):
            return bool(listed(document, value)) == (name == "has")
        if name == "year_from":
            return (document["year"] or 0) >= int(value)
        if mode:
            return (value in listed(document, facet)) == (mode == "all")
        return any(other in listed(document, facet) for key, other in params if key == name)

    return all(holds(*param) for param in params)


FACETS = ["paratext", "paratext", "paratext", "genre", "format", "narrative_form", "place", "author_gender"]


@pytest.mark.parametrize("seed", range(25))
def test_totals_and_facets_agree_with_counting_the_documents(demo_client, seed):
    documents = search(demo_client, [])["records"]
    params = random_filters(random.Random(seed), documents, FACETS)
    answer = search(demo_client, params)
    assert {one["id"] for one in answer["records"]} == {one["id"] for one in documents if meets(one, params)}
    for name in set(FACETS):
        others = [param for param in params if param[0] != name]
        expected = Counter(value for one in documents if meets(one, others) for value in listed(one, name))
        assert {one["value"]: one["count"] for one in answer["facets"][name] if one["count"]} == expected


@pytest.mark.parametrize(
    "address",
    [
        "/",
        "/search?paratext=Preface&paratext=Dedication&format=Duodecimo",
        "/search?paratext.all=Preface&genre.not=Novel&year_from=1750",
        "/search?q=history&missing=epigraph_author",
        "/facets/paratext?paratext=Preface&place=London",
        "/browse/place",
    ],
)
def test_the_number_beside_a_link_is_what_it_finds(demo_client, address):
    links = counted_links(page(demo_client, address))
    assert links
    for href, count in links[:12] + random.Random(1).sample(links, min(len(links), 10)):
        assert total(demo_client, href) == count, href


def test_a_histogram_bar_finds_what_it_says(demo_client):
    bars = page(demo_client, "/search?paratext=Preface&year_to=1760").xpath("//figure//a")
    assert len(bars) > 3
    for bar in bars[::3]:
        assert total(demo_client, bar.get("href")) == int(bar.text_content().split(": ")[1].split()[0])


@pytest.mark.parametrize("params", [[], [("genre", "Novel")], [("paratext", "Preface"), ("year_from", "1750")]])
def test_records_without_a_value_are_counted_for_each_headline_facet(demo_client, params):
    documents = search(demo_client, [])["records"]
    rows = page(demo_client, f"/search?{urlencode(params)}").xpath("//li[@class = 'none']")
    shown = {row[0].get("href").rpartition("missing=")[2]: int(row[1].text) for row in rows}
    expected = Counter(
        name
        for name in ("genre", "paratext", "narrative_form", "decade", "format")
        for one in documents
        if not listed(one, name) and meets(one, [param for param in params if param[0] != name])
    )
    assert shown == expected != {}


def test_a_chosen_value_is_counted_though_it_is_not_among_the_commonest(end_client):
    names = Counter(name for one in end_client.get("/export.json").json for name in one["name"])
    rare = names.most_common()[-1][0]
    chosen = page(end_client, f"/search?{urlencode({'name': [rare, 'Nobody']}, doseq=True)}")
    rows = chosen.xpath("//li[@class = 'chosen']")
    assert {row[1].text: int(row[2].text) for row in rows} == {rare: names[rare], "Nobody": 0}


def test_counts_are_exact_over_several_shards(pressmark, catalogue, portal_for, tmp_path):
    chance = random.Random(3)
    authors = [f"Author {chance.randrange(400)}" for _ in range(2000)]
    records = [record(f"b{number}", "A tale", f"110 2_ $a{name}") for number, name in enumerate(authors)]
    ran = pressmark(
        "index", write_marc(tmp_path / "b.xml", *records), catalogue=catalogue, env={"PRESSMARK_SHARDS": "4"}
    )
    assert ran.status == 0, ran.stderr
    shown = page(portal_for(catalogue), "/search").xpath("//details[summary = 'Author']//li")
    counts = {item.xpath("a")[0].text: int(item.xpath("span")[0].text) for item in shown}
    assert counts == {name: authors.count(name) for name in counts}
    assert list(counts.values()) == [count for _, count in Counter(authors).most_common(len(counts))]


def test_the_figures_of_the_corrected_file(end_client):
    answer = search(end_client, [])
    counts = {(name, one["value"]): one["count"] for name, values in answer["facets"].items() for one in values}
    assert answer["total"] == counts["decade", "1790s"] == 134
    assert (counts["paratext", "Preface"], counts["paratext", "Dedication"]) == (43, 30)
    assert (counts["narrative_form", "Epistolary"], counts["format", "Duodecimo"]) == (29, 107)
    assert counts["author_gender", "Female"] == 39
    assert len(end_client.get("/export.tsv?paratext=Preface").text.splitlines()) == 1 + 43
