"""A loopback proxy before a real engine. It poses as Elasticsearch by translating headers only, and injects faults.

    with Proxy(engine_url) as proxy:
        proxy.inject(too_many_requests, path="_bulk", times=2)
        run_something(PRESSMARK_ENGINE_URL=proxy.url)

A fault is a function `(request, forward) -> Reply | None`. It may call `forward(request)` to reach the engine, and
returns None to drop the connection.
"""

import json
import re
import socket
import threading
from contextlib import suppress
from dataclasses import dataclass, field, replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

import urllib3

from engine.settings import EngineSettings

ELASTIC_TYPE = re.compile(r"application/vnd\.elasticsearch\+([\w-]+); ?compatible-with=\d+")
DISK_FULL = {
    "type": "cluster_block_exception",
    "reason": "index [pressmark] blocked by: [TOO_MANY_REQUESTS/12/disk usage exceeded flood-stage watermark, "
    "index has read-only-allow-delete block];",
}
BUSY = {"type": "rejected_execution_exception", "reason": "rejected execution: the write queue is full"}
UNPARSABLE = {"type": "mapper_parsing_exception", "reason": "failed to parse"}


@dataclass(frozen=True)
class Request:
    method: str
    target: str
    headers: dict
    body: bytes = field(repr=False)

    @property
    def path(self):
        return urlsplit(self.target).path


@dataclass(frozen=True)
class Reply:
    status: int
    body: bytes
    media_type: str = "application/json"


@dataclass
class Rule:
    fault: object
    path: str
    method: str | None
    times: float
    after: int
    hits: int = 0  # How often the fault has been applied.


def refuse(status, error):
    return lambda request, forward: Reply(status, json.dumps({"error": error, "status": status}).encode())


too_many_requests = refuse(429, BUSY)
unavailable = refuse(503, {"type": "cluster_block_exception", "reason": "state not recovered"})


def drop(request, forward):
    """The connection closes, and the engine never sees the request."""


def drop_answer(request, forward):
    """The engine does the work, but its answer is lost."""
    forward(request)


def rewrite(change):
    """`change` alters the engine's decoded answer in place."""

    def fault(request, forward):
        reply = forward(request)
        answer = json.loads(reply.body)
        change(answer)
        return replace(reply, body=json.dumps(answer).encode())

    return fault


def fail_items(status=400, error=UNPARSABLE, ids=None):
    """Inside a 200, a bulk request's items (all, or those with these ids) fail and are not written."""

    def fault(request, forward):
        lines, passed, items = iter(request.body.splitlines(keepends=True)), [], []
        for line in lines:
            [(action, about)] = json.loads(line).items()
            document = b"" if action == "delete" else next(lines)
            fails = ids is None or about["_id"] in ids
            items.append({action: {"_id": about["_id"], "status": status, "error": error}} if fails else None)
            passed += [] if fails else [line, document]
        real = iter(json.loads(forward(replace(request, body=b"".join(passed))).body)["items"] if passed else ())
        return Reply(200, json.dumps({"errors": any(items), "items": [item or next(real) for item in items]}).encode())

    return fault


def _reads(request):
    return request.method in ("GET", "HEAD") or request.path.endswith(("/_search", "/_msearch", "/_mget", "/_count"))


def full_disk(request, forward):
    """The flood-stage block: nothing can be written, but whole indexes can still be deleted."""
    if _reads(request) or (request.method == "DELETE" and request.path.count("/") == 1):
        return forward(request)
    fault = fail_items(429, DISK_FULL) if request.path.endswith("/_bulk") else refuse(429, DISK_FULL)
    return fault(request, forward)


def read_only(request, forward):
    """A key with `read` and `view_index_metadata` on Pressmark's indexes, and nothing on the cluster."""
    if _reads(request) and re.match(r"/pressmark-[^/]+/_(m?search|mget|count|doc|alias|mapping)", request.path):
        return forward(request)
    error = {"type": "security_exception", "reason": "this key has no permission for that"}
    return refuse(403, error)(request, forward)


