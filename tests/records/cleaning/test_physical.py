import pytest

from records.cleaning.physical import book_format, edition, volume_labels, volumes

SPELLINGS = {
    "Duodecimo": ["18 cm. (12mo)", "12°", "12⁰", "12º", "12 mo.", "in-12", "Long duodecimo.", "twelvemo"],
    "Quarto": ["4to", "(4⁰)", "4o"],
    "Octavo": ["20 cm. (8vo)", "OCTAVO", "cr.8vo", "8:o", "in 8"],
    "Folio": ["40.5 x 28.8 cm. (fol.)", "2°", "f°"],
    "Sextodecimo": ["16mo", "Sexto-decimo"],
    "Vicesimo-quarto": ["24mo", "Vicesimo quarto"],
    None: ["12 cm.", "4 3/4 in.", "folded to 12 x 8 cm", "4 to 8 cm.", "28 cm. in 12 boxes", "30 cm. in 2 v.", "1/2°"],
}


@pytest.mark.parametrize(("name", "texts"), SPELLINGS.items())
def test_formats_in_all_their_spellings(name, texts):
    assert {text: book_format(text) for text in texts} == dict.fromkeys(texts, name)


def test_volumes():
    texts = ["3 v. ;", "[2 v.]", "In Four Volumes", "2 volumes in 1", "v, 220 p.", "v. ;", "In fifteen books"]
    assert list(map(volumes, texts)) == [3, 2, 4, 2, 1, None, None]


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("Vol. 2", ["v.2"]),
        ("v.1 & 2", ["v.1", "v.2"]),
        ("v.1-3", ["v.1", "v.2", "v.3"]),
        ("v.2, p.21", ["v.2"]),
        ("flyleaf", ["flyleaf"]),
    ],
)
def test_volume_labels(text, labels):
    assert volume_labels(text) == labels


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The 2d ed.", "Second edition"),
        ("[1st ed.]", "First edition"),
        ("A new edition, in two volumes", "New edition"),
        ("Twenty first edition", "Twenty-first edition"),
        ("The two and twentieth edition", "Twenty-second edition"),
        ("First American from the third London edition.", "First American edition"),
        ("From the second London edition.", None),
        ("New York edition", None),
    ],
)
def test_edition(text, expected):
    assert edition(text) == expected
