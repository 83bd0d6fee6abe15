"""How a parser says what it mended, and what it could not."""

from records.notes import Note


class Unreadable(Exception):
    """One record cannot be read. The message is a sentence that names neither file nor record."""


def repaired(message: str, where: str = "", value: str = "") -> Note:
    return Note("repaired", message, where, value)
