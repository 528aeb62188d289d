"""Rows of cells, whichever kind of file they came from, and the limits on their size."""

from dataclasses import dataclass
from typing import NamedTuple

from virtuallab.base.errors import InputError

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 50_000_000
MAX_ROWS = 200_000
MAX_COLUMNS = 256
MAX_CELLS = 2_000_000
MAX_LINE_CHARACTERS = 100_000
HEADER_SEARCH_ROWS = 200

Cell = str | float


class Row(NamedTuple):
    line: int
    cells: list[Cell]
    comment: str = ""  # the whole line, when it starts with "#"

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    @property
    def text(self) -> str:
        return self.comment or " ".join(map(as_text, self.filled))

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass
class Sheet:
    """The rows that are not blank. `separator` is None for a workbook and " " for aligned text."""

    name: str
    rows: list[Row]
    separator: str | None
    notes: list[str]

    def at(self, line: int) -> str:
        return f"{self.name}, {'line' if self.separator else 'row'} {line}"

    def skip(self, row: Row) -> None:
        self.notes.append(row.comment.lstrip("# ") if row.comment else f"Line {row.line} skipped: {row.text}")


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def is_comment(text: str) -> bool:
    return text.startswith("#") and not text.startswith(("#N/", "#DIV/", "#VALUE!", "#REF!", "#NUM!", "#¡"))


def check_size(name: str, count: int, limit: int, what: str) -> None:
    if count > limit:
        raise InputError(f"{name}: more than {limit:,} {what}. Save only the table you need as a new file.")
