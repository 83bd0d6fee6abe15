"""Reads `surface/`, the record of what release 0.1.0 offers.

A later release may add to the surface, so the checks are of subsets, and of prefixes where order matters. If one
fails, a user's program, address or profile has broken: mend the code, and leave the record alone. These tests use
only what docs/architecture.md calls public, and hold no cleaning result, wording or HTML structure.
"""

import csv
import io
import tomllib
from pathlib import Path

HERE = Path(__file__).parent


def released(subject):
    return tomllib.loads((HERE / "surface" / f"{subject}.toml").read_text(encoding="utf-8"))


def lost(names, present):
    assert names
    return [name for name in names if name not in present]


def lost_keys(shape, answer):
    """`shape` gives the keys at each path of some JSON. "." is the top, * is any key, and a list is its items."""
    missing = []
    for path, keys in shape.items():
        nodes = [answer]
        for step in filter(None, path.split(".")):
            found = [value for node in nodes for key, value in node.items() if step in ("*", key)]
            nodes = [one for value in found for one in (value if isinstance(value, list) else [value])]
        missing += [(path, key) for key in keys if not nodes or any(key not in node for node in nodes)]
    return missing


def get(client, address, **params):
    response = client.get(address, query_string=params or None, buffered=True)
    assert response.status_code == 200, f"{address} {params}: {response.status}"
    return response


def tsv_rows(response):
    return list(csv.reader(io.StringIO(response.data.decode("utf-8-sig")), delimiter="\t"))
