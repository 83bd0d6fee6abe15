"""What is wrong with a profile, where, and how to mend it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches


class ProfileError(Exception):
    """A profile cannot be used. The message names the file, the key and the fix."""


class KeyedError(ProfileError):
    def __init__(self, key: str, problem: str) -> None:
        super().__init__(f"{key}: {problem}")
        self.key = key


@contextmanager
def blaming(key: str) -> Iterator[None]:
    try:
        yield
    except KeyedError:
        raise
    except ProfileError as error:
        raise KeyedError(key, str(error)) from None


def did_you_mean(name: str, known: Sequence[str]) -> str:
    close = get_close_matches(name, known, n=1)
    return f"did you mean `{close[0]}`?" if close else "use one of " + ", ".join(sorted(known))
