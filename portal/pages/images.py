"""Page images: a plain address, or an IIIF image service."""

import re
from typing import NamedTuple

_WIDTH = 900
_ADDRESS = re.compile(r"(?i)https?://[\w.-]+(?::\d+)?(?:/\S*)?|/(?:static|site)/\S+", re.ASCII)
_IMAGE_FILE = re.compile(r"(?i)\.(?:jpe?g|png|gif|webp|avif|svg)(?:\?.*)?$")


class Image(NamedTuple):
    source: str  # An address, or a path within the portal.
    full_size: str  # Where the link out leads.


def image_at(address: str) -> Image | None:
    if not _ADDRESS.fullmatch(address):
        return None
    service = address.removesuffix("/info.json")
    if service == address and (_IMAGE_FILE.search(address) or "iiif" not in address.lower() or "?" in address):
        return Image(address, address)
    service = service.rstrip("/")
    # "max" is the whole image in versions 2.1 and 3 of the IIIF Image API.
    return Image(f"{service}/full/{_WIDTH},/0/default.jpg", f"{service}/full/max/0/default.jpg")
