"""The access log: one line for each request, in the combined format that log analysers read."""

import logging
import select
import sys
from logging.handlers import WatchedFileHandler
from typing import Any

from gunicorn.glogging import Logger


class _StandardError(logging.StreamHandler):  # type: ignore[type-arg]
    def emit(self, record: logging.LogRecord) -> None:
        """A pipe that nobody reads costs lines of the log, and never stops the portal."""
        if select.select([], [sys.stderr], [], 0)[1]:
            super().emit(record)

    def format(self, record: logging.LogRecord) -> str:
        return super().format(record)[: select.PIPE_BUF - 1]


class AccessLogger(Logger):  # type: ignore[misc]
    def setup(self, cfg: Any) -> None:
        super().setup(cfg)
        if cfg.accesslog:
            self.access_log.handlers = [_StandardError() if cfg.accesslog == "-" else WatchedFileHandler(cfg.accesslog)]
        logging.getLogger().addHandler(_StandardError())

    def access(self, response: Any, request: Any, environ: dict[str, Any], duration: Any) -> None:
        if environ.get("PATH_INFO") != "/healthz":
            super().access(response, request, environ, duration)
