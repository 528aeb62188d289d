"""Reads one sheet of an xlsx, xls or ods workbook into rows of cells."""

import io
import unicodedata
import zipfile
from collections.abc import Iterator

from virtuallab.base.errors import InputError

from .books import Book, Excel, OldExcel, OpenDocument
from .numbers import is_number
from .options import NeedsAnswer
from .sheet import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    Cell,
    CellSheet,
    Row,
    check_size,
    is_comment,
)

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    """Return whether the data begin like an xlsx, ods or xls file."""
    return data.startswith((_ZIP, _OLD_OFFICE))


def read_workbook(name: str, data: bytes, title: str | None) -> CellSheet:
    """Return the sheet with this `title`, or else the only visible sheet that holds numbers.

    In a workbook that Virtual Lab exported, the default is "Results". `name` is the file's name, for
    messages. Raises NeedsAnswer if the sheet is unclear, and InputError if the workbook cannot be read.
    """
    try:
        book = _open(name, data)
        title = _choose(name, book, title)
        name = f'{name}, sheet "{title}"'
        rows = list(_rows(name, book, title))
        if place := book.uncalculated(title):
            raise InputError(
                f"{name}, cell {place}: the formula has no stored result. "
                "Open the workbook in a spreadsheet program and save it again."
            )
    except InputError:
        raise
    except Exception as error:  # the libraries let through whatever their own parsers raise
        raise InputError(
            f"{name}: not a readable xlsx, xls or ods workbook ({error}). It may be damaged, or have a "
            "password. Save it as xlsx or CSV."
        ) from error
    return CellSheet(name, rows, None, [])


def _open(name: str, data: bytes) -> Book:
    if data.startswith(_OLD_OFFICE):
        return OldExcel(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(member.file_size for member in archive.infolist())
        check_size(name, unpacked, MAX_UNPACKED_BYTES, "bytes when unpacked")
        return (
            OpenDocument(archive.read("content.xml")) if "content.xml" in archive.namelist() else Excel(data)
        )


def _choose(name: str, book: Book, title: str | None) -> str:
    titles = list(book.visible)
    if title is not None:
        if title not in titles:
            raise NeedsAnswer(f'{name}: there is no sheet "{title}".', "sheet", titles)
        return title
    if book.is_ours and "Results" in titles:
        return "Results"
    used = [
        title
        for title in titles
        if book.visible[title]
        and any(is_number(cell) for row in _rows(name, book, title) for cell in row.cells)
    ]
    if len(used) > 1:
        raise NeedsAnswer(f"{name}: several sheets hold numbers. Which has the table?", "sheet", used)
    return (used or titles)[0]


def _rows(name: str, book: Book, title: str) -> Iterator[Row]:
    count = 0
    for line, values in book.lines(title):
        count += len(values)
        check_size(name, line, MAX_ROWS, "rows")
        check_size(name, count, MAX_CELLS, "cells")
        cells = [_cell(value) for value in values]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            check_size(f"{name}, row {line}", len(cells), MAX_COLUMNS, "columns")
            row = Row(line, cells)
            yield row._replace(comment=row.text) if is_comment(str(cells[0])) else row


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else unicodedata.normalize("NFC", str(value)).strip().replace("\n", " ")
