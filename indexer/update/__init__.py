"""Adds, replaces and deletes some records, in a copy of the live generation."""
