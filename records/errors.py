class SourceError(Exception):
    """A source cannot be used at all. The message is one sentence for the user, and names the source."""
