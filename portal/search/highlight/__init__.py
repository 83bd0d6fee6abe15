"""Highlighting: which words of a record matched a query, and where."""
