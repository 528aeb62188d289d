"""Reads a table in the long layout, which has a header row and then one row for each point."""

import re

from virtuallab.base.errors import InputError

from .columns import Column, interpret
from .headers import bare_unit, parse_header
from .numbers import is_blank, is_number, split_number
from .options import ReadOptions
from .quantities import QUANTITIES
from .sheet import HEADER_SEARCH_ROWS, CellSheet, Row, as_text
from .units import GAUGE, conversion

_PLUS_MINUS = re.compile(r" ?(?:±|\+/-|&plusmn;) ?")
_SUMMARY = re.compile(r"(?:totale?s?|sum|suma|mean|average|media|promedio):?", re.IGNORECASE)


def long_columns(sheet: CellSheet, options: ReadOptions) -> list[Column]:
    """Find the header, any row of units and the data of a sheet, and return its columns.

    Titles, comments and summary rows go to the sheet's notes. A known quantity with cells such as
    "998.2 ± 0.3" is split into two columns. Raises InputError if the sheet does not hold exactly one table.
    """
    top, units = _find_header(sheet)
    head = sheet.rows[top]
    sheet.notes.extend(row.text.lstrip("# ") for row in sheet.rows[:top])
    body = _body(sheet, head, units, [row for row in sheet.rows[top + 1 :] if row is not units])
    if not body:
        raise InputError(f"{sheet.at(head.line)}: there are no rows under the header. Add the data.")
    named = max(index for index, cell in enumerate(head.cells) if cell != "") + 1
    for row in body if sheet.separator else ():
        if any(cell != "" for cell in row.cells[len(head.cells) :]) or any(map(is_number, row.cells[named:])):
            raise InputError(
                f"{sheet.at(row.line)}: more cells than the {named} headers on line {head.line}. Name every "
                "column; if commas are decimal marks, separate the columns with semicolons."
            )
        if len(row.cells) < named:
            sheet.notes.append(f"Line {row.line} is short: its last cells are taken as blank.")
    columns, lines = [], [row.line for row in body]
    for index in range(max(named, *(len(row.cells) for row in body))):
        name, unit = as_text(head.cell(index)), bare_unit(as_text(units.cell(index))) if units else ""
        cells = [row.cell(index) for row in body]
        if not name and all(cell == "" for cell in cells):
            continue
        if unit and not is_blank(unit):
            name = f"{name} ({unit})".strip()
        name = name or f"column {index + 1}"
        parts = {name: cells}
        if parse_header(name) and any(_PLUS_MINUS.search(as_text(cell)) for cell in cells):
            pairs = [(*_PLUS_MINUS.split(as_text(cell), maxsplit=1), "") for cell in cells]
            parts = {name: [pair[0] for pair in pairs], f"± {name}": [pair[1] for pair in pairs]}
            if f"± {name}" not in options.quantities:
                sheet.notes.append(
                    f'The ± of "{name}" is not used, as its coverage is not stated. If k = 2, say '
                    f'--quantity "± {name}=U_KEY".'
                )
        columns += [
            Column(key, interpret(key, options), head.line, each, lines) for key, each in parts.items()
        ]
    return columns


def _recognised(row: Row) -> int:
    """Count the cells of the row that name a known quantity."""
    return sum(parse_header(cell) is not None for cell in row.filled if isinstance(cell, str))


def _is_data(row: Row) -> bool:
    if row.comment:
        return False
    # One number with a unit is not enough, or a footnote such as "1 Estimated" would count as data.
    return any(map(is_number, row.cells)) or sum(split_number(cell) is not None for cell in row.cells) > 1


def _is_units(row: Row) -> bool:
    texts = [as_text(cell) for cell in row.filled if not is_blank(cell)]
    units = sum(
        text.startswith(("(", "["))
        or bool(GAUGE.fullmatch(text))
        or any(conversion(bare_unit(text), quantity) for quantity in QUANTITIES)
        for text in texts
    )
    return bool(texts) and 2 * units >= len(texts)


def _find_header(sheet: CellSheet) -> tuple[int, Row | None]:
    """Return the index of the header row, and the row of units below it if there is one.

    The header is the row of text above the numbers that names the most quantities.
    """
    rows = sheet.rows
    plain_rows = [index for index, row in enumerate(rows) if not row.comment][:HEADER_SEARCH_ROWS]
    data = [index for index in plain_rows if _is_data(rows[index]) and _recognised(rows[index]) < 2]
    if not data:
        raise InputError(f"{sheet.name}: found no rows of numbers. Give a header row and the data under it.")
    # Numbers above a row that names quantities belong to the title, as in "Date, 2026, 12".
    named = next((index for index in plain_rows if _recognised(rows[index]) > 1), -1)
    data = [index for index in data if index > named] or data
    # The table starts where the rows are as full as they get; "Run, 3" above it is not its first row.
    counts = [sum(split_number(cell) is not None for cell in rows[index].cells) for index in data]
    first = next(index for index, count in zip(data, counts, strict=True) if 2 * count > max(counts))
    above = [index for index in range(max(0, first - HEADER_SEARCH_ROWS), first) if index not in data]
    width = len(rows[first].filled)
    candidates = [index for index in above if 2 * len(rows[index].filled) > width]
    candidates = [index for index in candidates if not rows[index].comment] or candidates
    if not candidates:
        raise InputError(
            f"{sheet.at(rows[first].line)}: these numbers have no header. "
            "Add a row such as T_K, p_MPa, rho_kg_m3."
        )
    top = candidates[-1]
    if len(candidates) > 1 and not _recognised(rows[top]) == len(rows[top].filled) > 1:
        top = max(candidates, key=lambda index: (_recognised(rows[index]), len(rows[index].filled), index))
    if top - 1 in candidates and _only_units(rows[top]):
        top -= 1
    below = rows[top + 1]
    return top, below if top + 1 < first and not _is_data(below) and _is_units(below) else None


def _only_units(row: Row) -> bool:
    """Return whether the row holds only units, such as "°C, bar, cP", which could pass for a header."""
    headers = [(cell, parse_header(as_text(cell))) for cell in row.filled]
    return all(header is None or header.unit == cell for cell, header in headers) and _is_units(row)


def _body(sheet: CellSheet, head: Row, units: Row | None, rows: list[Row]) -> list[Row]:
    """Return the rows of data and note the others as skipped. Raises InputError at a second table."""
    repeats = [head.filled, units.filled if units else None]
    body = []
    for row in rows:
        if _is_data(row) and not _SUMMARY.fullmatch(as_text(row.filled[0])):
            body.append(row)
            continue
        is_new = body and not row.comment and row.filled not in repeats
        new_units = units and len(row.filled) == len(units.filled) and _is_units(row)
        if is_new and (new_units or _recognised(row) >= max(2, _recognised(head))):
            raise InputError(f"{sheet.at(row.line)}: a second table starts here. Give each its own file.")
        sheet.skip(row)
    return body
