class BuildError(Exception):
    """A build failed or was refused, and the live catalogue is as it was. The message is written for the user."""
