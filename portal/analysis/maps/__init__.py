"""Counts a search's places, and lays them out on a map."""
