"""Reads a table laid out as a grid, with temperature along one axis and pressure along the other."""

import re

from virtuallab.base.errors import InputError

from .columns import Column, canonical_key, interpret
from .headers import Header, bare_unit, folded, parse_header
from .numbers import is_blank, is_number, plain, split_number
from .options import NeedsAnswer, ReadOptions
from .quantities import BY_KEY, PRESSURE, RESULTS, TEMPERATURE
from .sheet import HEADER_SEARCH_ROWS, MAX_ROWS, Cell, CellSheet, Row, as_text, check_size
from .units import GAUGE, conversion

_AXES = (TEMPERATURE.key, PRESSURE.key)
_SYMBOL = {TEMPERATURE.key: "T", PRESSURE.key: "p"}


def grid_columns(sheet: CellSheet, options: ReadOptions) -> list[Column] | None:
    """Return a grid as three columns (side axis, top axis, value), or None if the sheet is not a grid.

    Each filled cell becomes one row. Raises NeedsAnswer if the file does not say what the axes or cells hold.
    """
    top = _find_axis_row(sheet)
    if top is None:
        if options.grid:
            raise InputError(f"{sheet.name}: found no row of temperatures or pressures. Leave out --grid.")
        return None
    head, titles = sheet.rows[top], sheet.rows[:top]
    sheet.notes.extend(row.text.lstrip("# ") for row in titles)
    body: list[Row] = []
    for row in sheet.rows[top + 1 :]:
        if row.comment or not any(map(is_number, row.cells)):
            titles += [] if body else [row]
            sheet.skip(row)
        elif split_number(row.cells[0]) is None:
            raise InputError(
                f"{sheet.at(row.line)}: the row starts with no temperature or pressure. "
                "Fill it in, and keep one grid in a file."
            )
        else:
            body.append(row)
    down, across = _axes(sheet, head, titles, body, options)
    values = _cells_column(sheet, head, titles, options)
    ticks = [_tick(cell)[1] for cell in head.cells]
    for row in body:
        for index, cell in enumerate(row.cells[1:], 1):
            if is_blank(cell):
                continue
            if head.cell(index) == "":
                raise InputError(
                    f'{sheet.at(row.line)}: "{cell}" has no heading on line {head.line}. Add one.'
                )
            for column, value, line in (
                (down, row.cells[0], row.line),
                (across, ticks[index], head.line),
                (values, cell, row.line),
            ):
                column.cells.append(value)
                column.lines.append(line)
        check_size(sheet.name, len(values.cells), MAX_ROWS, "points")
    if not values.cells:
        raise InputError(f"{sheet.at(head.line)}: the grid has no values. Add the data.")
    sheet.notes.append(f'Read as a grid: "{down.written}" down the side, "{across.written}" along the top.')
    return [down, across, values]


def _tick(cell: Cell) -> tuple[str, Cell]:
    """Split an axis label such as "T = 293.15 K" at the equals sign. A plain value has an empty name."""
    if not isinstance(cell, str):
        return "", cell
    name, _, value = cell.rpartition("=")
    return name.strip(), value.strip()


def _axis(text: str) -> str | None:
    """Return the key of temperature or pressure if the text names one of them, or else None."""
    header = parse_header(text)
    return header.key if header and header.key in _AXES else None


def _axis_of_unit(cell: Cell) -> str | None:
    parts = split_number(cell)
    if not parts or not parts[1]:
        return None
    if GAUGE.fullmatch(parts[1]):
        return PRESSURE.key
    return next((key for key in _AXES if conversion(parts[1], BY_KEY[key])), None)


def _corner(row: Row) -> list[str]:
    """Return the names of the axes in the grid's corner cell, with the side axis first."""
    text = as_text(row.cells[0])
    parts = re.split(r"\\+|\|", text)
    if len(parts) == 1:
        # "p (MPa) / T (K)" and "p/T"
        for slash in re.finditer("/", text[:200]):
            left, right = text[: slash.start()].strip(), text[slash.end() :].strip()
            if {_axis(left), _axis(right)} == set(_AXES):
                return [left, right]
    return [part.strip() for part in parts]


