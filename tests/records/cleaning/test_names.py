import pytest

from records.cleaning.code_lists import country, language, relator
from records.cleaning.names import direct_name, name, publisher


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Tollen, Edda.", "Tollen, Edda"),
        ("Patrick, F. C.,", "Patrick, F. C."),
        ("Zola, É.", "Zola, É."),
        ("Lane, Wm.,", "Lane, Wm."),
        ("Tollen, Edda [editor]", "Tollen, Edda"),
        ("Carver, Mrs.", "Carver, Mrs."),
        ("King, Martin, Jr.,", "King, Martin, Jr."),
        ("Tollen, Edda, author, illustrator.", "Tollen, Edda"),
        ("Jarvis, Charles, 1675?-1739. tr.", "Jarvis, Charles, 1675?-1739"),
        ("Gore, Al, 1948- author.", "Gore, Al, 1948-"),
        ("Burney, Fanny 1752-1840.", "Burney, Fanny, 1752-1840"),
        ("Ozell, John d. 1743.", "Ozell, John, d. 1743"),
        ("Hood, Thomas -1811", "Hood, Thomas, -1811"),
        ("Beethoven, Ludwig, van", "Beethoven, Ludwig, van"),
        ("Exhibition (Paris : 1867-1868)", "Exhibition (Paris : 1867-1868)"),
        ("Scott, Walter Sir, 1771-1832.", "Scott, Walter, Sir, 1771-1832"),
        ("Weems, M. L (Mason Locke),", "Weems, M. L. (Mason Locke)"),
        ("حسين، طه، 1889-1973.", "حسين، طه، 1889-1973"),
        (" ,", None),
    ],
)
def test_name(text, expected):
    assert name(text) == expected


def test_direct_name():
    assert direct_name("Watts, Isaac, 1674-1748.") == "Isaac Watts"
    assert direct_name("John Sheffield, Duke of Buckingham") == "John Sheffield, Duke of Buckingham"
    assert direct_name("Juvenal, trans. Stepney") == "Juvenal, trans. Stepney"


def test_publisher():
    texts = ["[Dent],", "Clowes)", "[s.n.],", "[publisher not identified],"]
    assert list(map(publisher, texts)) == ["Dent", "Clowes", None, None]


@pytest.mark.parametrize("text", ["trl", "tr.", "translator,", "http://id.loc.gov/vocabulary/relators/trl"])
def test_relators_are_words(text):
    assert relator(text) == "Translator"


def test_an_unknown_role_is_kept():
    assert relator("project officer.") == "Project officer"


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("engfreger", ["English", "French", "German"]),
        ("deu", ["German"]),
        ("scr", ["Croatian"]),
        ("en-GB", ["English"]),
        ("english.", ["English"]),
        ("Chaldee, Arabic", ["Chaldee", "Arabic"]),
        ("und", []),
        ("|||", []),
    ],
)
def test_language(text, names):
    assert language(text) == names


def test_country():
    codes = ["enk", "ie ", "nyu", "onc", "xx ", "|||"]
    assert list(map(country, codes)) == ["England", "Ireland", "United States", "Canada", None, None]
