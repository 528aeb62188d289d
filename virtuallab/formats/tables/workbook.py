"""From an xlsx workbook to rows of cells."""

import io
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from virtuallab.base.errors import InputError

from .numbers import is_number
from .options import NeedsAnswer
from .sheet import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    Cell,
    Row,
    Sheet,
    check_size,
    is_comment,
)


def read_workbook(name: str, data: bytes, title: str | None) -> Sheet:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        check_size(name, unpacked, MAX_UNPACKED_BYTES, "bytes when unpacked")
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions
            return _read(name, data, title)
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML parsers raise
        raise InputError(
            f"{name}: not a readable xlsx workbook ({error}). Save it as xlsx or CSV."
        ) from error


def _open(data: bytes, *, values: bool) -> "closing[Any]":
    from openpyxl import load_workbook

    return closing(load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False))


def _read(name: str, data: bytes, title: str | None) -> Sheet:
    with _open(data, values=True) as book:
        title = _choose(name, book, title)
        name = f'{name}, sheet "{title}"'
        rows, empty = [], set()
        for line, cells in _lines(name, book[title]):
            # A formula whose result is empty text is stored with the type "str".
            empty |= {(line, i) for i, cell in enumerate(cells) if cell.value is None and _is_stored(cell)}
            values = [_cell(cell.value) for cell in cells]
            while values and values[-1] == "":
                values.pop()
            if values:
                check_size(f"{name}, row {line}", len(values), MAX_COLUMNS, "columns")
                row = Row(line, values)
                rows.append(row._replace(comment=row.text) if is_comment(str(values[0])) else row)
    if empty:
        with _open(data, values=False) as book:
            for line, cells in _lines(name, book[title]):
                for i, cell in enumerate(cells):
                    if cell.data_type == "f" and (line, i) in empty:
                        raise InputError(
                            f"{name}, cell {cell.coordinate}: the formula has no stored result. "
                            "Open the workbook in a spreadsheet program and save it again."
                        )
    return Sheet(name, rows, None, [])


def _is_stored(cell: Any) -> bool:
    return hasattr(cell, "row") and cell.data_type == "n"


def _choose(name: str, book: Any, title: str | None) -> str:
    titles: list[str] = [sheet.title for sheet in book.worksheets]
    if title is not None:
        if title not in titles:
            raise NeedsAnswer(f'{name}: there is no sheet "{title}".', "sheet", titles)
        return title
    if book.properties.creator == "Virtual Lab" and "Results" in titles:
        return "Results"
    used = [
        title
        for title in titles
        if book[title].sheet_state == "visible"
        and any(is_number(_cell(cell.value)) for _, cells in _lines(name, book[title]) for cell in cells)
    ]
    if len(used) > 1:
        raise NeedsAnswer(f"{name}: several sheets hold numbers. Which has the table?", "sheet", used)
    return (used or titles)[0]


def _lines(name: str, worksheet: Any) -> Iterator[tuple[int, Any]]:
    worksheet.reset_dimensions()  # some programs store wrong ones
    count = 0
    for line, cells in enumerate(worksheet.iter_rows(), 1):
        if cells:
            count += len(cells)
            check_size(name, line, MAX_ROWS, "rows")
            check_size(name, count, MAX_CELLS, "cells")
            yield line, cells


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else unicodedata.normalize("NFC", str(value)).strip().replace("\n", " ")
