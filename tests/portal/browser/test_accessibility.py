"""No kind of page has an axe violation, scrolls sideways, or breaks its own Content-Security-Policy."""

import pytest
from axe_playwright_python.sync_playwright import Axe

PAGES = [
    "/",
    "/about",
    "/search?q=history&paratext=Preface&paratext=Dedication&year_from=1700&per_page=3",
    "/search?q=histroy&format=Folio",
    "/record/{first}?at=1&sort=year&has=epigraph_author",
    "/compare?id={first}&id={second}",
    "/facets/paratext?paratext=Preface",
    "/browse/author",
    "/browse/title?letter=H",
    "/name/{author}",
    "/selection",
    "/advanced",
    "/help",
    "/analyse",
    "/export?per_page=5&format=Octavo",
    "/api",
    "/record/none",
]
STANDARDS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]


@pytest.fixture(scope="module")
def tab(browser, demo_site, demo_client):
    first, second = demo_client.get("/api/search?sort=year&has=epigraph_author").json["records"][:2]
    with browser.new_context(base_url=demo_site) as context:
        context.request.post("/selection", form={"action": "add", "id": first["id"]})
        yield context.new_page(), {"first": first["id"], "second": second["id"], "author": first["author"]}


@pytest.mark.parametrize("address", PAGES)
def test_a_page_is_accessible(tab, address):
    page, values = tab
    page.goto(address.format(**values))
    assert [message.text for message in page.console_messages() if "Content Security Policy" in message.text] == []
    # Colour is judged apart from layout, so these two stand for all four combinations.
    for scheme, width in (("light", 1280), ("dark", 360)):
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 900})
        page.evaluate("document.querySelectorAll('.source, .topic:first-of-type').forEach(one => one.open = true)")
        results = Axe().run(page, options={"runOnly": STANDARDS, "resultTypes": ["violations"]})
        assert results.violations_count == 0, results.generate_report()
        assert page.evaluate("document.documentElement.scrollWidth") <= width
