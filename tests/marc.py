"""Small MARCXML files for tests.

write_marc(tmp_path / "books.xml", record("b1", "Harbour lamps", "100 1_ $aTollen, Edda.", year=1790))
"""

from xml.sax.saxutils import escape

LEADER = "00000nam a2200000 a 4500"


def field(text):
    """`008 text`, or `245 10 $aTitle :$bsubtitle`, with _ for a blank indicator."""
    tag, rest = text[:3], text[4:]
    if tag < "010":
        return f'<controlfield tag="{tag}">{escape(rest)}</controlfield>'
    first, second = rest[:2].replace("_", " ")
    subfields = "".join(f'<subfield code="{one[0]}">{escape(one[1:])}</subfield>' for one in rest.split("$")[1:])
    return f'<datafield tag="{tag}" ind1="{first}" ind2="{second}">{subfields}</datafield>'


def record(id, title="A title", *fields, year=None, deleted=False):
    """An id or a title of None is left out."""
    texts = [*fields]
    if id is not None:
        texts.append(f"001 {id}")
    if year is not None:
        texts.append(f"008 000101s{year}    enk           000 1 eng d")
    if title is not None:
        texts.append(f"245 10 $a{title}")
    leader = LEADER[:5] + "d" + LEADER[6:] if deleted else LEADER
    body = "".join(map(field, sorted(texts, key=lambda text: text[:3])))
    return f'<record xmlns="http://www.loc.gov/MARC21/slim"><leader>{leader}</leader>{body}</record>'


def books(count, start=1):
    """Records b1, b2... with the titles Book 1, Book 2..."""
    return [record(f"b{number}", f"Book {number}") for number in range(start, start + count)]


def collection(*records):
    return '<collection xmlns="http://www.loc.gov/MARC21/slim">\n' + "\n".join(records) + "\n</collection>\n"


def write_marc(path, *records):
    path.write_text(collection(*records), encoding="utf-8")
    return path
