"""Answers the six verbs. Lists go in order of id, so a resumption token outlives the generation that gave it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from urllib.parse import quote, unquote

from mappings import layout
from mappings.profile import Document
from portal.catalogue import Catalogue
from portal.export.xml_writer import DECLARATION, block, branch, leaf, opening, schema
from portal.protocols.oai.arguments import OaiError, parse_arguments, period
from portal.protocols.oai.metadata import MetadataFormat, metadata_formats
from portal.search.cursor_tokens import pack, unpack
from portal.search.datestamps import changed_between, earliest_datestamp
from portal.search.scan import page_size

RECORDS_IN_A_PAGE = 100
HEADERS_IN_A_PAGE = 1000

_NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
_NO_SETS = "This repository has no sets."
_NO_ADDRESS = "nobody@example.invalid"  # The protocol requires one.


@dataclass(frozen=True)
class Provider:
    catalogue: Catalogue
    name: str
    contact: str
    base_url: str
    prefix: str  # Of every identifier: "oai:library.example:".
    address_of: Callable[[str], str]

    def answer(self, params: Sequence[tuple[str, str]]) -> bytes:
        now = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        arguments: dict[str, str] = {}  # They are repeated in the answer only if they are sound.
        try:
            arguments = parse_arguments(params)
            body = block(arguments["verb"], *self._parts(arguments))
        except OaiError as error:
            body = leaf("error", error, code=error.code)
        root = {"xmlns": _NAMESPACE, **schema(_NAMESPACE, f"{_NAMESPACE}OAI-PMH.xsd")}
        parts = [leaf("responseDate", now), leaf("request", self.base_url, **arguments), body]
        return (DECLARATION + block("OAI-PMH", *parts, **root)).encode()

    def _parts(self, arguments: dict[str, str]) -> list[str]:
        match arguments["verb"]:
            case "Identify":
                return self._identify()
            case "ListMetadataFormats":
                return self._formats(arguments.get("identifier"))
            case "GetRecord":
                format = self._format(arguments["metadataPrefix"])
                return [self._record(self._stored(arguments["identifier"]), format)]
            case "ListSets" if "resumptionToken" in arguments:
                raise OaiError("badResumptionToken", _NO_SETS)
            case "ListSets":
                raise OaiError("noSetHierarchy", _NO_SETS)
        return self._list(arguments)

    def _identify(self) -> list[str]:
        address = re.search(r"[^\s<>:@(),;]+@[\w-]+(?:\.[\w-]+)+", self.contact)
        return [
            leaf("repositoryName", self.name),
            leaf("baseURL", self.base_url),
            leaf("protocolVersion", "2.0"),
            leaf("adminEmail", address[0] if address else _NO_ADDRESS),
            leaf("earliestDatestamp", earliest_datestamp(self.catalogue)),
            leaf("deletedRecord", "no"),
            leaf("granularity", "YYYY-MM-DDThh:mm:ssZ"),
            leaf("compression", "gzip"),
        ]

    def _formats(self, identifier: str | None) -> list[str]:
        if identifier:
            self._stored(identifier)
        return [
            branch(
                "metadataFormat",
                leaf("metadataPrefix", prefix),
                leaf("schema", one.schema),
                leaf("metadataNamespace", one.namespace),
            )
            for prefix, one in metadata_formats(self.catalogue).items()
        ]

    def _list(self, arguments: dict[str, str]) -> list[str]:
        prefix, start, end, after, passed = self._place(arguments)
        format = self._format(prefix)
        if "set" in arguments:
            raise OaiError("noSetHierarchy", _NO_SETS)
        whole = arguments["verb"] == "ListRecords"
        members = [layout.CHANGED, *(format.members(self.catalogue.profile) if whole else ())]
        size = min(RECORDS_IN_A_PAGE, page_size(self.catalogue, members)) if whole else HEADERS_IN_A_PAGE
        found = changed_between(self.catalogue, start, end, after, members, size)
        documents, left = found.documents, found.total
        if not documents and after:
            raise OaiError("badResumptionToken", "The rest of this list has been removed. Harvest again.")
        if not documents:
            raise OaiError("noRecordsMatch", "No record was added or changed in that period.")
        parts = [self._record(one, format) if whole else self._header(one) for one in documents]
        token = pack([prefix, start, end, documents[-1]["id"], passed + size]) if left > size else ""
        if token or after:  # The last part of a list ends with an empty token.
            counts = {"completeListSize": str(passed + left), "cursor": str(passed)}
            parts.append(f"{opening('resumptionToken', **counts)}{token}</resumptionToken>")
        return parts

    def _place(self, arguments: dict[str, str]) -> tuple[str, str, str, str, int]:
        if "resumptionToken" not in arguments:
            return arguments["metadataPrefix"], *period(arguments), "", 0
        values = unpack(arguments["resumptionToken"], str, str, str, str, int)
        if values is None or values[0] not in metadata_formats(self.catalogue):
            raise OaiError("badResumptionToken", "This repository did not give that token.")
        prefix, start, end, after, passed = values
        return prefix, start, end, after, passed

    def _format(self, prefix: str) -> MetadataFormat:
        formats = metadata_formats(self.catalogue)
        if prefix not in formats:
            raise OaiError("cannotDisseminateFormat", f"The formats are {', '.join(formats)}.")
        return formats[prefix]

    def _stored(self, identifier: str) -> Document:
        ours = identifier.startswith(self.prefix)
        stored = self.catalogue.stored(unquote(identifier.removeprefix(self.prefix))) if ours else None
        if stored is None or stored.get(layout.HIDDEN):
            raise OaiError("idDoesNotExist", f"There is no such record. Identifiers here begin with {self.prefix}")
        return stored

    def _header(self, document: Document) -> str:
        identifier = self.prefix + quote(document["id"], safe="!*'();/?:@&=+$,")
        return branch("header", leaf("identifier", identifier), leaf("datestamp", document[layout.CHANGED]))

    def _record(self, document: Document, format: MetadataFormat) -> str:
        metadata = format.write(document, self.catalogue.profile, self.address_of(document["id"]))
        return branch("record", self._header(document), branch("metadata", metadata))
