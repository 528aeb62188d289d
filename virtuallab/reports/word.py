"""Writes the tables of a paper as a Word document."""

import io
from collections.abc import Sequence
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt

from virtuallab.reports.document import Document
from virtuallab.reports.paper_tables import PaperTable, paper_tables
from virtuallab.reports.rich_text import Text, spans

TEXT_WIDTH_MM, FIGURES_MM = 170, 29
"""The width of the text on the page, and of a column of numbers in a table that also has words."""


def as_docx(document: Document) -> bytes:
    """Return the contents of a .docx file with the numbered tables."""
    paper = docx.Document()
    paper.core_properties.author, paper.core_properties.comments = "", "Written by Virtual Lab"
    page = paper.sections[0]
    page.page_width, page.page_height, page.left_margin, page.right_margin = Mm(210), Mm(297), Mm(20), Mm(20)
    normal: Any = paper.styles["Normal"]
    normal.font.name, normal.font.size, normal.paragraph_format.space_after = "Times New Roman", Pt(10), Pt(0)
    for number, table in enumerate(paper_tables(document), 1):
        _add(paper, number, table)
    data = io.BytesIO()
    paper.save(data)
    return data.getvalue()


def _add(paper: Any, number: int, table: PaperTable) -> None:
    caption = paper.add_paragraph()
    caption.paragraph_format.space_before, caption.paragraph_format.space_after = Pt(18), Pt(4)
    caption.paragraph_format.keep_with_next = True
    caption.add_run(f"Table {number}. ").bold = True
    _write(caption, table.caption)
    count = len(table.header)
    grid = paper.add_table(rows=0, cols=count)
    grid.autofit = False
    figures_mm = min(FIGURES_MM if table.prose else 40, TEXT_WIDTH_MM / count)
    words_mm = (TEXT_WIDTH_MM - figures_mm * (count - len(table.prose))) / max(len(table.prose), 1)
    for index, column in enumerate(grid.columns):
        column.width = Mm(words_mm if index in table.prose else figures_mm)
    size = Pt(8) if count > 7 else None
    head = _add_row(grid, table.header, table.prose, size)
    head._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    _rule(head, "top", "bottom")
    rows = [_add_row(grid, row, table.prose, size) for row in table.rows]
    _rule(rows[-1], "bottom")
    _write(paper.add_paragraph(), table.footnote, Pt(8.5))


def _add_row(grid: Any, texts: Sequence[Text], prose: Sequence[int], size: Pt | None) -> Any:
    row = grid.add_row()
    for index, (cell, text) in enumerate(zip(row.cells, texts, strict=True)):
        cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.LEFT if index in prose else WD_ALIGN_PARAGRAPH.RIGHT
        _write(cell.paragraphs[0], text, size)
    return row


def _write(paragraph: Any, text: Text, size: Pt | None = None) -> None:
    for span in spans(text):
        font = paragraph.add_run(span.text).font
        font.size, font.italic = size, span.style == "i" or None
        if span.style in ("sub", "sup"):
            setattr(font, "subscript" if span.style == "sub" else "superscript", True)


def _rule(row: Any, *sides: str) -> None:
    """Draw a line along these sides of a row. It is written as XML, since python-docx has no borders."""
    for cell in row.cells:
        borders = OxmlElement("w:tcBorders")
        borders.extend(OxmlElement(f"w:{side}", {qn("w:val"): "single", qn("w:sz"): "6"}) for side in sides)
        cell._tc.get_or_add_tcPr().append(borders)
