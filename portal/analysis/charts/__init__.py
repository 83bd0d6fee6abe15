"""Lays out a pivot as a chart. The templates in `templates/charts/` draw it."""
