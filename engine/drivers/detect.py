"""Tells Elasticsearch from OpenSearch, before either client is imported."""

from dataclasses import dataclass
from typing import Any

import orjson
import urllib3

from engine.drivers.base import Driver, headers_for, network_failure, not_an_engine, time_limit, tls_for
from engine.refusals import refusal
from engine.settings import EngineSettings

ELASTICSEARCH = "Elasticsearch"
OPENSEARCH = "OpenSearch"


@dataclass(frozen=True)
class Product:
    name: str
    version: str  # Empty when the key may not read it.

    def driver(self, settings: EngineSettings, node: str) -> Driver:
        if self.name == ELASTICSEARCH:
            from engine.drivers.elastic import ElasticDriver

            return ElasticDriver(settings, node)
        from engine.drivers.opensearch import OpenSearchDriver

        return OpenSearchDriver(settings, node)


def detect(settings: EngineSettings, node: str, seconds: float) -> Product:
    try:
        with urllib3.PoolManager(headers=headers_for(settings), **tls_for(settings, node)) as pool:
            response = pool.request("GET", f"{node}/", retries=False, timeout=time_limit(seconds))
    except urllib3.exceptions.HTTPError as error:
        raise network_failure(node, error, seconds) from None
    answer = _decode(response.data)
    version = answer.get("version")
    number = str(version.get("number", "")).removesuffix("-SNAPSHOT") if isinstance(version, dict) else ""
    elastic = response.headers.get("x-elastic-product") == ELASTICSEARCH
    if response.status == 403:
        # A read-only key may not see the front page, but each maker refuses in its own words.
        return Product(ELASTICSEARCH if elastic or b"is unauthorized for" in response.data else OPENSEARCH, "")
    if response.status in (401, 429, 502, 503, 504):
        raise refusal(settings, response.status, answer.get("error"))
    if response.status == 200 and elastic:
        return Product(ELASTICSEARCH, number)
    if response.status == 200 and number and b"opensearch" in response.data.lower():
        return Product(OPENSEARCH, number)
    raise not_an_engine(node)


def _decode(data: bytes) -> dict[str, Any]:
    try:
        answer = orjson.loads(data)
    except orjson.JSONDecodeError:
        return {}
    return answer if isinstance(answer, dict) else {}
