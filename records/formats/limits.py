"""How much a file may ask of the reader. docs/sources.md states each of these."""

MEGABYTE = 1 << 20
RECORD_BYTES = 16 * MEGABYTE
NESTING = 64
ARCHIVE_DEPTH = 3
# Catalogues shrink to between a fifth and a fiftieth; a decompression bomb shrinks to a thousandth.
EXPANSION = 300
FREE_EXPANSION_BYTES = 64 * MEGABYTE
TEXT_BYTES = 256 * MEGABYTE
DOWNLOAD_BYTES = 32 << 30
SILENCE_SECONDS = 120
RETRIES = 5
MAX_WAIT_SECONDS = 300
EMPTY_PAGES = 1000
