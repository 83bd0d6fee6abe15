"""How a writer says what its format could not hold."""

from collections.abc import Callable

Tell = Callable[[str, str], None]  # Takes a record's id, and a sentence.


def tell_nobody(id: str, loss: str) -> None:
    """For where the file's own note of the loss is all that can reach the user."""
