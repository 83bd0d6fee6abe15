"""OpenSearch, through the `opensearch-py` client."""

from typing import Any

import opensearchpy
import orjson

from engine.drivers.base import POOL_SIZE, headers_for, network_failure, not_an_engine, time_limit, tls_for
from engine.settings import EngineSettings


class _Orjson(opensearchpy.JSONSerializer):
    def loads(self, s: str) -> Any:
        return orjson.loads(s)


class OpenSearchDriver:
    def __init__(self, settings: EngineSettings, node: str) -> None:
        self._node = node
        self._client = opensearchpy.OpenSearch(
            node,
            port=80,  # For an http address without a port, where the client would assume 9200.
            headers=headers_for(settings),
            serializer=_Orjson(),
            pool_maxsize=POOL_SIZE,
            max_retries=0,
            **tls_for(settings, node),
        )

    def send(self, method: str, target: str, body: bytes | None, media_type: str, seconds: float) -> tuple[int, Any]:
        try:
            answer = self._client.transport.perform_request(
                method, target, body=body, headers={"content-type": media_type}, timeout=time_limit(seconds)
            )
        except (opensearchpy.SerializationError, orjson.JSONDecodeError):
            raise not_an_engine(self._node) from None
        except opensearchpy.ConnectionError as error:
            raise network_failure(self._node, error.info, seconds) from None
        except opensearchpy.TransportError as error:
            return int(error.status_code), error.info
        return (404 if answer is False else 200), answer

    def close(self) -> None:
        self._client.close()
