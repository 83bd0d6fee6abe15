import pytest

from portal.app import create_app
from portal.site import Site
from tests.marc import record
from tests.portal.browsing import page, texts


@pytest.fixture
def with_own_templates(engine_settings, tmp_path):
    (tmp_path / "templates").mkdir()
    return lambda catalogue: create_app(engine_settings, catalogue, Site(folder=tmp_path)).test_client()


@pytest.mark.parametrize("profile", ["end", "enb", "eebd", "dickinson", "dime-novels", "mods"])
def test_a_list_reads_as_it_does_from_whole_documents(build_catalogue, portal_for, with_own_templates, profile):
    catalogue = build_catalogue("--demo", profile=profile)
    listed = portal_for(catalogue).get("/search?per_page=100").text
    assert 'class="Z3988"' in listed
    assert listed == with_own_templates(catalogue).get("/search?per_page=100").text


def test_a_list_shows_the_author_in_the_original_script(shelf, portal_for):
    book = record("a", "Anna Karenina", "100 1_ $6880-01$aTolstoy, Leo", "880 1_ $6100-01$aТолстой, Лев")
    assert shelf.run("index", shelf.file(book)).status == 0
    assert "Толстой, Лев" in texts(page(portal_for(shelf.name), "/search"), "//p[@class = 'facts']")[0]


def test_a_librarys_own_template_can_show_any_field(demo_catalogue, with_own_templates, tmp_path):
    shown = "{% for one in results.documents if one.paratexts %}<p>{{ one.id }}</p>{% endfor %}"
    (tmp_path / "templates/search.html").write_text(f"<body>{shown}</body>")
    assert texts(page(with_own_templates(demo_catalogue), "/search"), "//p")
