import json
from pathlib import Path
from urllib.parse import parse_qs

from tests.portal.browsing import page, texts
from tests.portal.export.reading import cells, get


def test_a_scholar_chooses_a_table_and_columns_and_downloads_them(browser, demo_site, demo_client):
    with browser.new_context(base_url=demo_site, java_script_enabled=False) as context:
        tab = context.new_page()
        tab.goto("/export?paratext=Dedication")
        tab.get_by_role("link", name="Epigraphs").click()
        tab.get_by_text("Choose columns").click()
        tab.locator("[name=columns][value=year]").uncheck()
        tab.get_by_role("button", name="Show these columns").click()
        shown = tab.locator(".preview th").all_text_contents()
        with tab.expect_download() as download:
            tab.get_by_role("button", name="Download CSV").click()
        header, *found = cells(Path(download.value.path()).read_bytes(), ",")
    assert header == shown
    assert ("year" in header, "transcription" in header) == (False, True)
    assert len(found) == len(cells(get(demo_client, "/export.tsv?paratext=Dedication&table=epigraphs"))) - 1 > 0


def test_the_page_counts_hidden_records_and_all_its_links_work(odd):
    shown = page(odd, "/export?sort=year")
    assert texts(shown, "//h1") == ["Export all 6 records"]
    assert "1 is hidden" in texts(shown, "//p[@class = 'note']")[0]
    assert texts(shown, "//tbody/tr[1]/td")[:2] == ["123456789012345678", "=1+1"]
    addresses = shown.xpath("//main//a/@href | //button/@formaction")
    assert {odd.head(address).status_code for address in addresses} == {200}


def test_a_record_s_page_can_be_cited_and_saved(sheet):
    shown = page(sheet, "/record/t1", base_url="https://library.example/rare")
    address, title = "https://library.example/rare/record/t1", "Tides & <eddies>"
    assert shown.xpath("//link[@rel = 'canonical']/@href") == [address]
    assert texts(shown, "//p[@class = 'reference']") == [f"Roe, Ann. {title}. 1750. Pressmark, record t1. {address}"]
    assert shown.xpath("//meta[@name = 'citation_title' or @name = 'citation_author']/@content") == [title, "Roe, Ann"]
    data = json.loads(shown.xpath("//script[@type = 'application/ld+json']")[0].text)
    assert (data["@type"], data["name"], data["author"][0]["name"]) == ("Book", title, "Ann Roe")
    downloads = shown.xpath("//ul[contains(@class, 'downloads')]//@href")
    assert "/rare/export.ris?id=t1" in downloads
    assert {sheet.get(link.removeprefix("/rare")).status_code for link in downloads} == {200}


def test_each_hit_has_a_context_object(sheet):
    found = [parse_qs(text) for text in page(sheet, "/search").xpath("//span[@class = 'Z3988']/@title")]
    assert [(one["rft.btitle"], one.get("rft.au")) for one in found] == [
        (["Reefs"], None),
        (["Tides & <eddies>"], ["Roe, Ann"]),
    ]
