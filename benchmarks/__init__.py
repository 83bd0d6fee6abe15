"""Measurements of speed and of search quality. Each module runs with `python -m benchmarks.NAME`."""
