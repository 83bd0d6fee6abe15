"""What can go wrong with the engine. Each message is written for the user and holds no credential."""


class EngineError(Exception):
    """The engine could not do what was asked. `status` is its HTTP status, where it gave one."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status


class EngineUnavailable(EngineError):
    """Unreachable, timed out, overloaded, or able to give only part of an answer. Trying later may work."""


class Unreachable(EngineUnavailable):
    """The connection was refused or dropped, so another node is worth trying."""


class DiskFull(EngineError):
    """The engine has stopped accepting writes for lack of space."""


class Missing(EngineError):
    """No such index, alias or document."""


class Conflict(EngineError):
    """Someone else changed the same thing first."""


class Locked(EngineError):
    """Another build holds the catalogue's lock, or has taken it over."""
