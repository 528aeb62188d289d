"""Writes results as an Excel workbook."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from virtuallab.reports.document import Document

Row = Sequence[float | str | None]


def as_xlsx(document: Document) -> bytes:
    """Return the contents of an .xlsx file, with sheets for the results and for any budgets and fits."""
    book = Workbook()
    book.properties.creator = "Virtual Lab"
    book.remove(book.active)
    header, rows = document.table()
    _add_sheet(book, "Results", header, rows, [f"# {remark}" for remark in document.remarks()])
    if document.points:
        budget = [
            (
                number,
                line.source,
                line.u,
                line.unit,
                line.contribution,
                "yes" if line.common else "no",
                line.dof,
            )
            for number, point in document.points.items()
            for line in (point.result.budget if point.result else ())
        ]
        _add_sheet(book, "Budget", ["point", "source", "u", "unit", "contribution", "common", "dof"], budget)
    if fit := document.fit:
        coefficients = [(name, each.value, each.u) for name, each in fit.parameters.items()]
        remarks = [fit.model.title, fit.formula, f"n = {fit.n}, σ = {fit.sigma:.3g}", *fit.warnings]
        _add_sheet(book, "Fit", ["parameter", "value", "u"], coefficients, remarks)
    if excess := document.excess:
        coefficients = [(name, each.value, each.u) for name, each in excess.parameters.items()]
        _add_sheet(
            book,
            "Redlich–Kister",
            ["parameter", "value", "u"],
            coefficients,
            [excess.formula, *excess.warnings],
        )
        _add_sheet(book, "Excess", *Document(excess.dataset).table())
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _add_sheet(book: Any, title: str, header: Row, rows: Iterable[Row], remarks: Sequence[str] = ()) -> None:
    sheet = book.create_sheet(title)
    header_row = len(remarks) + 1
    for number, row in enumerate([*([remark] for remark in remarks), header, *rows], 1):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(
                number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value) if isinstance(value, str) else value
            )
            if isinstance(value, str):
                # openpyxl would store text that begins with = as a formula.
                cell.data_type = "s"
            if number == header_row:
                cell.font = Font(bold=True)
                sheet.column_dimensions[get_column_letter(column)].width = (
                    40 if value in ("source", "flags") else 16
                )
    sheet.freeze_panes = f"A{header_row + 1}"
