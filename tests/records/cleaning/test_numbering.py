import pytest

from records.cleaning import extent, identifiers, numbering


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("Teine osa", "2 [osa]"),
        ("3. kd.", "3 [kd]"),
        ("IV", "4"),
        ("Часть вторая", "2 [часть]"),
        ("Zweiter Band", "2 [band]"),
        ("Première partie", "1 [partie]"),
        ("Part the tenth", "10 [part]"),
        ("V. 2", "2 [v]"),
        ("I-II osa", "1-2 [osa]"),
        ("2. osa, I vihik", "2 [osa]"),
        ("Kahekümne teine osa", None),
        ("Twenty-first part", None),
        ("Lõpuosa", None),
        ("A", None),
        ("C", None),
    ],
)
def test_part_numbers(text, number):
    assert numbering.part_number(text) == number


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("2. täiend. tr", "2 [tr]"),
        ("2. Aufl", "2 [Aufl]"),
        ("Täiend. ja parand. tr", "+ [tr]"),
        ("Kolmas trükk", "3 [trükk]"),
        ("Изд. 2-е, испр.", "2 [Изд]"),
        ("Second edition", "2 [edition]"),
        ("Kordustrükk 1933. a. väljaandest", "+ [Kordustrükk]"),
        ("Large print edition", None),
        ("Approved for release 2012/11/01", None),
    ],
)
def test_edition_numbers(text, number):
    assert numbering.edition_number(text) == number


@pytest.mark.parametrize(
    ("text", "volume", "issue"),
    [
        ("v. 4, no. 40", 4, 40),
        ("Vol. XII, No.7", 12, 7),
        ("no. 1,026", None, 1026),
        ("283", None, 283),
        ("v. 2", 2, None),
    ],
)
def test_volumes_and_issues(text, volume, issue):
    assert (numbering.volume_number(text), numbering.issue_number(text)) == (volume, issue)


@pytest.mark.parametrize(
    ("text", "pages"),
    [
        ("175 lk", 175),
        ("xii, 175, [1] p. :", 187),
        ("[93] lk", 93),
        ("iv, [200] p.", 204),
        ("45 lk., 2 l. ill", 45),
        ("Lk. 794-801", 8),
        ("pages 121-31", 11),
        ("1 online resource (pages 687-713)", 27),
        ("123 [i.e. 132] p.", 132),
        ("1 võrguväljaanne (120 lk.)", 120),
        ("2 kd. (300, 250 lk.)", 550),
        ("20 pages, 4 unnumbered pages", 20),
        ("32 unnumbered pages", 32),
        ("100 p., 16 p. of plates", 100),
        ("1,204 pages", 1204),
        ("120 l.", 120),
        ("96 с.", 96),
        ("1 e-raamat", None),
        ("3 sheets", None),
        ("1 v. (various pagings)", None),
    ],
)
def test_page_counts(text, pages):
    assert extent.page_count(text) == pages


@pytest.mark.parametrize(
    ("text", "height"),
    [("20,1 cm", 21), ("21 x 30 cm", 21), ("21-23 cm.", 23), ("95 mm", 10), ("4 3/4 in.", None), ("8°", None)],
)
def test_heights(text, height):
    assert extent.height(text) == height


@pytest.mark.parametrize(
    ("text", "isbn"),
    [
        ("0-306-40615-2 (pbk.)", "0306406152"),
        ("ISBN 978-0-306-40615-7", "9780306406157"),
        ("080442957x", "080442957X"),
        ("0306406153", None),
        ("9780306406158", None),
        ("köites", None),
    ],
)
def test_only_valid_isbns_are_kept(text, isbn):
    assert identifiers.isbn(text) == isbn


def test_authority_addresses():
    address = "http://id.loc.gov/authorities/names/n85352294"
    assert identifiers.authority_uri("(DLC)n  85352294") == identifiers.authority_uri(f"(uri){address}") == address
    assert identifiers.authority_uri("http://id.loc.gov/authorities/names/") is None
