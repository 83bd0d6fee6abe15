"""What a driver is, and the network failures that all of them share."""

import ssl
from typing import Any, Protocol

import urllib3

from engine.errors import EngineError, EngineUnavailable, Unreachable
from engine.settings import EngineSettings

POOL_SIZE = 40
CONNECT_SECONDS = 2.0


class Driver(Protocol):
    """A connection pool to one node. It never retries: the caller knows the other nodes."""

    def send(self, method: str, target: str, body: bytes | None, media_type: str, seconds: float) -> tuple[int, Any]:
        """The status and the decoded answer, whatever the status."""

    def close(self) -> None: ...


def time_limit(seconds: float) -> Any:
    """A host that is switched off should not cost a whole request's time. Both clients hand this to urllib3."""
    return urllib3.Timeout(connect=min(CONNECT_SECONDS, seconds), read=seconds)


def headers_for(settings: EngineSettings) -> dict[str, str]:
    return {"authorization": settings.authorization} if settings.authorization else {}


def tls_for(settings: EngineSettings, node: str) -> dict[str, Any]:
    if not node.startswith("https:"):
        return {}
    try:
        return {"ssl_context": ssl.create_default_context(cafile=settings.ca)}
    except OSError:
        raise EngineError(f"PRESSMARK_ENGINE_CA names {settings.ca}, which is no readable PEM certificate.") from None


def network_failure(node: str, cause: object, seconds: float) -> EngineUnavailable:
    """`cause` is the urllib3 exception beneath the client's own."""
    if isinstance(cause, urllib3.exceptions.ReadTimeoutError):
        return EngineUnavailable(f"The engine at {node} did not answer within {seconds:g} seconds.")
    if isinstance(cause, urllib3.exceptions.SSLError):
        return Unreachable(
            f"No trusted TLS connection could be made to the engine at {node}: check that it speaks https, "
            "and that PRESSMARK_ENGINE_CA names the authority that signed its certificate."
        )
    return Unreachable(f"The engine at {node} cannot be reached: check that it is running and the address is right.")


def not_an_engine(node: str) -> Unreachable:
    return Unreachable(f"What answers at {node} is not Elasticsearch or OpenSearch: check PRESSMARK_ENGINE_URL.")
