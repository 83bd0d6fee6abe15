import pytest

from portal.pages.images import image_at
from tests.marc import record, write_marc
from tests.portal.browsing import hit_titles, link_named, page, texts

PROFILE = """
hide = { from = "590" }
fields.title.from = "245$a"
fields.picture = { from = "856$u", holds = "image", show = false }
fields.words = { from = "500$a", lines = true }
fields.series = { field = "issues.series", facet = true }
groups.issues = { from = "490", columns = { series = "$a", number = "$v" } }
sequences.series = { order = "issues.number", read = "words" }
"""


@pytest.fixture(scope="module")
def client(build_catalogue, portal_for, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sequences")
    (folder / "ours.toml").write_text(PROFILE)
    records = [
        record("a", "A", "490 0_ $aRed$vno. 10", "490 0_ $aBlue$vno. 1"),
        record(
            "b", "B", "490 0_ $aRed$vno. 9", "490 0_ $aBlue$vno. 2", "500 __ $aOne\nTwo", "856 40 $u/static/mark.svg"
        ),
        record("c", "C", "490 0_ $aRed"),
        record("d", "D", "490 0_ $aRed$vno. 1", "590 __ $aHidden"),
    ]
    return portal_for(build_catalogue(write_marc(folder / "b.xml", *records), profile=folder / "ours.toml"))


def test_each_series_is_in_its_own_numerical_order(client):
    assert hit_titles(page(client, "/search?series=Red")) == ["B", "A", "C"]
    assert hit_titles(page(client, "/search?series=Blue")) == ["A", "B"]


def test_a_record_leads_to_its_neighbours_in_each_series(client):
    red, blue = page(client, "/record/a").xpath("//nav[contains(@class, 'steps')]")
    assert (link_named(red, "Previous"), link_named(red, "Next")) == ("/record/b", "/record/c")
    assert link_named(blue, "Next") == "/record/b"


def test_a_series_can_be_read_in_order_image_beside_text(client):
    shown = page(client, link_named(page(client, "/search?series=Red"), "Read in order"))
    assert texts(shown, "//article//h2") == ["B", "A", "C"]
    assert shown.xpath("//article[1]//img/@src") == ["/static/mark.svg"]
    assert shown.xpath("//article[1]//bdi[@class = 'lines']/text()") == ["One\nTwo"]


def test_a_hidden_record_is_only_exported(client):
    assert [client.get(address).status_code for address in ("/record/d", "/api/records/d")] == [404, 404]
    assert client.get("/api/search").json["total"] == 3
    assert len(client.get("/export.jsonl").text.splitlines()) == 4


@pytest.mark.parametrize(
    ("address", "shown"),
    [
        ("https://images.example/iiif/p1/info.json", "https://images.example/iiif/p1/full/900,/0/default.jpg"),
        ("https://images.example/iiif/p1/", "https://images.example/iiif/p1/full/900,/0/default.jpg"),
        ("https://images.example/iiif/p1/full/max/0/default.jpg",) * 2,
        ("http://images.example/view?id=1",) * 2,
        ("javascript:alert(1)", None),
        ("//images.example/p1.jpg", None),
    ],
)
def test_an_image_is_a_web_address_or_an_iiif_service(address, shown):
    image = image_at(address)
    assert (image and image.source) == shown
