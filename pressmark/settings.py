"""The commands' own settings, read from the environment."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

DEFAULT_CATALOGUE = "main"
LOOPBACK = "127.0.0.1"
DESK_PORT = 8001


def named_catalogue(environment: Mapping[str, str] = os.environ) -> str:
    return environment.get("PRESSMARK_CATALOGUE", "").strip()


@dataclass(frozen=True)
class ServerSettings:
    workers: int = 2
    threads: int = 16
    access_log: str = "-"  # A file, "-" for standard error, or "off".

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        from engine.settings import whole_number

        return cls(
            workers=whole_number(environment, "PRESSMARK_WORKERS", cls.workers, range(1, 129)),
            threads=whole_number(environment, "PRESSMARK_THREADS", cls.threads, range(1, 513)),
            access_log=environment.get("PRESSMARK_ACCESS_LOG", "").strip() or cls.access_log,
        )
