"""The reader of users' tables: CSV, TSV, space-aligned text and workbooks.

Start with `reader.read_table`, which works in three stages:

1. `decoding` with `delimited`, or else `workbook`, turns the file into a `CellSheet`.
2. `grid` or `long` finds the layout, and gives columns with their headers.
3. `columns` converts the numbers and units, and gives a `Table`.

Each quantity has a key, such as ``rho_kg_m3``, and is converted to the canonical unit that its key names.
"""

from .options import NeedsAnswer, ReadOptions
from .reader import read_table
from .table import ColumnInfo, Table

__all__ = ["ColumnInfo", "NeedsAnswer", "ReadOptions", "Table", "read_table"]
