"""A facet's values as sets. A setSpec allows few characters, so the others are written as ~ and two hex digits."""

import re
from urllib.parse import unquote


def set_spec(value: str) -> str:
    escaped = re.sub(r"[^A-Za-z0-9. -]+", lambda run: "".join(f"~{byte:02X}" for byte in run[0].encode()), value)
    return escaped.replace(" ", "_")


def set_value(spec: str) -> str:
    return unquote(spec.replace("_", " ").replace("~", "%"))
