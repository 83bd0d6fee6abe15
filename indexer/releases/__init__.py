"""Releases: generations that are fixed under a name, for citation."""
