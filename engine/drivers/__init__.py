"""Each maker's client, cut down to one call. Only the one that is needed is ever imported."""