class Proxy:
    """With `elasticsearch=False` it leaves the engine's identity alone. `tls` is a server's SSLContext."""

    def __init__(self, upstream, elasticsearch=True, tls=None):
        settings = replace(EngineSettings.from_environment(), url=upstream)
        self.upstream = settings.nodes[0]
        self.elasticsearch = elasticsearch
        self.tls = tls
        self.port = 0
        self.requests = []  # Without their bodies.
        self.connections = set()
        self._login = {"authorization": settings.authorization} if settings.authorization else {}
        self._pool = urllib3.PoolManager(maxsize=64, retries=False, ca_certs=settings.ca)
        self._rules = []
        self._lock = threading.Lock()
        self._server = None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *exception):
        self.stop()
        self._pool.clear()

    @property
    def url(self):
        return f"{'https' if self.tls else 'http'}://127.0.0.1:{self.port}"

    def inject(self, fault, path="", method=None, times=float("inf"), after=0):
        """Applies the fault to requests whose path matches the pattern, once `after` of them have gone through."""
        self._rules.append(rule := Rule(fault, path, method, times, after))
        return rule

    def heal(self):
        self._rules = []

    def start(self):
        """After `stop`, it comes back on the same port."""
        self._server = _Server(("127.0.0.1", self.port), _Handler)
        self._server.proxy = self
        if self.tls:
            self._server.socket = self.tls.wrap_socket(self._server.socket, server_side=True)
        self.port = self._server.server_port
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()

    def stop(self):
        """As if the engine had died: open connections are cut, and new ones refused."""
        if self._server:
            self._server.shutdown()
            self._server.server_close()
            self._server = None
        for connection in list(self.connections):
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)

    def answer(self, request):
        self.requests.append(replace(request, body=b""))
        fault = self._fault_for(request)
        return fault(request, self._forward) if fault else self._forward(request)

    def _fault_for(self, request):
        with self._lock:
            for rule in self._rules:
                if (
                    rule.hits < rule.times
                    and rule.method in (None, request.method)
                    and re.search(rule.path, request.path)
                ):
                    if not rule.after:
                        rule.hits += 1
                        return rule.fault
                    rule.after -= 1
        return None

    def _forward(self, request):
        headers = {
            name: ELASTIC_TYPE.sub(r"application/\1", request.headers[name])
            for name in ("accept", "content-type")
            if name in request.headers
        }
        response = self._pool.request(
            request.method, self.upstream + request.target, body=request.body or None, headers=headers | self._login
        )
        self.elasticsearch = self.elasticsearch or "x-elastic-product" in response.headers
        return Reply(response.status, response.data, response.headers.get("content-type", "application/json"))


class _Server(ThreadingHTTPServer):
    request_queue_size = 128

    def process_request(self, request, address):
        self.proxy.connections.add(request)
        super().process_request(request, address)

    def shutdown_request(self, request):
        self.proxy.connections.discard(request)
        super().shutdown_request(request)


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self):
        with suppress(OSError, urllib3.exceptions.HTTPError):  # Either side may go away; the other sees a drop.
            super().handle()

    def relay(self):
        headers = {name.lower(): value for name, value in self.headers.items()}
        length = int(headers.get("content-length", 0))
        body = self.rfile.read(length)
        reply = len(body) == length and self.server.proxy.answer(Request(self.command, self.path, headers, body))
        if not reply:
            self.close_connection = True
            return
        self.send_response(reply.status)
        media_type = reply.media_type
        if self.server.proxy.elasticsearch:
            self.send_header("X-Elastic-Product", "Elasticsearch")
            if ELASTIC_TYPE.match(headers.get("accept", "")) and media_type.startswith("application/json"):
                media_type = "application/vnd.elasticsearch+json;compatible-with=8"
        self.send_header("Content-Type", media_type)
        self.send_header("Content-Length", str(len(reply.body)))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(reply.body)

    do_GET = do_HEAD = do_POST = do_PUT = do_DELETE = relay

    def log_message(self, *arguments):
        pass
