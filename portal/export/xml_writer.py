"""XML written as text, a record at a time. An element with nothing in it is left out."""

import re

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
XSI = "http://www.w3.org/2001/XMLSchema-instance"

Attributes = dict[str, str]

_SPECIAL = re.compile('[&<>"\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]')
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;"}


def escape(text: str) -> str:
    """A character that XML cannot hold is shown as the replacement character."""
    return _SPECIAL.sub(lambda found: _ESCAPES.get(found[0], "\ufffd"), text)


def opening(name: str, /, **attributes: str) -> str:
    return "<" + " ".join([name, *(f'{key}="{escape(value)}"' for key, value in attributes.items() if value)]) + ">"


def leaf(name: str, text: object, /, **attributes: str) -> str:
    return "" if text is None or text == "" else f"{opening(name, **attributes)}{escape(str(text))}</{name}>"


def branch(name: str, /, *children: str, **attributes: str) -> str:
    inner = "".join(children)
    return inner and f"{opening(name, **attributes)}{inner}</{name}>"


def block(name: str, /, *children: str, **attributes: str) -> str:
    """A line for each child."""
    return "\n  ".join([opening(name, **attributes), *filter(None, children)]) + f"\n</{name}>\n"


def comment(text: str) -> str:
    return f"<!-- {re.sub('-(?=-)', '- ', escape(text))} -->\n"


def schema(namespace: str, location: str) -> Attributes:
    return {"xmlns:xsi": XSI, "xsi:schemaLocation": f"{namespace} {location}"}
