"""Fetching an http(s) address into a file. Credentials in the address go to its own host only, and into no message."""

import base64
import http.client
import re
import time
import urllib.error
import urllib.request
from contextlib import closing, suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import IO
from urllib.parse import SplitResult, quote, unquote, urlsplit

from records.errors import SourceError
from records.formats.limits import MAX_DOWNLOAD_BYTES, MAX_RETRIES, MAX_SILENCE_SECONDS, MAX_WAIT_SECONDS, MEGABYTE

_SECRET = re.compile(r"(?i)([?&][\w.-]*(?:key|(?<!resumption)token|secret|password|passwd|signature|sig|auth)=)[^&#]*")


class HttpStatusError(SourceError):
    """The server answered, but with an error status."""

    def __init__(self, message: str, status: int, body: bytes) -> None:
        super().__init__(message)
        self.status = status
        self.body = body


def public_name(url: str) -> str:
    return _SECRET.sub(r"\1...", re.sub(r"(?<=://)[^/]*@", "", url, count=1))


def fetch(url: str, name: str, file: IO[bytes]) -> None:
    """Replaces the file's content with the answer. A server that asks for patience is given some."""
    for attempt in range(MAX_RETRIES + 1):
        file.seek(0)
        file.truncate()
        try:
            _download(url, name, file)
            return
        except urllib.error.HTTPError as error:
            body = _short_body(error)
            wait = _wait(error, attempt)
            answer = f"{name} answered {error.code} {' '.join(str(error.reason).split())[:80]}"
            if wait is None:
                raise HttpStatusError(f"{answer}.", error.code, body) from None
            if wait > MAX_WAIT_SECONDS:
                raise SourceError(f"{answer} and asks for a wait of {wait:,.0f} seconds; try again later.") from None
            if attempt == MAX_RETRIES:
                raise SourceError(f"{answer} {MAX_RETRIES + 1} times in a row; try again later.") from None
            time.sleep(wait)
        except (http.client.IncompleteRead, ConnectionResetError):
            raise SourceError(f"{name} closed the connection early: the download is cut short.") from None
        except (ValueError, http.client.InvalidURL):
            raise SourceError(f"{name} is not a valid address.") from None
        except (OSError, http.client.HTTPException) as error:
            reason = getattr(error, "reason", error)
            raise SourceError(f"{name} could not be fetched: {getattr(reason, 'strerror', '') or reason}.") from None


def _short_body(error: urllib.error.HTTPError) -> bytes:
    with closing(error), suppress(OSError, http.client.HTTPException):
        return error.read(MEGABYTE)
    return b""


def _download(url: str, name: str, file: IO[bytes]) -> None:
    parts = urlsplit(url)
    address = parts._replace(netloc=parts.netloc.rpartition("@")[2], path=_quote(parts.path), query=_quote(parts.query))
    request = urllib.request.Request(address.geturl(), headers={"User-Agent": "Pressmark", "Accept-Encoding": "gzip"})
    with _opener(parts).open(request, timeout=MAX_SILENCE_SECONDS) as response:
        while chunk := response.read(MEGABYTE):
            file.write(chunk)
            if file.tell() > MAX_DOWNLOAD_BYTES:
                raise SourceError(f"{name} is over the limit of {MAX_DOWNLOAD_BYTES >> 30} GB for a download.")
        if response.length:  # What Content-Length promised and never came.
            raise http.client.IncompleteRead(b"")
    file.seek(0)


def _quote(part: str) -> str:
    return quote(part, safe="%/:=&?~+!$,;'@()*[]")


class _Credentials(urllib.request.BaseHandler):
    def __init__(self, parts: SplitResult) -> None:
        self._parts = parts

    def http_request(self, request: urllib.request.Request) -> urllib.request.Request:
        given, asked = self._parts, urlsplit(request.full_url)
        same = (asked.hostname, asked.port) == (given.hostname, given.port) and asked.scheme in (given.scheme, "https")
        if given.username is not None and same:
            secret = f"{unquote(given.username)}:{unquote(given.password or '')}".encode()
            request.add_unredirected_header("Authorization", f"Basic {base64.b64encode(secret).decode()}")
        return request

    https_request = http_request


def _opener(parts: SplitResult) -> urllib.request.OpenerDirector:
    """Without the handlers for ftp: and file:, so that no redirect leads there."""
    opener = urllib.request.OpenerDirector()
    for handler in (
        urllib.request.ProxyHandler(),
        urllib.request.UnknownHandler(),
        urllib.request.HTTPHandler(),
        urllib.request.HTTPSHandler(),
        urllib.request.HTTPDefaultErrorHandler(),
        urllib.request.HTTPRedirectHandler(),
        urllib.request.HTTPErrorProcessor(),
        _Credentials(parts),
    ):
        opener.add_handler(handler)
    return opener


def _wait(error: urllib.error.HTTPError, attempt: int) -> float | None:
    """The seconds to wait before asking again, if that is of any use."""
    if error.code not in (429, 502, 503, 504):
        return None
    stated = error.headers.get("Retry-After", "").strip()
    if re.fullmatch("[0-9]{1,12}", stated):
        return int(stated)
    try:
        date = parsedate_to_datetime(stated)
    except ValueError:
        return 0.25 * (1 << attempt)
    return max((date.replace(tzinfo=date.tzinfo or UTC) - datetime.now(UTC)).total_seconds(), 0)
