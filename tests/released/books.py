"""Six plain records, whose 9XX fields fill the facets of the two `profiles/clashing-*.toml`."""

from itertools import combinations

BOOKS = {
    "b1": ("Dover letters", "Evans, Ann", 1780, ["Red"]),
    "b2": ("Bath letters", "Cole, Ann", 1800, ["Red", "Blue"]),
    "b3": ("Frome journal", "Adams, Ann", 1760, ["Blue"]),
    "b4": ("Ascot journal", "Dunn, Ann", 1790, ["Green"]),
    "b5": ("Exeter memoirs", "Ford, Ann", 1750, []),
    "b6": ("Corby memoirs", "Brown, Ann", 1770, []),
}

# In the order of their tags, from 901. Several are values that a parameter of the same name might take.
CLASHING = {
    "lang": "fr",
    "subset": "all",
    "unit": "records",
    "of": "title",
    "layout": "long",
    "word": "letters",
    "in": "author",
    "facets": "none",
    "release": "latest",
    "label": "Gilt",
    "intervals": "1",
    "year_earliest": "Georgian",
    "year_latest": "1799",
    "title_words": "Few",
    "online": "Yes",
    "copies": "Several",
    "printer": "Bowyer",
    "bookseller": "Lane",
}
# No two facets choose the same records.
HOLDERS = dict(zip(CLASHING, map(list, combinations(BOOKS, 3)), strict=False))


def as_mrk():
    lines = []
    for id, (title, author, year, colours) in BOOKS.items():
        lines += ["=LDR  00000nam a2200000 a 4500", f"=001  {id}", f"=100  1\\$a{author}", f"=245  10$a{title}"]
        lines += [f"=260  \\\\$c{year}", *(f"=900  \\\\$a{colour}" for colour in colours)]
        for tag, (name, value) in enumerate(CLASHING.items(), 901):
            # The value comes second, so it is lost if the field inherits `single` from a new built-in one.
            lines += [f"={tag}  \\\\$a{one}" for one in (["7", value] if id in HOLDERS[name] else ["7"])]
        lines += ["=990  \\\\$aA shipwreck.", ""] if id == "b5" else [""]
    return "\n".join(lines)
