"""MODS and other XML records, each kept as the text of one element that declares its own namespaces."""

import re
from copy import deepcopy

from lxml import etree

from records.errors import Unreadable
from records.formats import xml_repair
from records.formats.run_together import RUN_TOGETHER
from records.notes import Note
from records.raw import Parsed, Raw
from records.source import Part

MODS_ID = re.compile(rb"<(?:[\w.-]{1,40}:)?recordIdentifier(?:\s[^<>]*)?>([^<]{1,200})<")


def parse_mods(raw: Raw) -> Parsed:
    notes: list[Note] = []
    record = xml_repair.parse_element(raw, notes)
    if not len(record):
        raise Unreadable("The MODS record is empty.")
    if len(record.findall("{*}recordInfo[{*}recordIdentifier]")) > 1 and len(record.findall("{*}titleInfo")) > 1:
        raise Unreadable(RUN_TOGETHER)
    identifiers = ((node.text or "").strip() for node in record.iterfind("{*}recordInfo/{*}recordIdentifier"))
    return Parsed(Part("mods", _serialise(record)), next(filter(None, identifiers), None), notes=tuple(notes))


def parse_xml(raw: Raw) -> Parsed:
    notes: list[Note] = []
    return Parsed(Part("xml", _serialise(xml_repair.parse_element(raw, notes))), notes=tuple(notes))


def _serialise(record: xml_repair.Element) -> str:
    # A copy declares only the outer namespaces that it uses, so that the text does not depend on the wrapper.
    return etree.tostring(deepcopy(record), encoding="unicode", with_tail=False)
