import pytest

from mappings.errors import ProfileError
from records.errors import SourceError


def owners(documents):
    return {id: document["owner"] for id, document in documents.items()}


def test_rows_join_by_either_key_and_through_an_earlier_join(library):
    documents = library.read()
    assert owners(documents) == {"1": ["Bodleian", "Houghton"], "2": ["Houghton"]}
    assert documents["1"]["copies"] == [{"key": ["a"], "name": ["Bodleian"]}, {"key": ["b"], "name": ["Houghton"]}]
    assert library.notes() == []


def test_keys_match_as_a_spreadsheet_rewrites_them(library):
    library.write("copies.csv", "book,owner\n001,A\n2.0, b\n")
    assert owners(library.read()) == {"1": ["Bodleian"], "2": ["Houghton"]}


def test_a_later_key_does_not_overrule_an_earlier_one(library):
    library.write("copies.csv", "book,isbn,owner\n1,99,a\n")
    assert owners(library.read()) == {"1": ["Bodleian"], "2": []}


def test_keys_that_match_nothing_are_reported_on_both_sides(library):
    library.add("books.csv", "3,Sanditon,,B\n")
    library.add("copies.csv", "7,,a,\n,,a,\n2,,z,\n")
    library.add("people.csv", "c,Morgan\n")
    assert len(library.read()) == 3
    assert [note[1:] for note in library.notes() if note[0] == "key_unmatched"] == [
        ("books.csv", "3"),
        ("books.csv", "z"),
        ("copies.csv", ""),
        ("copies.csv", "7"),
        ("people.csv", "c"),
    ]


def test_only_a_real_disagreement_is_reported(library):
    library.add("copies.csv", "1,,a,EMMA.\n2,,a,Sanditon\n")
    library.read()
    assert library.notes() == [("sources_disagree", "books.csv", "Persuasion")]


def test_a_key_with_differing_rows_gets_none_but_a_repeated_row_counts_once(library):
    library.add("people.csv", "a,Bodleian\nb,Beinecke\n")
    assert owners(library.read()) == {"1": ["Bodleian"], "2": []}
    assert library.notes() == [("key_ambiguous", "books.csv", "b")] * 2


def test_agreement_tells_apart_records_that_share_a_key(library):
    library.write("books.csv", "id,title\n1,Emma\n1,Sanditon\n")
    library.write("copies.csv", "book,owner,title\n1,b,Sanditon\n1,a,Emma\n")
    assert owners(library.read()) == {"1": ["Bodleian"], "1-2": ["Houghton"]}
    assert [note[0] for note in library.notes()] == ["repeated_id"]


@pytest.mark.parametrize(
    ("way", "expected"),
    [("skip", [[], []]), ("in_order", [["Bodleian"], ["Houghton"]]), ("each", [["Bodleian", "Houghton"]] * 2)],
)
def test_records_that_nothing_tells_apart(library, way, expected):
    library.edit_profile("many = true", f'many = true\nambiguous = "{way}"')
    library.write("books.csv", "id,title\n1,Emma\n1,Emma\n")
    library.write("copies.csv", "book,owner\n1,a\n1,b\n")
    assert list(owners(library.read()).values()) == expected
    assert library.notes().count(("key_ambiguous", "copies.csv", "1")) == 2


def test_a_filler_key_is_refused_before_it_joins_everything_to_everything(library):
    library.add("books.csv", "n/a,Emma,,\n" * 600)
    library.add("copies.csv", "n/a,,a,\n" * 600)
    with pytest.raises(SourceError, match='"n/a" is the key of 600 records'):
        library.read()


def test_a_damaged_row_is_reported(library):
    library.add("copies.csv", "2,,a,Persuasion, a novel\n")
    assert owners(library.read())["2"] == ["Houghton"]
    assert library.notes() == [("unreadable", "copies.csv", "")]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('{ record = "id",', '{ record = { part = "people", from = "key" },', "joins.copies.on: it reads `people`"),
        ('{ record = "id",', '{ record = { field = "title" },', "use `from` in place of `field`"),
        ('files = "people"\ncolumns = ["key", "name"]', "", "joins.people: nothing tells its files"),
        ('follow = { part = "people",', "follow = {", "fields.owner: `follow` needs"),
        ('shelf = "shelf"', 'shelf.across = { within = "shelf", gives = "count" }', "has `across` too"),
        ('shelf = "shelf"', 'shelf.across = { within = "titel", gives = "count" }', "did you mean `title`"),
    ],
)
def test_a_mistake_in_the_profile_is_named(library, old, new, said):
    library.edit_profile(old, new)
    with pytest.raises(ProfileError, match=said):
        library.read()
