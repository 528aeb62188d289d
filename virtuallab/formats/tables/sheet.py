"""The rows of cells that any kind of table file is first read into, and the limits on their size."""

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
    """One row of a file, with its line number counted from 1."""

    line: int
    cells: list[Cell]
    comment: str = ""  # the whole line, when it starts with "#"

    @property
    def filled(self) -> list[Cell]:
        """The cells that are not empty."""
        return [cell for cell in self.cells if cell != ""]

    @property
    def text(self) -> str:
        """The whole row as one line of text."""
        return self.comment or " ".join(map(as_text, self.filled))

    def cell(self, index: int) -> Cell:
        """Return the cell at this index, or "" if the row is shorter."""
        return self.cells[index] if index < len(self.cells) else ""


@dataclass
class CellSheet:
    """The rows of a file that are not blank, with the notes made while reading it.

    `separator` is None for a workbook, and a space for aligned text.
    """

    name: str
    rows: list[Row]
    separator: str | None
    notes: list[str]

    def at(self, line: int) -> str:
        """Return the file's name with this line or row number, for a message."""
        return f"{self.name}, {'line' if self.separator else 'row'} {line}"

    def skip(self, row: Row) -> None:
        """Add a row that is not data to the notes."""
        self.notes.append(row.comment.lstrip("# ") if row.comment else f"Line {row.line} skipped: {row.text}")


def as_text(cell: Cell) -> str:
    """Return the cell as text, with up to 15 significant digits for a number."""
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def is_comment(text: str) -> bool:
    """Return whether the text starts with "#" and is not a spreadsheet error such as "#N/A"."""
    return text.startswith("#") and not text.startswith(("#N/", "#DIV/", "#VALUE!", "#REF!", "#NUM!", "#¡"))


def check_size(name: str, count: int, limit: int, what: str) -> None:
    """Raise InputError if `count` is above `limit`. `name` is the file, and `what` the things counted."""
    if count > limit:
        raise InputError(f"{name}: more than {limit:,} {what}. Save only the table you need as a new file.")
