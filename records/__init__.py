"""The source record, its formats read and written, and the cleaning functions."""
