"""Assembles records from several sources, and works out the values that depend on the whole collection."""
