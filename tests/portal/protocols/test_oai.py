import time

import pytest
from lxml import etree
from sickle import Sickle

from portal.app import create_app
from portal.protocols.oai import provider
from portal.site import Site
from tests.marc import books, record, write_marc

LIST = "verb=ListIdentifiers&metadataPrefix=oai_dc"


@pytest.fixture
def small_pages(monkeypatch):
    monkeypatch.setattr(provider, "RECORDS_IN_A_PAGE", 10)
    monkeypatch.setattr(provider, "HEADERS_IN_A_PAGE", 2)


def ask(client, query, **options):
    response = client.get(f"/oai?{query}", **options)
    assert (response.status_code, response.mimetype) == (200, "text/xml")
    return etree.fromstring(response.data)


def stamps(client, query=LIST):
    return {one[0].text.rpartition(":")[2]: one[1].text for one in ask(client, query).iter("{*}header")}


@pytest.mark.parametrize(("prefix", "method"), [("oai_dc", "GET"), ("marc21", "POST"), ("mods", "GET")])
def test_sickle_harvests_every_record_once(demo_site, demo_client, small_pages, prefix, method):
    harvested = list(Sickle(f"{demo_site}/oai", http_method=method).ListRecords(metadataPrefix=prefix))
    ids = sorted(one["id"] for one in demo_client.get("/api/search?per_page=100").json["records"])
    assert len(ids) > 10
    assert [one.header.identifier for one in harvested] == [f"oai:127.0.0.1:{id}" for id in ids]
    formats = {one.metadataPrefix: one.metadataNamespace for one in Sickle(f"{demo_site}/oai").ListMetadataFormats()}
    assert {etree.QName(one.xml.find("{*}metadata")[0]).namespace for one in harvested} == {formats[prefix]}


def test_pressmark_harvests_itself(demo_site, demo_client, small_pages, offline):
    harvested = {one["id"]: one for one in offline("flatten", f"{demo_site}/oai").documents}
    assert harvested == {one["id"]: one for one in demo_client.get("/export.json", buffered=True).json}


def test_identify(engine_settings, demo_catalogue):
    client = create_app(engine_settings, demo_catalogue, Site(name="Rare", contact="ann@library.example")).test_client()
    answer = ask(client, "verb=Identify", base_url="https://library.example/rare")
    assert [(etree.QName(one).localname, one.text) for one in answer[2]] == [
        ("repositoryName", "Rare"),
        ("baseURL", "https://library.example/rare/oai"),
        ("protocolVersion", "2.0"),
        ("adminEmail", "ann@library.example"),
        ("earliestDatestamp", min(stamps(client).values())),
        ("deletedRecord", "persistent"),
        ("granularity", "YYYY-MM-DDThh:mm:ssZ"),
        ("compression", "gzip"),
    ]


def test_a_list_is_counted_and_ends_with_an_empty_token(odd, small_pages):
    query, seen, identifiers = LIST, [], []
    while query:
        answer = ask(odd, query)
        token = answer.find(".//{*}resumptionToken")
        seen.append((token.get("cursor"), token.get("completeListSize")))
        identifiers += [one.text for one in answer.iter("{*}identifier")]
        query = token.text and f"verb=ListIdentifiers&resumptionToken={token.text}"
    assert seen == [("0", "5"), ("2", "5"), ("4", "5")]
    assert "oai:localhost:box/4%20v+2" in identifiers
    for identifier in identifiers:
        got = odd.post("/oai", data={"verb": "GetRecord", "metadataPrefix": "oai_dc", "identifier": identifier})
        found = etree.fromstring(got.data)
        assert found.findtext(".//{*}header/{*}identifier") == identifier
        assert odd.get(found.findtext(".//{*}dc/{*}identifier")).status_code == 200


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=Dance", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&%00<=x", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=", "badArgument"),
        (f"{LIST}&metadataPrefix=oai_dc", "badArgument"),
        (f"{LIST}&resumptionToken=x", "badArgument"),
        (f"{LIST}&from=yesterday", "badArgument"),
        (f"{LIST}&from=2001-02-30", "badArgument"),
        (f"{LIST}&from=2001-01-01&until=2002-01-01T00:00:00Z", "badArgument"),
        (f"{LIST}&from=2002-01-01&until=2001-01-01", "badArgument"),
        (f"{LIST}&until=2001-01-01", "noRecordsMatch"),
        (f"{LIST}&set=a", "noRecordsMatch"),
        ("verb=ListSets", "noSetHierarchy"),
        ("verb=ListSets&resumptionToken=x", "badResumptionToken"),
        ("verb=ListRecords&resumptionToken=%22%E2%98%83%01", "badResumptionToken"),
        ("verb=ListRecords&metadataPrefix=ead", "cannotDisseminateFormat"),
        ("verb=ListMetadataFormats&identifier=Ab", "idDoesNotExist"),
        ("verb=GetRecord&metadataPrefix=mods&identifier=oai:localhost:", "idDoesNotExist"),
        ("verb=GetRecord&metadataPrefix=mods&identifier=oai:localhost:secret", "idDoesNotExist"),
    ],
)
def test_errors(odd, query, code):
    _, request, error = ask(odd, query)
    assert error.get("code") == code
    assert bool(request.attrib) == (code not in ("badVerb", "badArgument"))


def test_marc_is_not_offered_where_there_is_none(sheet):
    assert [one.text for one in ask(sheet, "verb=ListMetadataFormats").iter("{*}metadataPrefix")] == ["oai_dc", "mods"]


def test_datestamps_change_only_with_their_record(pressmark, catalogue, portal_for, tmp_path, monkeypatch):
    def index(*records):
        assert pressmark("index", write_marc(tmp_path / "a.xml", *records), catalogue=catalogue).status == 0

    client = portal_for(catalogue)
    index(*books(3))
    before = stamps(client)
    with monkeypatch.context() as patch:
        patch.setattr(provider, "HEADERS_IN_A_PAGE", 2)
        token = ask(client, LIST).findtext(".//{*}resumptionToken")
    time.sleep(1)
    index(record("b0", "New"), record("b1", "Revised"), *books(2, start=2))
    after = stamps(client)
    assert (after["b2"], after["b1"] > before["b1"]) == (before["b2"], True)
    assert list(stamps(client, f"{LIST}&from={after['b1']}")) == ["b0", "b1"]
    assert list(stamps(client, f"{LIST}&until={before['b1']}")) == ["b2", "b3"]
    assert "b1" in stamps(client, f"{LIST}&from={after['b1'][:10]}&until={after['b1'][:10]}")
    assert list(stamps(client, f"verb=ListIdentifiers&resumptionToken={token}")) == ["b3"]
