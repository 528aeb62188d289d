"""From a path to a table."""

import os
from pathlib import Path

from virtuallab.base.errors import InputError

from .columns import assemble
from .decoding import decode
from .delimited import read_text
from .grid import grid_columns
from .long import long_columns
from .options import ReadOptions
from .sheet import MAX_BYTES, Sheet, check_size
from .table import Table
from .workbook import read_workbook

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_table(
    path: str | os.PathLike[str], options: ReadOptions | None = None, *, raw: bool = False
) -> Table:
    """Read a user's table. Raises NeedsAnswer where the file is ambiguous, InputError where it is wrong.

    In `raw` readings a pressure may be a little below nought, as a gauge shows a vacuum.
    """
    options = options or ReadOptions()
    sheet = _load(Path(path), options)
    columns = grid_columns(sheet, options) or long_columns(sheet, options)
    return assemble(str(path), sheet, columns, options, raw=raw)


def _load(path: Path, options: ReadOptions) -> Sheet:
    name = str(path)
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(
            f"{name}: cannot be read ({error.strerror}). Check the path, and that it is not locked."
        ) from None
    check_size(name, len(data), MAX_BYTES, "bytes")
    if data.startswith(_ZIP):
        return read_workbook(name, data, options.sheet)
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            f"{name}: this is an old .xls or a password-protected workbook. Save it as xlsx or CSV."
        )
    notes: list[str] = []
    return read_text(name, decode(name, data, options.encoding, notes), notes)
