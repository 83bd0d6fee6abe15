"""Parquet, with lists as lists and numbers as numbers."""

from collections.abc import Iterator
from itertools import islice

import pyarrow as pa
from pyarrow.parquet import ParquetWriter

from portal.export.archive import Spool
from portal.export.tables import Row, Table, exact_row

_ROWS_IN_A_GROUP = 5000
_TYPES = {"text": pa.string(), "integer": pa.int64(), "number": pa.float64()}


def parquet(table: Table, rows: Iterator[Row]) -> Iterator[bytes]:
    schema = pa.schema(
        [(one.name, _TYPES[one.type] if one.single else pa.list_(_TYPES[one.type])) for one in table.columns]
    )
    spool, exact = Spool(), map(exact_row(table), rows)
    with ParquetWriter(spool, schema) as writer:
        yield spool.take()
        while group := list(islice(exact, _ROWS_IN_A_GROUP)):
            writer.write_table(pa.Table.from_pylist(group, schema))
            yield spool.take()
    yield spool.take()
