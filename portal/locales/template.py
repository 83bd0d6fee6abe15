"""Writes every string that a translation needs: `python -m portal.locales.template [PROFILE...] > fr.po`."""

import sys
from collections.abc import Iterator
from importlib.resources import files

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_dir
from babel.messages.pofile import write_po

from mappings.loader import load_profile
from mappings.profile import Profile

Message = str | tuple[str, str]


def interface_messages() -> Iterator[Message]:
    methods = [("desk/**", "ignore"), ("**.py", "python"), ("**.html", "jinja2"), ("**.svg", "jinja2")]
    options = {"**.html": {"trimmed": "true", "silent": "false"}, "**.svg": {"trimmed": "true", "silent": "false"}}
    for package in ("templates", "portal"):
        for _file, _line, message, *_ in extract_from_dir(
            str(files(package)), methods, options, DEFAULT_KEYWORDS | {"N_": None}
        ):
            yield message if isinstance(message, str) else (message[0], message[1])


def profile_messages(profile: Profile) -> Iterator[Message]:
    """Its labels, help and headings. Those of its own tables stand only in files, which keep to English."""
    texts = [profile.title, profile.description, profile.credit, *profile.topics]
    texts += [section.heading for section in profile.page]
    texts += [field.topic for field in profile.fields.values()]
    for path, entry in (profile.columns | profile.groups).items():
        texts += [profile.label(path), entry.help]
    texts += [text for name, table in profile.tables.items() for text in (profile.label(name), table.help)]
    return filter(None, [*texts, *_origins(profile.model_dump())])


def _origins(node: object) -> Iterator[str]:
    for key, value in (
        node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list | tuple) else ()
    ):
        yield from [value] if key == "origin" and isinstance(value, str) else _origins(value)


if __name__ == "__main__":
    catalog = Catalog(fuzzy=False, project="Pressmark")
    profiles = map(load_profile, sys.argv[1:] or ["marc21"])
    for one in (*interface_messages(), *(message for profile in profiles for message in profile_messages(profile))):
        catalog.add(one)
    write_po(sys.stdout.buffer, catalog, width=120, no_location=True, omit_header=True)
