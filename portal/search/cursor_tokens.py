"""A place in a list, packed so that it can go in a URL. The checksum finds damage; a token holds no secret."""

import base64
import zlib
from typing import Any

import orjson


def pack(values: list[Any]) -> str:
    data = orjson.dumps(values)
    return base64.urlsafe_b64encode(_checksum(data) + data).decode().rstrip("=")


def unpack(token: str, *kinds: type) -> list[Any] | None:
    """The values, if the token is whole and they are of these kinds."""
    try:
        packed = base64.b64decode(token + "=" * (-len(token) % 4), "-_", validate=True)
        values = orjson.loads(packed[4:])
    except ValueError:
        return None
    whole = packed[:4] == _checksum(packed[4:]) and isinstance(values, list)
    return values if whole and tuple(map(type, values)) == kinds else None


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4)
