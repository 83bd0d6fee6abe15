"""A search's records as tables, bundles and record formats. Nothing here knows of Flask."""
