"""Any number of END-sized records, made from the real ones with their titles, names and dates varied."""

import copy
import gzip
import random
import re
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

_NAMESPACE = "http://www.loc.gov/MARC21/slim"
_NAMES_PER_RECORD = 0.6  # Distinct names, about as many as the real records have.


def write_corpus(seed_file: Path, path: Path, records: int, edition: int = 0) -> Path:
    """The same number always has the same id. Another `edition` gives those ids other content."""
    with path.open("wb") as file:
        file.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{_NAMESPACE}">\n'.encode())
        file.writelines(_varied(seed_file, records, random.Random(edition)))
        file.write(b"</collection>\n")
    return path


def _varied(seed_file: Path, records: int, chance: random.Random) -> Iterator[bytes]:
    models = [copy.deepcopy(record) for record in etree.parse(str(seed_file)).iter("{*}record")]
    words = sorted(
        set(re.findall(r"\b[A-Za-z]{4,}\b", " ".join(str(text) for one in models for text in one.itertext())))
    )

    def name() -> str:
        # A few names are on many books, and most on one or two.
        number = int(records * _NAMES_PER_RECORD * chance.random() ** 3)
        return f"{words[number % len(words)].title()}, {words[number // len(words) * 97 % len(words)].title()},"

    places = [_places(model) for model in models]
    for number in range(records):
        year, title = str(chance.randint(1660, 1850)), " ".join(chance.choices(words, k=3)).lower()
        for tag, element, original in places[number % len(models)]:
            if tag == "001":
                element.text = f"made{number:07}"
            elif tag == "008":
                element.text = f"{original[:6]}s{year}    {original[15:]}"
            elif tag == "260c":
                element.text = f"{year}."
            elif tag in ("100a", "700a"):
                element.text = name()
            elif tag in ("245a", "246a"):
                element.text = re.sub(r"(?<= )\w+", title, original, count=1)
            else:
                element.text = f"{original} {chance.choice(words)}"
        yield etree.tostring(models[number % len(models)], encoding="utf-8")


def _places(record: etree._Element) -> list[tuple[str, etree._Element, str]]:
    found = []
    for element in record.iter("{*}controlfield", "{*}subfield"):
        parent = element.getparent()
        tag = f"{element.get('tag') or (parent is not None and parent.get('tag'))}{element.get('code', '')}"
        if tag in ("001", "008", "260c", "100a", "700a", "245a", "246a") or _is_prose(tag, element.text or ""):
            found.append((tag, element, element.text or ""))
    return found


def _is_prose(tag: str, text: str) -> bool:
    """Notes and transcriptions are varied too. If they repeated, the cleaning caches would flatter the figures."""
    return tag.startswith(("5", "26", "656")) and len(text) > 30


def with_edits(source: Path, path: Path, edition: int) -> Path:
    """The same file, with a note added to one record in a hundred."""
    note = f'<datafield tag="500" ind1=" " ind2=" " xmlns="{_NAMESPACE}">'
    note += f'<subfield code="a">Edit {edition}</subfield></datafield>'
    records = 0
    with source.open("rb") as lines, path.open("wb") as file:
        for line in lines:
            end = re.search(rb"</(?:\w+:)?record>", line)
            records += bool(end)
            file.write(line[: end.start()] + note.encode() + line[end.start() :] if end and not records % 100 else line)
    return path


def repeated(source: Path, path: Path, records: int) -> Path:
    """A gzipped file of binary MARC, over and over, with ids that differ in their first two characters."""
    with gzip.open(source) as file:
        models = [one + b"\x1d" for one in file.read().split(b"\x1d") if one[24:27] == b"001"]
    with path.open("wb") as output:
        for number in range(records):
            turn, model = divmod(number, len(models))
            start = int(models[model][12:17])
            output.write(models[model][:start] + b"%02d" % turn + models[model][start + 2 :])
    return path
