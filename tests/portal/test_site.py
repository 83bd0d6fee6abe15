import pytest

from portal.app import create_app
from portal.site import Site, SiteError
from tests.portal.browsing import page, texts


def test_a_library_makes_the_portal_its_own(engine_settings, demo_catalogue, tmp_path, monkeypatch):
    for name, text in {
        "site.toml": 'name = "Our <novels>"\nlogo = "our logo.svg"\naccent = "#123456"\nabout = "One.\\n\\nTwo."',
        "static/our logo.svg": "<svg/>",
        "templates/base.html": '{% extends "default/base.html" %}{% block footer %}<p>Our footer</p>{% endblock %}',
    }.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    monkeypatch.setenv("PRESSMARK_SITE", str(tmp_path))
    client = create_app(engine_settings, demo_catalogue).test_client()
    about = page(client, "/about")
    assert texts(about, "//h1 | //footer") == ["About Our <novels>", "Our footer"]
    assert {"One.", "Two."} <= set(texts(about, "//p"))
    assert client.get(about.xpath("//header//img/@src")[0], buffered=True).text == "<svg/>"
    assert "--accent: #123456" in client.get("/theme.css").text
    assert client.get("/site/../site.toml").status_code == 404


@pytest.mark.parametrize(
    ("text", "said"),
    [('accent = "red; x"', "accent: should be a colour"), ("nmae = 1", "nmae: there is no such key"),
     ('logo = "none.png"', "logo: there is no none.png"), ("name = ", "cannot be read")],
)  # fmt: skip
def test_a_bad_setting_names_its_file_and_key(tmp_path, text, said):
    (tmp_path / "site.toml").write_text(text)
    with pytest.raises(SiteError, match=rf"site\.toml.*{said}"):
        Site.read(tmp_path)
