from urllib.parse import quote

import pytest

from tests.marc import record, write_marc
from tests.portal.browsing import counted_links, hit_titles, link_named, page, texts, total

AWKWARD_IDS = ["MS 12+3", "box/44.v2", "https://library.example/id/9", "/lead", "a/../b", "50%?#é"]
MARKUP = '<script>alert("x")</script>'
LANE = "700 1_ $aLane, Edda$4Printed for"
EXAMINED = "592 __ $aThird-person"


@pytest.fixture(scope="module")
def client(build_catalogue, portal_for, tmp_path_factory):
    paratexts = ["520 __ $aErrata$cBack$vv.10", "520 __ $aFootenotes$cBack$vv.2", "520 __ $aPreface$cFront$vv.2"]
    behn = "100 1_ $aBehn, Aphra."
    records = [
        record(
            "n1", "Harbour lamps : a novel", behn, LANE, EXAMINED, *paratexts, "260 __ $aLondon :$bfor Lane", year=1790
        ),
        record("n1", "Harbour lamps : a novel", behn, EXAMINED, "260 __ $aDublin :$bfor Lane", year=1792),
        record("n2", "Émile at the harbour", "700 1_ $aLane, Edda$4Printed by", EXAMINED, year=1801),
        record("x1", MARKUP, f"100 1_ $a{MARKUP}", f"500 __ $a{MARKUP}", "856 40 $ujavascript:alert(1)"),
        *(record(id, f"Zoo {number}") for number, id in enumerate(AWKWARD_IDS, 8)),
    ]
    return portal_for(build_catalogue(write_marc(tmp_path_factory.mktemp("pages") / "b.xml", *records), profile="end"))


def test_every_result_opens_whatever_its_id(client):
    hits = page(client, "/search?q=zoo&sort=title").xpath("//li[@class = 'hit']//h2/a")
    assert [texts(page(client, hit.get("href")), "//h1")[0] for hit in hits] == [f"Zoo {n}" for n in range(8, 14)]
    assert [client.get(f"/api/records/{quote(id, safe='')}").json["id"] for id in AWKWARD_IDS] == AWKWARD_IDS


@pytest.mark.parametrize("address", ["/record/none", "/name/Nobody", "/facets/colour", "/browse/colour", "/nowhere"])
def test_what_is_not_there_is_a_404_page(client, address):
    response = client.get(address)
    assert (response.status_code, response.mimetype, "Not found" in response.text) == (404, "text/html", True)


@pytest.mark.parametrize(
    "address",
    ["/", "/search", "/record/x1", "/browse/title", "/facets/author", "/compare?id=x1&id=n1", "/record/{}",
     "/search?q={}", "/search?author={}", "/search?{}=1", "/facets/author?find={}", "/search?q=alert"],
)  # fmt: skip
def test_text_stays_text(client, address):
    response = client.get(address.format(quote(MARKUP, safe="")))
    assert "<script>alert" not in response.text
    assert 'href="javascript' not in response.text


def test_a_record_shows_paratexts_in_the_order_of_the_book_and_what_was_changed(client):
    shown = page(client, "/record/n1")
    leads = texts(shown, "//section[h2 = 'Paratexts']//p[contains(@class, 'lead')]/span[1]")
    assert leads == ["Preface", "Footnotes catalogued as “Footenotes”", "Errata"]
    assert "Novel from the title" in texts(shown, "//dt[. = 'Genre']/following-sibling::dd[1]")[0]
    assert "$a Footenotes" in texts(shown, "//details[@id = 'source']")[0]


def test_every_search_that_a_record_links_to_finds_it(demo_client):
    first = demo_client.get("/api/search?paratext=Preface&has=epigraph_author").json["records"][0]["id"]
    links = set(page(demo_client, f"/record/{first}").xpath("//dl//a[starts-with(@href, '/search')]/@href"))
    assert len(links) > 10
    assert [href for href in links if demo_client.get(f"/api{href}&id={first}").json["total"] != 1] == []


