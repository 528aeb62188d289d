"""Converts columns of cells into a `Table` of numbers in canonical units, and checks the values."""

import re
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError

from .headers import Header, folded, header_as, measure_of, parse_header
from .numbers import decimal_mark, is_blank, is_number, split_number, to_float
from .options import OTHER, NeedsAnswer, ReadOptions
from .quantities import BY_KEY, KIN, MOLE_FRACTION, PRESSURE, QUANTITIES
from .sheet import Cell, CellSheet, as_text
from .table import ColumnInfo, Table, listed
from .units import GAUGE, Conversion, conversion, is_foreign

_ALWAYS_TEXT = {"sample", "muestra", "name", "nombre", "doi", "fluid"}
_RESEMBLES = re.compile(
    "|".join(rf"(?:u[_(])?(?:{q.words}|{q.symbols})(?![^\W_])" for q in QUANTITIES if not q.by_unit)
)


@dataclass
class Column:
    """One column of a file, before its cells are converted."""

    written: str
    """The header as it is written in the file."""
    header: Header | None
    """The quantity and unit that the header means, or None if it is not a known quantity."""
    header_line: int
    cells: list[Cell] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    """The line of the file on which each cell stands."""


def canonical_key(name: str) -> str:
    """Return the key of a quantity that is named by key, symbol or word. Raises InputError if unknown."""
    header = Header(name, "") if name in BY_KEY else parse_header(name)
    if header is None:
        raise InputError(f'"{name}" is not a known quantity. Choose from: {listed([*BY_KEY, OTHER])}.')
    return header.key


def interpret(written: str, options: ReadOptions) -> Header | None:
    """Return what a header means, taking the user's answers into account, or None for any other column."""
    stated = options.quantities.get(written)
    if stated == OTHER:
        return None
    header = parse_header(written) if stated is None else header_as(written, canonical_key(stated))
    if header and not header.unit and (key := measure_of(header.key, options.units.get(written, ""))):
        return header._replace(key=key)
    return header


def assemble(
    source: str, sheet: CellSheet, columns: list[Column], options: ReadOptions, *, raw: bool = False
) -> Table:
    """Build the table from its columns: parse the numbers, convert the units and check the ranges.

    Columns of unknown quantities are kept unconverted, as numbers or as text. With `raw`, pressures are not
    checked, so they may be negative. Raises NeedsAnswer if something is ambiguous, and InputError if it is
    wrong.
    """
    _ignore_unclear_secondary_columns(columns, options)
    _check_headers(sheet, columns, options)
    units = {column.written: _unit(sheet, column, options) for column in columns if column.header}
    numeric = {column.written: column for column in columns if column.header or _is_numeric(sheet, column)}
    decimal = options.decimal or decimal_mark(
        sheet, (pair for column in numeric.values() for pair in zip(column.lines, column.cells, strict=True))
    )
    table = Table(source, {}, notes=sheet.notes, lines=columns[-1].lines)
    relative = []
    for column in columns:
        key = column.written + (f" ({OTHER})" if column.written in BY_KEY else "")
        unit = ""
        if column.header:
            key, power = column.header.key, column.header.power
            unit, (factor, offset) = units[column.written]
            with np.errstate(over="ignore"):
                values = _values(sheet, column, decimal) * (factor / 10.0**power)
            table.columns[key] = values if key.startswith("U_") else values + offset
            if not (raw and key == PRESSURE.key) and not BY_KEY[key].by_unit:
                _check_range(sheet, column, key, table.columns[key])
            if key.startswith("U_") and unit == "%":
                relative.append(key)
            unit = f"10^{-power} {unit}" if power else unit
        elif column.written in numeric:
            table.columns[key] = _values(sheet, column, decimal)
            if _RESEMBLES.match(folded(column.written)):
                sheet.notes.append(f'Column "{column.written}" is kept as written, with no unit conversion.')
        else:
            table.labels[key] = [as_text(cell).replace("\xa0", " ") for cell in column.cells]
        table.understood.append(ColumnInfo(column.written, key, unit))
    for key in relative:
        if key[2:] not in table.columns:
            raise InputError(f"{sheet.name}: {key} is in percent of {key[2:]}. Add that column.")
        table.columns[key] *= table.columns[key[2:]]
    return table


def _ignore_unclear_secondary_columns(columns: list[Column], options: ReadOptions) -> None:
    """Treat a column of a secondary (`by_unit`) quantity as unknown if it is repeated or holds text.

    A table that is read for its densities must not be refused for its two columns of excess volumes. A column
    whose quantity the user has stated is left as it is.
    """
    secondary = [each for each in columns if each.header and BY_KEY[each.header.key].by_unit]
    keys = [each.header and each.header.key for each in secondary]
    for column, key in zip(secondary, keys, strict=True):
        usable = keys.count(key) == 1 and all(is_blank(cell) or is_number(cell) for cell in column.cells)
        if not usable and column.written not in options.quantities:
            column.header = None


