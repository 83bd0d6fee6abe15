"""What readers never see: the private parts of a source record, and records that the library system suppresses."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from lxml import etree

from mappings.errors import ProfileError
from mappings.marc_selectors import MarcSelector, field_matcher
from mappings.profile import ACROSS, Profile
from mappings.scope import element_without_namespaces
from records.formats.table_header import header_key
from records.source import Field, Marc, Part, PartData, SourceRecord

_NONPUBLIC_MODS = ".//note[@type='nonpublic']"
# What MARC 21 calls private or nonpublic. They are here, and in no profile, so that stored profiles have them too.
DEFAULT_PRIVATE = (
    *(f"{tag}|0*|" for tag in (361, 541, 542, 561, 583)),
    *(f"{tag}$x" for tag in (361, 526, 583, 852, 856, 857, *range(863, 869), 876, 877, 878, 885)),
    "667",  # In an authority record.
    _NONPUBLIC_MODS,
)
_XML = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True)
_LINKING_CODES = frozenset("68")


class Redacted(NamedTuple):
    source: SourceRecord  # The very same object if nothing was withheld.
    withheld: tuple[str, ...]  # The selector of each thing that was.


def private_selectors(profile: Profile) -> tuple[str, ...]:
    return tuple(dict.fromkeys(one for one in (*DEFAULT_PRIVATE, *profile.private) if one not in profile.public))


def is_marked_suppressed(part: Part) -> bool:
    """Koha writes 942 $n, and FOLIO 999 ff $t."""
    for tag, indicators, subfields in part.data.fields if isinstance(part.data, Marc) else ():
        code = "n" if tag == "942" else "t" if tag == "999" and indicators == "ff" else None
        if code and any(key == code and text.strip().lower() in ("1", "true", "yes") for key, text in subfields):
            return True
    return False


class Redactor:
    """Gives the public form of source records. A selector applies to every part of a kind that it can read."""

    def __init__(self, selectors: Iterable[str], honour_marks: bool = True) -> None:
        self._honour_marks = honour_marks
        self._marc: dict[str, list[tuple[str, Callable[[Field], bool], str]]] = {}
        self._paths: dict[str, etree.XPath] = {}
        self._columns = [text for text in selectors if text not in DEFAULT_PRIVATE]
        for text in selectors:
            if (marc := MarcSelector.parse(text)) and marc.tag:
                test = field_matcher([marc._replace(linked=True)] + ([] if marc.linked else [marc]))
                for tag in {*marc.tags, "880"}:
                    self._marc.setdefault(tag, []).append((text, test, marc.codes))
            elif path := _xpath(text):
                self._paths[text] = path

    @classmethod
    def of(cls, *profiles: Profile) -> "Redactor":
        """Withholds whatever any of the profiles does."""
        selectors = dict.fromkeys(text for profile in profiles for text in private_selectors(profile))
        return cls([*selectors], any(profile.suppress is not False for profile in profiles))

    def redact(self, source: SourceRecord) -> Redacted:
        withheld: list[str] = []
        parts = []
        for position, part in enumerate(source.parts):
            if position and self._honour_marks and is_marked_suppressed(part):
                withheld.append(f"suppressed {part.name}")
            else:
                parts.append(part._replace(data=self._public_data(part, withheld)))
        return Redacted(SourceRecord(tuple(parts)) if withheld else source, tuple(withheld))

    def _public_data(self, part: Part, withheld: list[str]) -> PartData:
        if isinstance(part.data, Marc):
            return self._public_marc(part.data, withheld)
        if part.kind in ("mods", "xml"):
            return self._public_xml(str(part.data), withheld)
        data = part.data
        for path in self._columns if part.kind == "row" and part.name != ACROSS else ():
            if (rest := _without_column(data, path)) != data:
                data = rest
                withheld.append(path)
        return data

    def _public_marc(self, marc: Marc, withheld: list[str]) -> Marc:
        tags = self._marc
        suspects = [position for position, field in enumerate(marc.fields) if field[0] in tags]
        if not suspects:
            return marc
        fields: list[Field | None] = [*marc.fields]
        gone: dict[str, str] = {}  # An 880 goes with its field, whatever its own indicators say.
        for position in sorted(suspects, key=lambda position: marc.fields[position][0] == "880"):
            field = marc.fields[position]
            if selector := field[0] == "880" and gone.get(_link(field)):
                withheld.append(selector)
                fields[position] = None
                continue
            fields[position] = self._public_field(field, withheld)
            if fields[position] is None and (number := _link(field).partition("-")[2]):
                gone[f"{field[0]}-{number}"] = withheld[-1]
        return Marc(marc.leader, [field for field in fields if field])

    def _public_field(self, field: Field, withheld: list[str]) -> Field | None:
        tag, indicators, subfields = field
        for selector, fits, codes in self._marc[tag]:
            if fits(field) and (not codes or any(code in codes for code, _ in subfields)):
                withheld.append(selector)
                subfields = [one for one in subfields if codes and one[0] not in codes]
                if all(code in _LINKING_CODES for code, _ in subfields):
                    return None
        return tag, indicators, subfields

    def _public_xml(self, text: str, withheld: list[str]) -> str:
        if not self._paths or (self._paths.keys() == {_NONPUBLIC_MODS} and "nonpublic" not in text):
            return text
        # Paths are written without namespaces, and what goes out must keep them.
        plain, root = element_without_namespaces(text), etree.fromstring(text.encode(), _XML)
        originals = dict(zip(plain.iter("*"), root.iter("*"), strict=True))
        before = len(withheld)
        for selector, path in self._paths.items():
            for node in found if isinstance(found := path(plain), list) else ():
                _remove_node(node, originals)
                withheld.append(selector)
        return etree.tostring(root, encoding="unicode") if len(withheld) > before else text


def check_selector(text: str, kinds: set[str]) -> None:
    """A private selector that can select nothing would publish what it was meant to withhold."""
    marc = MarcSelector.parse(text)
    if marc and marc.tag and "marc" in kinds:
        if marc.positions or marc.tag == "LDR":
            raise ProfileError(f'"{text}" cannot be private; name a whole field, or subfields')
    elif "row" not in kinds and not (kinds & {"mods", "xml"} and _xpath(text)):
        raise ProfileError(f'"{text}" selects nothing in these records; write a selector such as "590" or "852$z"')


def _xpath(text: str) -> etree.XPath | None:
    try:
        path = etree.XPath(text)
        return path if isinstance(path(etree.Element("trial")), list) else None
    except etree.XPathError:
        return None


def _link(field: Field) -> str:
    """The tag and occurrence number in $6: "880-01"."""
    return next((text.strip().partition("/")[0] for code, text in field[2] if code == "6"), "")


def _remove_node(node: Any, originals: dict[etree._Element, etree._Element]) -> None:
    """An attribute goes alone. A text takes its element with it."""
    element = originals[node if etree.iselement(node) else node.getparent()]
    if getattr(node, "is_attribute", False):
        for name in [name for name in element.attrib if str(name).rpartition("}")[2] == node.attrname]:
            del element.attrib[name]
        return
    if getattr(node, "is_tail", False):
        element.tail = None
    elif (parent := element.getparent()) is None:
        element.clear()
    else:
        before = element.getprevious()
        if before is None:
            parent.text = (parent.text or "") + (element.tail or "")
        else:
            before.tail = (before.tail or "") + (element.tail or "")
        parent.remove(element)


def _without_column(row: Any, path: str) -> Any:
    """By a column's header, whatever its case, or by a dotted path into JSON."""
    if isinstance(row, list):
        return [_without_column(item, path) for item in row]
    if not isinstance(row, dict):
        return row
    head, _, rest = path.partition(".")
    return {
        key: _without_column(value, rest) if rest and header_key(key) == header_key(head) else value
        for key, value in row.items()
        if header_key(key) != header_key(path)
    }
