"""A scholar's twelve questions, asked at the addresses that docs/scholars.md gives.

Each answer is worked out again from the XML, with none of the project's own reading or cleaning.
"""

import re
from collections import Counter
from pathlib import Path

import pytest
from lxml import etree

from tests.portal.browsing import page, texts, total

GUIDE = Path(__file__).parents[2] / "docs/scholars.md"
DEMO = Path(__file__).parents[2] / "pressmark/demo/end.xml"


class Book:
    def __init__(self, element, id):
        self.id, self._element = id, element
        self.year = int(element.xpath("string(*[@tag='008'])")[7:11])
        self.author = "".join(self.values("100", "a"))

    def fields(self, *tags):
        """Each field as its subfields' values by code."""
        found = [field for field in self._element if field.get("tag") in tags]
        return [
            {code: [(one.text or "").strip() for one in field if one.get("code") == code] for code in "abcdfx2456"}
            for field in found
        ]

    def values(self, tag, codes):
        return [value for field in self.fields(tag) for code in codes for value in field[code]]

    def says(self, tag, codes, pattern):
        return any(re.search(pattern, value, re.IGNORECASE) for value in self.values(tag, codes))

    def surnames(self, *roles):
        named = [field for field in self.fields("700", "710") if set(field["4"]) & {*roles, "Printed by and for"}]
        return {first_word(field["a"][0]) for field in named}

    @property
    def text(self):
        return " ".join(self._element.itertext())


def first_word(name):
    return re.search(r"[^\W\d]{3,}", name)[0]


@pytest.fixture(scope="module", params=["demo", "end"])
def source(request):
    """Each question is asked of the demo's records, and of the real ones where they are at hand."""
    return request.param


@pytest.fixture(scope="module")
def client(request, source):
    return request.getfixturevalue(f"{source}_client")


@pytest.fixture(scope="module")
def books(request, source):
    path = DEMO if source == "demo" else request.getfixturevalue("shared") / "data/end/2018-corrected.xml"
    found, copies = [], Counter()
    for element in etree.parse(path).iter("{*}record"):
        id = element.xpath("string(*[@tag='001'])").strip()
        copies[id] += 1
        found.append(Book(element, id if copies[id] == 1 else f"{id}-{copies[id]}"))
    return found


def addresses(number):
    section = re.search(rf"^### {number}\. .*?(?=^#|\Z)", GUIDE.read_text("utf-8"), re.MULTILINE | re.DOTALL)[0]
    return re.findall(r"^    (/\S+)$", section, re.MULTILINE)


def found_at(client, address):
    """The ids that a search finds, which its page counts too."""
    ids = {one["id"] for one in client.get(f"/api{address}&per_page=100").json["records"]}
    assert total(client, address) == len(ids)
    return ids


def table_at(client, address):
    """Each row's denominator and cells. The page has the same rows, or the leading ones."""
    rows = client.get(address.replace("/analyse", "/api/pivot")).json["rows"]
    shown = texts(page(client, address), "//tbody/tr[not(@class)]/th")
    assert shown
    assert set(shown) <= {row["value"] for row in rows}
    return {row["value"]: (row["total"], {cell["value"]: cell["count"] for cell in row["cells"]}) for row in rows}


def ids(books):
    return {book.id for book in books}


