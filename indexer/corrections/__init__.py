"""A catalogue's table of corrections: proposing, importing and reporting them, and writing them back to MARC."""
