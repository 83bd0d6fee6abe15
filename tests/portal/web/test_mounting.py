import re
from urllib.parse import urlsplit

import pytest
from lxml import html

from portal.app import create_app
from portal.site import SiteError

PUBLIC = "https://library.example/rare/novels"
ROOT = "/rare/novels"


def kind_of(address):
    """Addresses that differ only in a value lead to the same sort of page."""
    url = urlsplit(address)
    path = re.sub(r"/(record|name|facets|browse)/[^/]+", r"/\1/", url.path)
    return path, bool(url.query)


@pytest.mark.parametrize("passed_on", [ROOT, ""])
def test_every_link_survives_a_sub_path(engine_settings, demo_catalogue, monkeypatch, passed_on):
    monkeypatch.setenv("PRESSMARK_PUBLIC_URL", PUBLIC + "/")
    client = create_app(engine_settings, demo_catalogue).test_client()
    waiting, seen = [f"{ROOT}/", f"{ROOT}/sitemap.xml", f"{ROOT}/robots.txt", f"{ROOT}/oai?verb=Identify"], set()
    waiting.append(f"{ROOT}/concordance?word=the")
    while waiting:
        address = waiting.pop().replace(PUBLIC, ROOT)
        assert address.startswith(f"{ROOT}/"), address
        if kind_of(address) in seen:
            continue
        seen.add(kind_of(address))
        response = client.get(passed_on + address.removeprefix(ROOT), buffered=True)
        assert response.status_code in (200, 302, 303), address
        assert b"localhost" not in response.data, address
        waiting += [response.location] if response.location else []
        if response.mimetype == "text/html":
            found = html.fromstring(response.text).xpath("//@href | //@src | //@action | //@data-suggest")
            waiting += [link for link in found if link.startswith(("/", PUBLIC))]
    assert {f"{ROOT}/{path}" for path in ("record/", "name/", "concordance.tsv", "analyse.svg")} <= {
        path for path, _ in seen
    }


def test_a_public_address_that_is_none_is_refused(engine_settings, monkeypatch):
    monkeypatch.setenv("PRESSMARK_PUBLIC_URL", "library.example/novels")
    with pytest.raises(SiteError, match="PRESSMARK_PUBLIC_URL"):
        create_app(engine_settings, "any")
