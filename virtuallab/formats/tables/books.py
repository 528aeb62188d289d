"""One interface to the three workbook formats: xlsx, xls and ods."""

import io
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element

from .sheet import MAX_COLUMNS

Lines = Iterator[tuple[int, Sequence[object]]]
_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}" for part in ("table", "office", "text", "style")
)


class Book(ABC):
    """The base class of an open workbook, whose sheets are identified by their titles."""

    visible: dict[str, bool]
    """Whether each sheet is visible, by its title."""
    is_ours = False
    """Whether Virtual Lab exported the workbook."""

    @abstractmethod
    def lines(self, title: str) -> Lines:
        """Yield each row's number and cell values. Dates, booleans and errors are never given as numbers."""

    def uncalculated(self, title: str) -> str | None:
        """Return the cell (or the text) of a formula that has no stored result, or None if there is none."""
        return None


class Excel(Book):
    """An xlsx workbook, read with openpyxl."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._book = self._load(values=True)
        self.visible = {sheet.title: sheet.sheet_state == "visible" for sheet in self._book.worksheets}
        self.is_ours = self._book.properties.creator == "Virtual Lab"
        self._empty: set[tuple[str, int, int]] = set()

    def lines(self, title: str) -> Lines:
        for line, cells in self._cells(self._book, title):
            # A formula whose result is empty text is stored with the type "str".
            stored = (cell for cell in cells if hasattr(cell, "row") and cell.data_type == "n")
            self._empty |= {(title, line, cell.column) for cell in stored if cell.value is None}
            yield line, [cell.value for cell in cells]

    def uncalculated(self, title: str) -> str | None:
        for line, cells in self._cells(self._load(values=False), title) if self._empty else ():
            for cell in cells:
                if cell.data_type == "f" and (title, line, cell.column) in self._empty:
                    return str(cell.coordinate)
        return None

    def _load(self, *, values: bool) -> Any:
        from openpyxl import load_workbook

        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions
            return load_workbook(io.BytesIO(self._data), read_only=True, data_only=values, keep_links=False)

    @staticmethod
    def _cells(book: Any, title: str) -> Iterator[tuple[int, Any]]:
        book[title].reset_dimensions()  # some programs store wrong ones
        rows = enumerate(book[title].iter_rows(), 1)
        while True:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", module="openpyxl")
                line, cells = next(rows, (0, ()))
            if not line:
                return
            if cells:
                yield line, cells


class OldExcel(Book):
    """An xls workbook, read with xlrd."""

    def __init__(self, data: bytes) -> None:
        import olefile
        import xlrd

        # xlrd's own reader of the container loops forever on a damaged, circular chain of sectors.
        with olefile.OleFileIO(io.BytesIO(data)) as container:
            stream = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
        self._book = xlrd.open_workbook(file_contents=stream, logfile=io.StringIO(), ragged_rows=True)
        self.visible = {sheet.name: sheet.visibility == 0 for sheet in self._book.sheets()}

    def lines(self, title: str) -> Lines:
        import xlrd

        def value(cell: Any) -> object:
            if cell.ctype == xlrd.XL_CELL_ERROR:
                return xlrd.error_text_from_code[cell.value]
            if cell.ctype == xlrd.XL_CELL_DATE:
                return xlrd.xldate_as_datetime(cell.value, self._book.datemode)
            return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

        for line, cells in enumerate(self._book.sheet_by_name(title).get_rows(), 1):
            yield line, [value(cell) for cell in cells]


class OpenDocument(Book):
    """An ods workbook, read from its ``content.xml``.

    No library is used, because one element may stand for a million cells, and the libraries would create all
    of them.
    """

    def __init__(self, content: bytes) -> None:
        from defusedxml.ElementTree import fromstring

        root = fromstring(content, forbid_dtd=True)
        hidden = {
            style.get(f"{_STYLE}name")
            for style in root.iter(f"{_STYLE}style")
            if any(each.get(f"{_TABLE}display") == "false" for each in style)
        }
        tables = root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
        self._tables: dict[str, Element] = {table.get(f"{_TABLE}name", ""): table for table in tables}
        self.visible = {
            title: each.get(f"{_TABLE}style-name") not in hidden for title, each in self._tables.items()
        }

    def lines(self, title: str) -> Lines:
        line = 1
        for row in self._tables[title].iter(f"{_TABLE}table-row"):
            values: list[object] = []
            for cell in row:
                repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                values += [self._value(cell)] * min(repeats, MAX_COLUMNS + 1)
            while values and values[-1] == "":
                values.pop()
            repeats = int(row.get(f"{_TABLE}number-rows-repeated", 1))
            yield from ((line + each, values) for each in range(repeats if values else 0))
            line += repeats

    def uncalculated(self, title: str) -> str | None:
        for cell in self._tables[title].iter(f"{_TABLE}table-cell"):
            if (formula := cell.get(f"{_TABLE}formula")) and not (
                len(cell) or cell.get(f"{_OFFICE}value-type")
            ):
                return formula.removeprefix("of:")
        return None

    @staticmethod
    def _value(cell: Element) -> object:
        if cell.get(f"{_OFFICE}value-type") in ("float", "percentage", "currency"):
            return float(cell.attrib[f"{_OFFICE}value"])
        for space in cell.iter(f"{_TEXT}s"):
            space.text = " "
        return " ".join("".join(paragraph.itertext()) for paragraph in cell.iterfind(f"{_TEXT}p"))
