"""An http(s) address as a source: a file to download or, if its answer says so, an OAI-PMH endpoint to harvest."""

from collections.abc import Mapping
from contextlib import ExitStack
from tempfile import TemporaryFile
from typing import IO

from records.errors import SourceError
from records.sources import kinds, oai, web
from records.sources.source import Source


def open_url(url: str, harvested: Mapping[str, str]) -> Source:
    name = web.public_name(url)
    with ExitStack() as on_failure:
        file = on_failure.enter_context(TemporaryFile())
        endpoint = _download(url, name, file)
        date = endpoint.harvest(file, harvested.get(name, "")) if endpoint else None
        on_failure.pop_all()
    return Source(name, file, harvested=date)


def _download(url: str, name: str, file: IO[bytes]) -> oai.Endpoint | None:
    """Leaves the answer in the file, and gives the endpoint if it is one."""
    try:
        web.fetch(url, name, file)
    except web.Refused as refusal:
        # Many endpoints answer a request without a verb with an error status, or with a page for people.
        if refusal.status in (400, 404, 405, 422, 500) and (endpoint := _identified(url, name)):
            return endpoint
        raise
    head = oai.first_bytes(file, name)
    if kinds.syntax(head.lstrip()) == "html":
        return _identified(url, name)
    if not oai.is_reply(head):
        return None
    endpoint = oai.Endpoint(url, name)
    asked = endpoint.arguments
    has_records = b"ListRecords>" in head or b"GetRecord>" in head
    is_one_answer = asked.get("verb") == "GetRecord" or "resumptionToken" in asked
    # Records that come without being asked for are a reply that someone saved and put on the web.
    return None if is_one_answer or (has_records and "verb" not in asked) else endpoint


def _identified(url: str, name: str) -> oai.Endpoint | None:
    endpoint = oai.Endpoint(url, name)
    try:
        endpoint.ask(verb="Identify")
    except SourceError:
        return None
    return endpoint
