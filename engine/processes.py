"""Knowing a process again later, when its pid may have been given to another."""

import os
from contextlib import suppress
from dataclasses import dataclass
from typing import Self

import psutil


@dataclass(frozen=True)
class ProcessMark:
    pid: int
    started: float

    @classmethod
    def of(cls, pid: int | None = None) -> Self:
        process = psutil.Process(pid or os.getpid())
        return cls(process.pid, _started(process))

    def alive(self) -> bool:
        try:
            process = psutil.Process(self.pid)
            # A killed process shows as a zombie while its other threads still hold its files and ports.
            ended = process.status() == psutil.STATUS_ZOMBIE and process.num_threads() <= 1
            return not ended and abs(_started(process) - self.started) < 0.005
        except (psutil.NoSuchProcess, ValueError):
            return False
        except psutil.AccessDenied:
            return True

    def signal(self, number: int) -> None:
        if self.alive():
            with suppress(ProcessLookupError):
                os.kill(self.pid, number)


def _started(process: psutil.Process) -> float:
    # Linux counts from the boot, whose date moves whenever the clock is set.
    return process.create_time() - (psutil.boot_time() if psutil.LINUX else 0)