def _check_headers(sheet: CellSheet, columns: list[Column], options: ReadOptions) -> None:
    """Raise an error if headers or quantities are repeated, or if an answer fits no known column."""
    names = [column.written for column in columns]
    for name in (*options.units, *options.quantities):
        if name not in names:
            raise InputError(f'{sheet.name}: there is no header "{name}". Choose from: {listed(names)}.')
    holders: dict[str, str] = {}
    for column in columns:
        place = sheet.at(column.header_line)
        if names.count(column.written) > 1:
            raise InputError(f'{place}: several columns are headed "{column.written}". Rename or remove one.')
        if column.header is None:
            if column.written in options.units and column.written not in options.quantities:
                problem = f'{place}: which quantity is "{column.written}"?'
                raise NeedsAnswer(problem, "quantities", [*BY_KEY, OTHER], column.written)
        elif (first := holders.setdefault(column.header.key, column.written)) != column.written:
            spare = first if column.written in options.quantities else column.written
            problem = (
                f'{place}: "{first}" and "{column.written}" both hold {column.header.key}. Set one aside.'
            )
            raise NeedsAnswer(problem, "quantities", [OTHER], spare)


def _unit(sheet: CellSheet, column: Column, options: ReadOptions) -> tuple[str, Conversion]:
    """Return a column's unit and its conversion, and remove that unit from any cells that repeat it."""
    assert column.header
    key, place = column.header.key, sheet.at(column.header_line)
    quantity = BY_KEY[key]
    written = column.header.unit or _unit_in_cells(column)
    unit = options.units.get(column.written, written)
    if key == PRESSURE.key and GAUGE.search(folded(f"{column.written} {written} {unit}")):
        raise InputError(
            f'{place}: "{column.written}" is a gauge pressure. Add the atmospheric pressure to its values '
            "and give it an absolute unit, such as bar or psia."
        )
    if is_foreign(written, quantity) or (quantity.by_unit and written and is_foreign(unit, quantity)):
        raise InputError(
            f'{place}, column "{column.written}": "{written}" is not a unit of '
            f"{BY_KEY[measure_of(key, unit) or _main_key(key)].name}, and no answer can make it one. "
            "Correct the "
            f'header, or set the column aside with --quantity "{column.written}={OTHER}".'
        )
    found = Conversion(0.01) if key.startswith("U_") and unit == "%" else conversion(unit, quantity)
    if found is None:
        cause = f'"{unit}" is not a clear unit of {quantity.name}' if unit else "the unit is missing"
        problem = f'{place}, column "{column.written}": {cause}.'
        raise NeedsAnswer(problem, "units", quantity.units, column.written)
    if not all(map(is_number, column.cells)):
        # A unit after a number is dropped only when it is the column's own.
        for index, parts in enumerate(map(split_number, column.cells)):
            if parts and parts[1] and conversion(parts[1], quantity) == found:
                column.cells[index] = parts[0]
    return unit, found


def _main_key(key: str) -> str:
    """Return the key of the main quantity of which `key` is another measure, or else `key` itself."""
    return next((usual.key for usual, kin in KIN.items() if BY_KEY[key] in kin), key)


def _unit_in_cells(column: Column) -> str:
    return next((parts[1] for parts in map(split_number, column.cells) if parts), "")


def _is_numeric(sheet: CellSheet, column: Column) -> bool:
    if column.written.lower() in _ALWAYS_TEXT:
        return False
    for line, cell in zip(column.lines, column.cells, strict=True):
        if not (is_blank(cell) or _is_plain_number(cell)):
            if is_number(column.cells[0]) and line != column.lines[0]:
                sheet.notes.append(f'Column "{column.written}" is read as text: line {line} has "{cell}".')
            return False
    return True


def _is_plain_number(cell: Cell) -> bool:
    """Return whether the cell is a number with either decimal mark. A date such as 18.12.2026 is not."""
    return to_float(cell, ".") is not None or to_float(cell, ",") is not None


def _values(sheet: CellSheet, column: Column, decimal: str) -> NDArray[np.float64]:
    values = [to_float(cell, decimal) for cell in column.cells]
    if None in values:
        index = values.index(None)
        raise InputError(
            f'{sheet.at(column.lines[index])}, column "{column.written}": '
            f'"{as_text(column.cells[index])[:60]}" is not a number with the decimal mark "{decimal}". '
            "Correct the cell or leave it blank."
        )
    return np.array(values, dtype=np.float64)


def _check_range(sheet: CellSheet, column: Column, key: str, values: NDArray[np.float64]) -> None:
    impossible = (values <= 0 if key == "T_K" else values < 0) | np.isinf(values)
    if key == MOLE_FRACTION.key:
        impossible |= values > 1
    if impossible.any():
        index = int(impossible.argmax())
        raise InputError(
            f'{sheet.at(column.lines[index])}, column "{column.written}": {key} = {values[index]:g} is '
            "impossible. Correct the cell or the unit, or set the column aside with "
            f'--quantity "{column.written}={OTHER}".'
        )
