"""The one reader of users' tables: CSV, TSV, aligned text and workbooks, long or as a grid."""

from .options import NeedsAnswer, ReadOptions
from .reader import read_table
from .table import ColumnInfo, Table

__all__ = ["ColumnInfo", "NeedsAnswer", "ReadOptions", "Table", "read_table"]
