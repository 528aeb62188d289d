"""Results as CSV: comment lines, one header row, and a row for each sample point."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from virtuallab.reports.document import Document


def as_csv(document: Document) -> bytes:
    text = io.StringIO()
    for remark in document.remarks():
        # A separator would start a cell of its own in a spreadsheet, and that cell could be a formula.
        text.write("# " + "".join(c if c.isprintable() and c not in ',;"' else " " for c in remark) + "\n")
    header, rows = document.table()
    return (text.getvalue() + csv_rows([header, *rows])).encode()


def csv_rows(rows: Iterable[Sequence[float | str | None]], digits: int = 10) -> str:
    """With no cell that a spreadsheet would take for a formula."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([_cell(value, digits) for value in row] for row in rows)
    return text.getvalue()


def _cell(value: float | str | None, digits: int) -> str:
    if not isinstance(value, str):
        return "" if value is None else repr(value) if digits > 15 else f"{value:.{digits}g}"
    text = re.sub(r"[\x00-\x1f;]", " ", value)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
