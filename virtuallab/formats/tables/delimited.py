"""Splits a text table into rows of cells, after detecting the separator of its columns."""

import csv
import re
from collections.abc import Iterator

from virtuallab.base.errors import InputError

from .aligned import aligned_rows
from .numbers import is_number, split_number
from .sheet import (
    HEADER_SEARCH_ROWS,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_LINE_CHARACTERS,
    MAX_ROWS,
    Cell,
    CellSheet,
    Row,
    check_size,
    is_comment,
)

_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)
_SCRAP = re.compile(r"[\deE+-]+ +[\d -]+")
"""What is left between two numbers with decimal commas when a line is wrongly split at the commas."""
_FORMULA_ESCAPE = re.compile(r"""([,;])'(?=\s*["=+@<-])""")
"""The apostrophes that our exports add to comments, so that a spreadsheet does not take them for formulas."""
_RULE = re.compile(r"[-=_+|: \t]+")
"""A horizontal line drawn with characters."""


def read_text(name: str, text: str, notes: list[str]) -> CellSheet:
    """Return the sheet that a text holds. Its separator is a tab, semicolon, bar, comma or spaces.

    A first line ``sep=X`` sets the separator. `name` is the file's name, and `notes` becomes the sheet's list
    of notes. Raises InputError if the text is too large or malformed.
    """
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    check_size(name, text.count("\n"), MAX_ROWS, "lines")
    lines = ["" if _RULE.fullmatch(line) else line for line in text.split("\n")]
    check_size(name, max(map(len, lines)), MAX_LINE_CHARACTERS, "characters in a line")
    if declared := _DECLARED.fullmatch(lines[0].strip(" ")):
        separator, lines[0] = declared[1], ""
    else:
        separator = _separator(lines)
    cells = len(text.split(maxsplit=MAX_CELLS)) if separator == " " else text.count(separator) + len(lines)
    check_size(name, cells, MAX_CELLS, "cells")
    rows = aligned_rows(name, lines) if separator == " " else list(_rows(name, lines, separator))
    return CellSheet(name, rows, separator, notes)


def _split(line: str, separator: str) -> list[str]:
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])


def _separator(lines: list[str]) -> str:
    """Return the first separator that yields the most numbers, or that splits all lines alike."""
    content = [line[:1000] for line in lines if line.strip() and not is_comment(line.lstrip())]
    sample = content[: 2 * HEADER_SEARCH_ROWS]

    def score(separator: str) -> float:
        if separator == " ":
            # Spaces also pad other separators, and then they separate nothing.
            rows = [line.split() for line in sample if not re.search(r"[;|\t]|\s,|,\s", line)]
        else:
            rows = [_split(line, separator) for line in sample]
        cells = [cell.strip() for row in rows if len(row) > 1 for cell in row]
        numbers = sum(is_number(cell) or _has_unit(cell) for cell in cells)
        # Cutting "1,5 2,5" at its commas also gives two numbers, but leaves the scrap "5 2".
        scraps = sum(_SCRAP.fullmatch(cell) is not None for cell in cells) if separator == "," else 0
        return max(numbers - 1.5 * scraps, numbers / 4)

    scores = {separator: score(separator) for separator in "\t;|, "}
    for separator in "\t;|,":
        if scores[separator] and scores[separator] == max(scores.values()):
            return separator
        # A sample name such as "lot 3 run 4 of 5" must not outvote a separator that is on every line.
        widths = {len(_split(line, separator)) for line in sample}
        if scores[separator] and len(widths) == 1 and scores[separator] >= 2 * max(1, len(sample) - 2):
            return separator
    return " " if scores[" "] else ","


def _has_unit(cell: str) -> bool:
    parts = split_number(cell)
    return parts is not None and (parts[1].lstrip("°").isalpha() or parts[1].startswith("±"))


def _rows(name: str, lines: list[str], separator: str) -> Iterator[Row]:
    index = 0
    while index < len(lines):
        line, start = lines[index], index + 1
        index += 1
        if is_comment(line.lstrip()):
            cells = _split(line.lstrip().lstrip("# "), separator)
            yield Row(
                start,
                [cell.strip() for cell in cells],
                _FORMULA_ESCAPE.sub(r"\1", line.strip().rstrip(separator)),
            )
            continue
        if '"' in line:
            # A quoted cell may go on over several lines; the empty last line exposes an unclosed one.
            following = (lines[i] + "\n" if i < len(lines) else "" for i in range(index - 1, len(lines) + 1))
            reader = csv.reader(following, delimiter=separator, skipinitialspace=True)
            try:
                cells = next(reader)
            except csv.Error:
                cells = []
            index += reader.line_num - 1
            if not cells or index > len(lines) or any(_swallows_rows(cell, separator) for cell in cells):
                raise InputError(
                    f'{name}, line {start}: a quotation mark (") is not closed. Close or remove it.'
                )
        else:
            cells = line.split(separator)
        stripped: list[Cell] = [cell.strip().replace("\n", " ") for cell in cells]
        if any(stripped):
            check_size(f"{name}, line {start}", len(cells), MAX_COLUMNS, "columns")
            first = str(stripped[0])
            yield Row(start, stripped, first if is_comment(first) and not any(stripped[1:]) else "")


def _swallows_rows(cell: str, separator: str) -> bool:
    """Return whether a quoted cell seems to hold rows of data, which means that a quote was not closed."""
    return "\n" in cell and sum(is_number(part) for part in re.split(f"[\n{re.escape(separator)}]", cell)) > 1
