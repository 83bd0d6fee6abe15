"""The formats of a single record: parsing one that has been split from its file, and writing one."""
