"""The portal in its readers' language."""

import re

import pytest
from babel.messages.pofile import read_po

from mappings.loader import load_profile
from portal.app import create_app
from portal.locales import SHIPPED
from portal.locales.template import interface_messages, profile_messages
from portal.site import Site, SiteError
from pressmark.inputs import DEMO_NOTICE
from tests.portal.browsing import page, texts


@pytest.mark.parametrize("file", sorted(SHIPPED.glob("*.po")), ids=lambda file: file.stem)
def test_every_string_is_translated_with_its_values_and_its_markup(file):
    with file.open("rb") as stream:
        messages = {message.id: message.string for message in read_po(stream) if message.id}
    profiles = (message for name in ("marc21", "enb") for message in profile_messages(load_profile(name)))
    assert messages.keys() == {*interface_messages(), *profiles, DEMO_NOTICE}
    for english, translated in messages.items():
        for one, other in zip(
            *([text] if isinstance(text, str) else text for text in (english, translated)), strict=True
        ):
            assert other
            assert sorted(re.findall(r"<[^>]+>|%\(\w+\)s", one)) == sorted(re.findall(r"<[^>]+>|%\(\w+\)s", other)), one


@pytest.fixture
def site(engine_settings, demo_catalogue, tmp_path):
    def client(toml, **files):
        (tmp_path / "site.toml").write_text(toml)
        (tmp_path / "locales").mkdir(exist_ok=True)
        for code, text in files.items():
            (tmp_path / f"locales/{code}.po").write_text(text, encoding="utf-8-sig")
        return create_app(engine_settings, demo_catalogue, Site.read(tmp_path)).test_client()

    return client


def language(client, path="/search", **headers):
    return page(client, path, headers={name.replace("_", "-"): value for name, value in headers.items()}).get("lang")


def test_english_alone_is_offered_but_any_language_can_be_asked_for_and_holds(site):
    client = site("")
    english, export = client.get("/search"), client.get("/export.ris").data
    assert language(client, Accept_Language="de") == "en"
    assert [language(client, path) for path in ("/help?lang=et", "/search", "/analyse", "/browse")] == ["et"] * 4
    assert client.get("/search", headers={"If-None-Match": english.headers["ETag"]}).status_code == 200
    assert (client.get("/export.ris?lang=de").data, "counted" in client.get("/api/pivot?rows=decade").text) == (
        export,
        True,
    )
    [back] = page(client, "/search?q=the").xpath("//nav[contains(@class, 'languages')]/a[@lang = 'en']/@href")
    assert [language(client, back), language(client)] == ["en", "en"]


def test_the_browser_chooses_among_those_offered(site):
    client = site('languages = ["et", "de"]')
    assert [language(client, Accept_Language=wanted) for wanted in ("de-AT,et;q=0.5", "fr", "en,de;q=0.1")] == [
        "de",
        "et",
        "de",
    ]
    assert "Accept-Language" in client.get("/search").headers["Vary"]
    assert "10.000" in page(client, "/help?lang=de").text_content()


@pytest.mark.parametrize("code", ["de", "et"])
def test_every_kind_of_page_renders(site, code):
    client = site("")
    [first, second] = [one["id"] for one in client.get("/api/search?per_page=2").json["records"]]
    paths = [
        f"/?lang={code}",
        f"/record/{first}",
        f"/compare?id={first}&id={second}",
        "/search?q=zzz",
        "/advanced",
        "/export",
        "/analyse?rows=decade&columns=genre&measure=shares&intervals=1",
        "/concordance?word=the",
        "/about",
        "/api",
        "/selection",
        "/facets/genre",
        "/releases",
        "/accessibility",
        "/search?genre.not=Novel&year_from=1700",
    ]
    assert {language(client, path) for path in paths} == {code}


def test_a_site_adds_a_language_with_one_file(site):
    client = site('languages = ["en", "fr"]', fr='msgid "Advanced search"\nmsgstr "Recherche avancée"\n')
    assert texts(page(client, "/advanced?lang=fr"), "//h1") == ["Recherche avancée"]
    with pytest.raises(SiteError, match="line 1"):
        site("", fr='msgid "About"\nmsgstr "100% %(nom)s"\n')
