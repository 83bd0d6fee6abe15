"""A private OpenSearch on loopback, installed on first use, for those who have no engine of their own."""

from engine.embedded.launch import Launch
from engine.embedded.service import Lease, has_data, start, status, stop, use

__all__ = ["Launch", "Lease", "has_data", "start", "status", "stop", "use"]
