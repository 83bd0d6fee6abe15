"""Writes conditions in the query language, and says them in a reader's words."""

from collections.abc import Mapping

from mappings.profile import Profile, Value
from portal.search.syntax.compiler import compiled_condition
from portal.search.syntax.schema import dialect_of
from portal.search.syntax.tree import (
    ANYWHERE,
    ID,
    All,
    Between,
    Either,
    Exact,
    Leaf,
    Node,
    Not,
    OneInstance,
    Text,
    leaves,
)


def exactly(name: str, value: Value) -> str:
    escaped = str(value).replace("\\", "\\\\").replace('"', '\\"')
    return f'{name}="{escaped}"'


def on_one_instance(group: str, values: Mapping[str, Value]) -> str:
    """The condition that one instance of the group has all of these whole values."""
    return f"{group}({' '.join(exactly(column, value) for column, value in values.items()) or '*'})"


def describe_condition(text: str, profile: Profile) -> tuple[str, str]:
    """A label and a value: "Paratexts", and "Type: Errata and Position: Front"."""
    tree = compiled_condition(text, dialect_of(profile)).typed
    paths = {leaf.path for leaf, _ in leaves(tree)}
    if isinstance(tree, OneInstance):
        return profile.label(tree.group), _said(tree.part, tree.group, profile)
    if isinstance(tree, Not) and isinstance(tree.part, OneInstance):
        return profile.label(tree.part.group), "none with " + _said(tree.part.part, tree.part.group, profile)
    if len(paths) == 1 and (path := paths.pop()) in (ANYWHERE, ID, *profile.fields):
        return _label(path, profile), _said(tree, path, profile)
    return "Condition", _said(tree, ANYWHERE, profile)


def _label(path: str, profile: Profile) -> str:
    return {ANYWHERE: "Words", ID: "Record"}.get(path) or profile.label(path)


def _said(node: Node, known: str, profile: Profile, inner: bool = False) -> str:
    """`known` is the path that has been named already."""
    match node:
        case All(parts) | Either(parts):
            joint = " and " if isinstance(node, All) else " or "
            said = joint.join(_said(part, known, profile, True) for part in parts)
            return f"({said})" if inner else said
        case Not(part):
            return "not " + _said(part, known, profile, True)
        case OneInstance(group, part):
            return f"{profile.label(group)} with {_said(part, group, profile, True)}"
    return _value(node) if node.path == known else f"{_label(node.path, profile)}: {_value(node)}"


def _value(leaf: Leaf) -> str:
    match leaf:
        case Text(_, text, quoted, prefix):
            return f"“{text}”" if quoted else f"{text}…" if prefix else text
        case Exact(_, value):
            return value
        case Between(_, low, high):
            if low is None or high is None:
                return f"up to {high}" if low is None else f"from {low}"
            return str(low) if low == high else f"{low}–{high}"
    return "any value"
