"""How awkward records read on the page."""

import pytest

from tests.marc import record, write_marc
from tests.portal.browsing import page, texts, total

LONG_TITLE = "The life of a lamp, " * 30 + "and its end"
PROFILE = 'extends = "end"\nsummary = ["place", "volumes"]\n'


@pytest.fixture(scope="module")
def client(build_catalogue, portal_for, tmp_path_factory):
    folder = tmp_path_factory.mktemp("reading")
    (folder / "ours.toml").write_text(PROFILE)
    records = [
        record(
            "a",
            "Harbour lamps",
            "035 __ $a(OCoLC)ocm00456789",
            "100 1_ $aBehn, Aphra$d1640-1689.",
            "246 0_ $aHarbour lamps, trimmed$gFull$vv.1",
            "260 __ $aLondon :$bPrinted for E. Lane,$c1791.",
            "300 __ $a3 v. ;$c18 cm. (12mo)",
            "592 __ $aThird-person",
            "700 1_ $aLane, Edda,$d1739-1807$4Printed for",
            "989 __ $2lamp",
            year=1791,
        ),
        record("b", LONG_TITLE, *(f"700 1_ $aPerson{n}, A." for n in range(60)), year=1203),
        record(
            "c",
            None,
            "245 10 $6880-01$aKitab",
            "700 1_ $aLane, Edda,$d1739-1807",
            "880 10 $6245-01$aكتاب",
            year=2021,
        ),
    ]
    return portal_for(build_catalogue(write_marc(folder / "b.xml", *records), profile=str(folder / "ours.toml")))


def test_changes_of_case_punctuation_and_labels_go_unremarked(client):
    shown = page(client, "/record/a")
    assert texts(shown, "//span[starts-with(., 'catalogued as')]") == ["catalogued as “18 cm. (12mo)”"]


def test_a_result_labels_a_bare_number_and_shows_the_title_in_its_own_script(client):
    assert texts(page(client, "/search?id=a"), "//p[@class = 'facts']/span")[2:] == ["London", "Volumes: 3"]
    shown = page(client, "/search?q=كتاب")
    assert texts(shown, "//mark") == texts(shown, "//p[@class = 'own-script']") == ["كتاب"]


def test_a_match_on_a_title_page_says_so(client):
    assert texts(page(client, "/search?q=trimmed"), "//ul[@class = 'why']/li/span") == ["Title pages, v.1"]


def test_a_match_in_the_part_of_a_title_that_is_cut_off_is_shown(client):
    assert texts(page(client, "/search?q=title:end"), "//ul[@class = 'why']//mark") == ["end"]


def test_a_persons_roles_account_for_records_that_give_none(client):
    shown = page(client, "/name/Lane, Edda, 1739-1807")
    roles = shown.xpath("//h2[. = 'By role']/following-sibling::ul[1]/li/a")
    found = {role.text: [one["id"] for one in client.get("/api" + role.get("href")).json["records"]] for role in roles}
    assert found == {"Publisher": ["a"], "No role given": ["c"]}


def test_a_citation_names_the_publisher_as_the_imprint_does(client):
    assert "London: Printed for E. Lane, 1791." in texts(page(client, "/record/a"), "//p[@class = 'reference']")[0]


def test_a_long_title_and_a_long_list_are_whole_but_subdued(client):
    shown = page(client, "/record/b")
    assert texts(shown, "//h1") == [LONG_TITLE]
    assert len(shown.xpath("//h1")[0].text) <= 140
    assert len(shown.xpath("//div[@class = 'very-long']//tbody/tr")) == 60


def test_an_unknown_address_is_explained_in_a_few_words(client):
    assert "There is no page at this address." in client.get("/nowhere").text


def test_the_histogram_ends_at_the_years_that_there_are(client):
    shown = page(client, "/search")
    assert texts(shown, "//figcaption/span")[::2] == ["1203", "2021"]
    assert [total(client, bar) for bar in shown.xpath("//figure//a/@href")] == [1, 1, 1]
