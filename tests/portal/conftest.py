import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.portal.export.reading import odd_catalogue, sheet_catalogue

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if program is None:
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=_QUIET)
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def demo_site(serve_app, demo_client):
    return serve_app(demo_client.application)


@pytest.fixture
def odd(portal_for, build_catalogue, tmp_path_factory):
    return portal_for(odd_catalogue(build_catalogue, tmp_path_factory))


@pytest.fixture
def sheet(portal_for, build_catalogue, tmp_path_factory):
    return portal_for(sheet_catalogue(build_catalogue, tmp_path_factory))
