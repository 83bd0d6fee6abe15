"""Counts one thing against another, and lays out the charts and the map. Nothing here knows of Flask."""
