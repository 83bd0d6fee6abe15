"""Analyse and the map in a real browser."""

import pytest

from tests.portal.accessibility import violations
from tests.portal.analysis.ledger import BOOKS

LINES = "/analyse?rows=decade&columns=colour&measure=shares&q=book"
BARS = "/analyse?rows=jobs.shop&columns=jobs.task"
MAP = "/map"


@pytest.fixture(scope="module")
def address(ledger, serve_app):
    return serve_app(ledger.application)


@pytest.mark.parametrize(("width", "scheme", "paths"), [(360, "dark", [LINES, MAP]), (1280, "light", [BARS, MAP])])
def test_pages_are_accessible_and_fit_the_screen(browser, address, width, scheme, paths):
    tab = browser.new_page(viewport={"width": width, "height": 800}, color_scheme=scheme)
    refused = []
    tab.on("console", lambda message: "Content Security Policy" in message.text and refused.append(message.text))
    for path in paths:
        tab.goto(address + path)
        tab.evaluate("document.querySelectorAll('details').forEach(one => one.open = true)")
        assert tab.evaluate("document.documentElement.scrollWidth") <= width
        assert not refused
        assert violations(tab) == []
        refused.clear()


def test_values_are_compared_and_followed_without_javascript(browser, address):
    tab = browser.new_page(java_script_enabled=False)
    tab.goto(address + "/analyse?seen=Yes")
    tab.select_option("[name=columns]", "tag")
    tab.get_by_role("button", name="Analyse").click()
    tab.get_by_text("Choose which values of Tag").click()
    tab.get_by_role("checkbox", name="Beta").check()
    tab.get_by_role("button", name="Compare", exact=True).click()
    tab.get_by_role("button", name="Shares").click()
    tab.wait_for_url("**measure=shares**")
    assert tab.locator("thead th").all_inner_texts()[:4] == ["Decade", "Records", "Beta", "Records with no value"]
    tab.locator(".plot a", has_text="1770s").click()
    tab.wait_for_url("**/search?**")
    wanted = [book for book in BOOKS if book["seen"] and "Beta" in book["tag"] and book["year"] in range(1770, 1780)]
    assert tab.locator("h1").inner_text().startswith(f"{len(wanted)} record")
