"""A loopback OAI-PMH repository for tests, which can also serve plain files and misbehave on request.

with OaiServer([Item("oai:test:1", marcxml_text)]) as server:
    open_sources([server.url])
"""

import threading
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit
from xml.sax.saxutils import escape


@dataclass
class Item:
    identifier: str
    metadata: str | None  # None for a deleted record.
    datestamp: str = "2024-01-01T00:00:00Z"
    sets: tuple[str, ...] = ()

    def xml(self):
        status = ' status="deleted"' if self.metadata is None else ""
        body = f"<metadata>{self.metadata}</metadata>" if self.metadata else ""
        identity = f"<identifier>{escape(self.identifier)}</identifier><datestamp>{self.datestamp}</datestamp>"
        return f"<record><header{status}>{identity}</header>{body}</record>"


@dataclass
class Reply:
    body: bytes = b""
    status: int = 200
    headers: dict[str, str] = field(default_factory=dict)


class OaiServer:
    def __init__(self, items=(), page_size=2, prefixes=("oai_dc", "marc21"), granularity="YYYY-MM-DDThh:mm:ssZ"):
        self.items, self.page_size, self.prefixes, self.granularity = list(items), page_size, prefixes, granularity
        self.now = "2024-06-01T12:00:00Z"
        self.files = {}  # Path: Reply.
        self.intercept = lambda arguments: None  # May give a Reply to send in place of the right one.
        self.requests = []  # The arguments of each request.
        self.authorizations = []

    def __enter__(self):
        self._http = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._http.repository = self
        self.origin = f"http://127.0.0.1:{self._http.server_port}"
        self.url = f"{self.origin}/oai"
        self._thread = threading.Thread(target=self._http.serve_forever, args=(0.01,), daemon=True)
        self._thread.start()
        return self

    def __exit__(self, *_):
        self._http.shutdown()
        self._http.server_close()
        self._thread.join()

    def reply(self, content):
        opening = '<?xml version="1.0" encoding="UTF-8"?>\n<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">'
        return Reply(f"{opening}<responseDate>{self.now}</responseDate><request/>{content}</OAI-PMH>".encode())

    def error(self, code):
        return self.reply(f'<error code="{code}">The request cannot be met.</error>')

    def answer(self, arguments):
        match arguments.get("verb"):
            case "Identify":
                return self.reply(f"<Identify><granularity>{self.granularity}</granularity></Identify>")
            case "ListMetadataFormats":
                each = "<metadataFormat><metadataPrefix>{}</metadataPrefix></metadataFormat>"
                formats = "".join(map(each.format, self.prefixes))
                return self.reply(f"<ListMetadataFormats>{formats}</ListMetadataFormats>")
            case "ListRecords":
                return self._list(arguments)
        return self.error("badVerb")

    def _list(self, arguments):
        if "resumptionToken" in arguments:
            if len(arguments) > 2:
                return self.error("badArgument")
            arguments = dict(parse_qsl(arguments["resumptionToken"]))
        since, start = arguments.get("from", ""), int(arguments.get("start", 0))
        if arguments.get("metadataPrefix") not in self.prefixes:
            return self.error("cannotDisseminateFormat")
        if len(since) > len(self.granularity):
            return self.error("badArgument")
        items = [item for item in self.items if item.datestamp >= since and arguments.get("set") in (None, *item.sets)]
        if not items:
            return self.error("noRecordsMatch")
        end = start + self.page_size
        token = escape(urlencode(arguments | {"start": end})) if end < len(items) else ""
        records = "".join(item.xml() for item in items[start:end])
        return self.reply(f"<ListRecords>{records}<resumptionToken>{token}</resumptionToken></ListRecords>")


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        repository, address = self.server.repository, urlsplit(self.path)
        arguments = dict(parse_qsl(address.query))
        repository.requests.append(arguments)
        repository.authorizations.append(self.headers.get("Authorization"))
        if address.path == "/oai":
            reply = repository.intercept(arguments) or repository.answer(arguments)
        else:
            reply = repository.files.get(address.path, Reply(status=404))
        self.send_response(reply.status)
        for name, value in ({"Content-Length": str(len(reply.body))} | reply.headers).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(reply.body)

    def log_message(self, *_):
        pass
