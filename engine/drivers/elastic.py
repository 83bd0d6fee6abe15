"""Elasticsearch, through the `elasticsearch` client."""

from typing import Any
from urllib.parse import urlsplit

import elasticsearch
from elasticsearch.serializer import OrjsonSerializer

from engine.drivers.base import POOL_SIZE, headers_for, network_failure, not_an_engine, time_limit, tls_for
from engine.settings import EngineSettings


class ElasticDriver:
    def __init__(self, settings: EngineSettings, node: str) -> None:
        self._node = node
        url = urlsplit(node)
        # The client insists on a port, even the scheme's own.
        port = "" if url.port else ":443" if url.scheme == "https" else ":80"
        self._client = elasticsearch.Elasticsearch(
            f"{url.scheme}://{url.netloc}{port}{url.path}",
            headers=headers_for(settings),
            serializer=OrjsonSerializer(),
            connections_per_node=POOL_SIZE,
            max_retries=0,
            **tls_for(settings, node),
        )

    def send(self, method: str, target: str, body: bytes | None, media_type: str, seconds: float) -> tuple[int, Any]:
        headers = {"accept": "application/json"} | ({"content-type": media_type} if body else {})
        client = self._client.options(request_timeout=time_limit(seconds))
        try:
            response = client.perform_request(method, target, headers=headers, body=body)
        except (elasticsearch.UnsupportedProductError, elasticsearch.SerializationError):
            raise not_an_engine(self._node) from None
        except elasticsearch.ApiError as error:
            return error.meta.status, error.body
        except elasticsearch.TransportError as error:
            raise network_failure(self._node, error.__context__, seconds) from None
        return response.meta.status, response.body

    def close(self) -> None:
        self._client.close()
