"""Reads a table from a file, whatever its format and layout."""

import os
from dataclasses import replace
from pathlib import Path

from virtuallab.base.errors import InputError

from .columns import assemble
from .decoding import decode
from .delimited import read_text
from .grid import grid_columns
from .long import long_columns
from .options import ReadOptions
from .sheet import MAX_BYTES, CellSheet, check_size
from .table import Table
from .workbook import is_workbook, read_workbook


def read_table(
    path: str | os.PathLike[str], options: ReadOptions | None = None, *, raw: bool = False
) -> Table:
    """Read a text table or a workbook, and convert the quantities that it holds to canonical units.

    Set `raw` for raw readings, in which a gauge may show a vacuum as a slightly negative pressure. Raises
    NeedsAnswer if the file is ambiguous, and InputError if it is wrong.
    """
    options = options or ReadOptions()
    sheet = _load(Path(path), options)
    columns = grid_columns(sheet, options) or long_columns(sheet, options)
    table = assemble(str(path), sheet, columns, options, raw=raw)
    # The NIST WebBook sets the two sides of the coexistence curve side by side.
    if any("(l, " in column.written and column.header for column in columns):
        note = "The liquid's columns are read. Choose a vapour's with --quantity \"HEADER=KEY\"."
        table = replace(table, saturated=True, notes=[*table.notes, note])
    return table


def _load(path: Path, options: ReadOptions) -> CellSheet:
    name = str(path)
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(
            f"{name}: cannot be read ({error.strerror}). Check the path, and that it is not locked."
        ) from None
    check_size(name, len(data), MAX_BYTES, "bytes")
    if is_workbook(data):
        return read_workbook(name, data, options.sheet)
    notes: list[str] = []
    return read_text(name, decode(name, data, options.encoding, notes), notes)