def _find_axis_row(sheet: CellSheet) -> int | None:
    """Return the index of the row that holds the top axis, or None if the sheet is not a grid."""
    previous = None
    for index, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
        if row.comment:
            continue
        ticks = [_tick(cell)[1] for cell in row.cells[1:] if cell != ""]
        if len(ticks) > 1 and all(split_number(tick) for tick in ticks):
            if split_number(row.cells[0]):
                return None
            # Under a header that names every column this is a long table's first row.
            if previous and len(previous.filled) > len(ticks) and _axis(_corner(row)[0]) is None:
                return None
            after = [below for below in sheet.rows[index + 1 : index + 4] if any(map(is_number, below.cells))]
            return (
                index if after and split_number(after[0].cells[0]) and not _is_header(sheet, index) else None
            )
        previous = row
    return None


def _is_header(sheet: CellSheet, index: int) -> bool:
    """Return whether the next row is a long table's header, so that this row is a title with numbers."""
    return sum(_axis(as_text(cell)) is not None for cell in sheet.rows[index + 1].filled) > 1


def _axes(
    sheet: CellSheet, head: Row, titles: list[Row], body: list[Row], options: ReadOptions
) -> tuple[Column, Column]:
    """Return empty columns for the side axis and the top axis, each with its header."""
    corner = _corner(head)
    near = [row for row in titles[-3:] if not row.comment][::-1]
    tick_name, tick = _tick(next(cell for cell in head.cells[1:] if cell != ""))
    side = [as_text(row.cells[0]) for row in near]
    over = [as_text(cell) for row in near for cell in row.cells[1:]]
    below = [as_text(row.cells[0]) for row in near if row.line > head.line]
    if len(corner) == 1 and _axis(corner[0]) and any(map(_axis, below)):
        corner = [next(filter(_axis, below)), corner[0]]  # the top row is named by its own first cell
    down = next(filter(_axis, [corner[0], *side]), None)
    across = next(filter(_axis, [*corner[1:], tick_name, *over]), None)
    down_key = _axis(down) if down else _axis_of_unit(body[0].cells[0]) if body else None
    across_key = _axis(across) if across else _axis_of_unit(tick)
    if down_key is None and across_key is None:
        if "rows" not in options.quantities:
            problem = f"{sheet.at(head.line)}: what runs down the side of this grid?"
            raise NeedsAnswer(problem, "quantities", _AXES, "rows")
        down, down_key = "rows", canonical_key(options.quantities["rows"])
    down_key = down_key or _opposite(across_key)
    across_key = across_key or _opposite(down_key)
    if {down_key, across_key} != set(_AXES):
        raise InputError(
            f"{sheet.at(head.line)}: a grid needs temperature one way and pressure the other. "
            "Write p/MPa \\ T/K (rows \\ columns) in its corner."
        )
    down, across = down or _SYMBOL[down_key], across or _SYMBOL[across_key]
    return Column(down, interpret(down, options), head.line), Column(
        across, interpret(across, options), head.line
    )


def _opposite(key: str | None) -> str:
    return PRESSURE.key if key == TEMPERATURE.key else TEMPERATURE.key


def _cells_column(sheet: CellSheet, head: Row, titles: list[Row], options: ReadOptions) -> Column:
    """Return an empty column for the cells, with the quantity that the user or a title states."""
    if options.grid:
        name, unit = options.grid
        key = canonical_key(name)
        found = {Header(key, unit)} if key not in _AXES and conversion(unit, BY_KEY[key]) else set()
    else:
        texts = [*_corner(head), *(as_text(cell) for row in titles for cell in row.filled)]
        found = {header for text in texts if (header := _stated_in(text))}
    if len(found) != 1:
        raise NeedsAnswer(
            f"{sheet.at(head.line)}: which quantity do the cells of this grid hold, and in which unit?",
            "grid",
            [
                f"{quantity.key.partition('_')[0]}={unit}"
                for quantity in RESULTS
                for unit in quantity.units[:2]
            ],
        )
    return Column("cells", found.pop(), head.line)


def _stated_in(title: str) -> Header | None:
    """Return the quantity and unit in a title such as "ρ/(kg/m3)" or "Density of toluene (kg/m3)"."""
    header = parse_header(title)
    if header and BY_KEY[header.key] in RESULTS and conversion(header.unit, BY_KEY[header.key]):
        return header
    text = plain(title)[:300]
    if re.search(r"(?i)10(?:\^|-)|uncertaint|incertidumbre|deviation|desviaci", text):
        return None
    units = [bare_unit(unit) for unit in re.findall(r"\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]", text)]
    found = {
        Header(quantity.key, unit)
        for quantity in RESULTS
        if re.search(quantity.words, folded(text))
        for unit in units
        if conversion(unit, quantity)
    }
    return found.pop() if len(found) == 1 else None
