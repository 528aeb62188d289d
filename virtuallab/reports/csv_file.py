"""Writes results as CSV: comment lines, one header row, and a row for each sample point."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from virtuallab.reports.document import Document


def as_csv(document: Document) -> bytes:
    """Return the contents of the CSV file, in UTF-8."""
    text = io.StringIO()
    for remark in document.remarks():
        text.write(f"# {_harmless(remark)}\n")
    header, rows = document.table()
    return (text.getvalue() + csv_rows([header, *rows])).encode()


def csv_rows(rows: Iterable[Sequence[float | str | None]], digits: int = 10) -> str:
    """Return the rows as CSV text in which no cell can be taken for a formula by a spreadsheet.

    Numbers get `digits` significant digits. With more than 15 they are written exactly.
    """
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([_cell(value, digits) for value in row] for row in rows)
    return text.getvalue()


def _cell(value: float | str | None, digits: int) -> str:
    if not isinstance(value, str):
        return "" if value is None else repr(value) if digits > 15 else f"{value:.{digits}g}"
    text = _harmless(value)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _harmless(text: str) -> str:
    """Replace unprintable characters by spaces, and put an apostrophe before a formula after a separator.

    A spreadsheet may start a new cell at any comma or semicolon. The apostrophe keeps such a cell as text.
    """
    text = "".join(c if c.isprintable() else " " for c in text)
    return re.sub(r'([,;])(?=\s*["=+@<-])', r"\1'", text)
