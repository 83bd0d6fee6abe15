"""Runs axe on the page that a browser shows."""

from axe_playwright_python.sync_playwright import Axe

_SCRIPT = Axe().axe_script
_OPTIONS = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
    "resultTypes": ["violations"],
    "preload": False,
}
# Only the violations are sent back: copying the whole report out of the browser is slow.
_RUN = """async ([part, options]) => (await axe.run(part || document, options)).violations
    .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}\n${node.failureSummary}`))"""


def violations(page, part=None):
    if not page.evaluate("'axe' in window"):
        page.evaluate(_SCRIPT)
    return page.evaluate(_RUN, [part, _OPTIONS])
