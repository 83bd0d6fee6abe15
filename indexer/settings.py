"""The indexer's settings, read from the environment."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from engine.settings import whole_number

_MAX_JOBS_UNASKED = 8  # One process splits the files and sends the documents, and cannot feed many more.


@dataclass(frozen=True)
class BuildSettings:
    jobs: int = 1
    keep: int = 3

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> Self:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        return cls(
            jobs=whole_number(environment, "PRESSMARK_JOBS", min(cores, _MAX_JOBS_UNASKED), range(1, 129)),
            keep=whole_number(environment, "PRESSMARK_KEEP", cls.keep, range(2, 101)),
        )