def test_1_the_share_of_each_decade_that_is_epistolary(client, books):
    [address] = addresses(1)
    epistolary = [book for book in books if book.says("592", "a", "^(epistolary|letters)")]
    table = table_at(client, address)
    for decade in {book.year // 10 for book in books}:
        dated = [book for book in books if book.year // 10 == decade]
        letters = ids(dated) & ids(epistolary)
        denominator, cells = table[f"{decade}0s"]
        assert (denominator, cells.get("Epistolary", 0)) == (len(dated), len(letters))
        if letters:
            [cell] = page(client, address).xpath(f"//tbody/tr[th = '{decade}0s']//a[contains(@href, '=Epistolary')]")
            assert cell.text_content().startswith(f"{len(letters) / len(dated):.0%}")
            assert found_at(client, cell.get("href")) == letters


def test_1_unexamined_books_do_not_dilute_a_share(end_client, build_catalogue, portal_for, shared):
    [address] = addresses(1)
    mixed = portal_for(build_catalogue(shared / "data/end/2018-corrected.xml", shared / "data/end/base-records.xml"))
    assert table_at(mixed, address) == table_at(end_client, address)
    assert "173 records left out" in page(mixed, address).text_content()


def test_2_womens_books_that_claim_a_male_or_indeterminate_author(client, books):
    def claiming(gender):
        return ids(
            book
            for book in books
            for claim in book.fields("599")
            if "Author (text)" in claim["a"] and "Female" in claim["6"] and gender in claim["5"]
        )

    table, male, indeterminate = addresses(2)
    assert (len(claiming("Male")), len(claiming("Indeterminate"))) == (1, 7)
    assert found_at(client, male) == claiming("Male")
    assert found_at(client, indeterminate) == claiming("Indeterminate")
    _, cells = table_at(client, table)["Female"]
    assert (cells["Male"], cells["Indeterminate"]) == (1, 7)


def test_3_who_is_quoted_most_in_epigraphs_and_when(client, books, source):
    spellings = {
        "Alexander Pope": r"\bpope\b",
        "Horace": r"^hor",
        "William Shakespeare": r"\bsha[kc]",
        "Virgil": "^virg",
    }
    table = table_at(client, *addresses(3))
    leaders = {"demo": {"Horace", "William Shakespeare"}, "end": set(spellings)}[source]
    assert set(list(table)[: len(leaders)]) == leaders
    for author in leaders:
        years = [str(book.year) for book in books if book.says("591", "c2", spellings[author])]
        assert table[author] == (len(years), Counter(years))


def test_4_who_printed_for_whom(client, books, source):
    expected = {
        (printer, publisher)
        for book in books
        for printer in book.surnames("Printed by")
        for publisher in book.surnames("Printed for", "Publisher (text)", "Published by")
    }
    table = table_at(client, *addresses(4))
    found = {(first_word(row), first_word(column)) for row, (_, cells) in table.items() for column in cells}
    assert found >= expected
    # The imprint adds the firms that the headings lack.
    named = [
        " ".join(text for tag in ("260", "264", "700", "710") for code in "abf" for text in book.values(tag, code))
        for book in books
    ]
    assert [pair for pair in found - expected if not any(all(name in text for name in pair) for text in named)] == []
    surname = {"demo": "Strahan", "end": "Easton"}[source]
    printed = [book for book in books if surname in book.surnames("Printed by")]
    assert sum(count for row, (count, _) in table.items() if surname in row) == len(printed) > 0


def test_5_works_that_appeared_in_both_london_and_dublin(client, books):
    def works(place):
        """The first words of each title, uniform if it has one, with the start of its author's name."""
        titles = {book: (book.values("240", "a") + book.values("245", "a"))[0].removeprefix("The ") for book in books}
        return Counter(
            (first_word(title).capitalize(), re.sub("^history of ", "", title.lower())[:6], book.author[:5])
            for book, title in titles.items()
            if book.says("260", "a", place)
        )

    london, dublin = works("London"), works("Dublin")
    expected = {work[0]: {"London": london[work], "Dublin": dublin[work]} for work in london & dublin}
    table = table_at(client, *addresses(5))
    assert {first_word(work): cells for work, (_, cells) in table.items()} == expected != {}


def test_6_all_the_editions_and_copies_of_a_work(client, books, source):
    title, author = {"demo": ("Evelina", "Burney"), "end": ("The Italian", "Radcliffe")}[source]
    work = {"demo": "Evelina+(Burney,+F.)", "end": "Italian+(Radcliffe,+A.)"}
    search, table = (address.replace(work["end"], work[source]) for address in addresses(6))
    copies = [book for book in books if book.says("245", "a", rf"^{title}\b") and book.says("100", "a", author)]
    assert found_at(client, search) == ids(copies)
    places = Counter(book.values("260", "a")[-1].rstrip(" :") for book in copies)
    assert {place: sum(cells.values()) for place, (_, cells) in table_at(client, table).items()} == places
    first, *others = copies
    links = " ".join(page(client, f"/record/{first.id}").xpath("//main//a/@href"))
    assert others
    assert all(f"/record/{other.id}" in links for other in others)


def test_7_prefaces_that_speak_of_a_manuscript_and_their_words(client, books, source):
    [address] = addresses(7)
    expected = ids(
        book
        for book in books
        for paratext in book.fields("520")
        if "Preface" in paratext["a"] and re.search(r"(?i)\bmanuscripts?\b", " ".join(paratext["b"] + paratext["x"]))
    )
    assert found_at(client, address) == expected != set()
    for hit in page(client, address).xpath("//li[@class='hit']"):
        assert any(word.lower().startswith("manuscript") for word in texts(hit, ".//mark"))
    assert {"demo": "original manuscript", "end": "several Greek manuscripts"}[source] in page(
        client, address
    ).text_content()


def test_8_inscriptions_and_only_inscriptions_that_name_a_mary(client, books, source):
    [address], word = addresses(8), {"demo": "1813", "end": "Mary"}[source]
    expected = ids(book for book in books if book.says("594", "ax", rf"\b{word}\b"))
    assert found_at(client, address.replace("Mary", word)) == expected != set()
    elsewhere = ids(book for book in books if re.search(r"\bMary\b", book.text)) - found_at(client, address)
    assert elsewhere


def test_9_novel_against_history_in_titles(client, books):
    table, years = table_at(client, *addresses(9)), [book.year for book in books]
    assert list(table) == [str(year) for year in range(min(years), max(years) + 1)]
    for year, row in table.items():
        dated = [book for book in books if book.year == int(year)]
        nouns = Counter(noun for book in dated for noun in {"Novel", "History"} & {*book.values("989", "2")})
        assert row == (len(dated), nouns)


def test_10_what_was_translated_from_which_language(client, books, source):
    table, search = addresses(10)
    claims = {
        (book.id, language)
        for book in books
        for claim in book.fields("596")
        for language in claim["c"]
        if "Translation" in claim["a"]
    }
    found = {language: cells.get("Translation", 0) for language, (_, cells) in table_at(client, table).items()}
    assert found == Counter(language for _, language in claims)
    wanted = {"demo": "French", "end": "German"}[source]
    expected = {id for id, language in claims if language == wanted}
    assert found_at(client, search.replace("German", wanted)) == expected != set()


def test_11_books_with_subscribers_lists(client, books, source):
    expected = ids(book for book in books if book.fields("593"))
    assert found_at(client, *addresses(11)) == expected
    assert len(expected) == {"demo": 1, "end": 8}[source]


def test_12_books_that_advertise_fiction_from_the_same_publisher(client, books):
    table, search = addresses(12)
    expected = ids(
        book
        for book in books
        for advertisement in book.fields("656")
        if "Fiction" in advertisement["a"] and "same publisher" in " ".join(advertisement["c"]).lower()
    )
    assert found_at(client, search) == expected
    assert table_at(client, table)["Fiction"][1]["Same publisher"] == len(expected) > 0