def test_copies_and_editions_are_linked_and_compared(client):
    shown = page(client, "/record/n1")
    assert link_named(shown, "n1-2") == "/record/n1-2"
    assert total(client, link_named(shown, "List all 2")) == 2
    assert texts(shown, "//h2[. = 'Similar records']/following-sibling::ul/li/a")[0] == "Émile at the harbour"
    compared = page(client, link_named(shown, "Compare"))
    assert texts(compared, "//tr[starts-with(th, 'Imprint')]//mark") == ["London", "Dublin"]
    assert texts(compared, "//tr[th = 'Title']//mark") == []


def test_previous_and_next_walk_the_search(demo_client):
    results = page(demo_client, "/search?sort=year&per_page=2&paratext=Preface")
    second = page(demo_client, results.xpath("//li[@class = 'hit']//h2/a/@href")[1])
    third = page(demo_client, link_named(second, "Next"))
    assert hit_titles(page(demo_client, link_named(third, "Back to the results")))[0] == texts(third, "//h1")[0]
    assert texts(page(demo_client, link_named(third, "Previous")), "//h1") == texts(second, "//h1")


def test_a_record_opens_from_a_search_that_no_longer_makes_sense(client):
    for query in ("gone=1&at=1", "q=zoo&at=3"):
        assert page(client, f"/record/n1?{query}").xpath("//nav[contains(@class, 'steps')]") == []


def test_a_person_has_their_books_by_role_and_their_companions(client):
    shown = page(client, link_named(page(client, "/record/n1"), "Lane, Edda"))
    roles = shown.xpath("//h2[. = 'By role']/following-sibling::ul[1]/li/a")
    found = {role.text: hit_titles(page(client, role.get("href"))) for role in roles}
    assert found == {"Publisher": ["Harbour lamps : a novel"], "Printer": ["Émile at the harbour"]}
    assert texts(shown, "//h2[. = 'Appears with']/following-sibling::ul/li/a") == ["Behn, Aphra"]


def test_browsing_files_accents_with_their_letter_and_numbers_in_sequence(client):
    assert texts(page(client, "/browse/title?letter=E"), "//ul[@class = 'brief']//a") == ["Émile at the harbour"]
    assert texts(page(client, "/browse/title?find=zo"), "//ul[@class = 'brief']//a")[1:3] == ["Zoo 9", "Zoo 10"]
    assert counted_links(page(client, "/browse/author?letter=B")) == [("/search?author=Behn,+Aphra", 2)]


@pytest.mark.parametrize(("mode", "found"), [("any", 2), ("all", 0), ("not", 8)])
def test_a_facets_page_combines_the_ticked_values(client, mode, found):
    assert total(client, f"/facets/place/choose?_value=London&_value=Dublin&_mode={mode}") == found


def test_a_facets_page_searches_its_values(client):
    assert counted_links(page(client, "/facets/place?find=DÚB")) == [("/search?place=Dublin", 1)]


def test_an_empty_result_says_which_filter_to_drop(client):
    shown = page(client, "/search?q=harbour&place=London&year_from=1791")
    assert texts(shown, "//ul[@class = 'ways-out']/li") == [
        "Drop Place: London 2 records",
        "Drop Year: from 1791 1 record",
    ]


def test_a_selection_gathers_across_searches_and_can_be_shared(client, portal_for):
    visitor = client.application.test_client()
    for ticked in (["n2", "box/44.v2"], ["n1", "n2", "gone"]):
        assert visitor.post("/selection", data={"action": "add", "id": ticked}).status_code == 303
    visitor.post("/selection", data={"action": "remove", "id": "n2"})
    shown = page(visitor, "/selection")
    assert hit_titles(shown) == ["Zoo 9", "Harbour lamps : a novel"]
    assert "1 record that you chose" in shown.text_content()
    assert total(client, link_named(shown, "Shareable link")) == 2
    assert hit_titles(page(client, "/selection")) == []


def test_a_full_selection_is_refused_and_kept(client):
    visitor = client.application.test_client()
    visitor.post("/selection", data={"action": "add", "id": "n1"})
    assert visitor.post("/selection", data={"action": "add", "id": list(range(300))}).status_code == 400
    assert len(hit_titles(page(visitor, "/selection"))) == 1
