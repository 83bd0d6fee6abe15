"""Made-up records as plain data, from which tests work out the right answers without the engine."""

import random
from pathlib import Path

from tests.marc import record

PROFILE = Path(__file__).with_name("ledger.toml")
AWKWARD = ['Say "when" \\ (OR) -not*', "=1+1", "<b>&</b>"]
TOWNS = [
    {"town": "Tartu", "latitude": 58.38, "longitude": 26.72},
    {"town": "Tallinn", "latitude": 59.44, "longitude": 24.75},
    {"town": "Riga", "latitude": 56.95, "longitude": 24.11},
    {"town": "Stockholm", "latitude": 59.33, "longitude": 18.07},
    {"town": "Paris", "latitude": 48.86, "longitude": 2.35},
    {"town": "Paris", "latitude": 33.66, "longitude": -95.56},
    {"town": "Utopia"},
    {"town": "Mistyped", "latitude": 583.8, "longitude": 26.72},
]


def _book(number, dice):
    seen = dice.random() < 0.8
    jobs = [
        {
            "shop": dice.choice(["Abel", "Birch", AWKWARD[0], None]),
            "task": dice.choice(["Setting", "Presswork", None]),
            "sheets": dice.choice([None, dice.randrange(1, 120) / 4, dice.randrange(1, 120) / 4]),
        }
        for _ in range(dice.randrange(4))
    ]
    return {
        "id": f"b{number}",
        "year": dice.choice([None, 1741, *range(1762, 1770), *range(1776, 1784)]),
        "seen": seen,
        "colour": dice.sample(["Red", "Green", "Blue"], dice.randrange(3)) if seen else [],
        "tag": dice.sample(["Alpha", "Beta", "Gamma", *AWKWARD], dice.randrange(3)),
        "pages": dice.choice([None, *(dice.randrange(8, 400) for _ in range(5))]) if number else 9000,
        "price": [dice.randrange(-20, 200) / 10 for _ in range(dice.randrange(4))],
        "jobs": [job for job in jobs if any(job.values())],
        "towns": dice.choices(TOWNS, [9, 6, 3, 2, 1, 1, 1, 1], k=dice.randrange(3)),
    }


_DICE = random.Random(5)
BOOKS = [_book(number, _DICE) for number in range(70)]


def _subfields(values):
    return "".join(f"${code}{value}" for code, value in zip("abc", values, strict=False) if value is not None)


def as_marc(book, *more):
    fields = ["900 __ $aYes"] if book["seen"] else []
    for tag, name in (("901", "colour"), ("902", "tag"), ("903", "pages"), ("904", "price")):
        fields += [f"{tag} __ $a{value}" for value in values_of(book, name)]
    for tag, name in (("905", "jobs"), ("906", "towns")):
        fields += [f"{tag} __ {_subfields(one.values())}" for one in book[name]]
    return record(book["id"], f"Book {book['id']}", *fields, *more, year=book["year"])


def values_of(book, path):
    group, _, column = path.rpartition(".")
    if group:
        return [one[column] for one in book[group] if one.get(column) is not None]
    if path == "decade":
        return [f"{book['year'] // 10}0s"] if book["year"] else []
    return book[path] if isinstance(book[path], list) else [] if book[path] is None else [book[path]]
