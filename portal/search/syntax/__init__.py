"""The query language: text is parsed into a tree, its words are expanded, and the tree becomes engine clauses."""

from portal.search.syntax.compiler import CompiledQuery, compile_condition, compile_query, within_limits
from portal.search.syntax.wording import describe_condition
from portal.search.syntax.writing import exactly, on_one_instance

__all__ = [
    "CompiledQuery",
    "compile_condition",
    "compile_query",
    "describe_condition",
    "exactly",
    "on_one_instance",
    "within_limits",
]
