"""Splits text whose columns are separated by spaces into rows of cells."""

import re
from collections import Counter

from virtuallab.base.errors import InputError

from .numbers import is_blank, is_number
from .sheet import MAX_COLUMNS, Cell, Row, check_size, is_comment

_WIDE = re.compile(r"[^ ]+(?: [^ ]+)*")
"""A cell that may contain single spaces, so that only two or more spaces separate cells."""
_NARROW = re.compile(r'"[^"]*"|[^ ]+')
"""A cell that ends at any space, unless it is in quotes."""
# Keeps "T (K)", "p / MPa" and "10^6 y" whole in a header with single spaces between its columns.
_HEADER = re.compile(r'"[^"]*"|(?:10\S+ )?(?: ?\([^()]*\)| ?\[[^\[\]]*\]| ?/ ?|[^ ])+')

Tokens = list[re.Match[str]]
Spans = list[tuple[int, int]]


def aligned_rows(name: str, lines: list[str]) -> list[Row]:
    """Return the rows of space-aligned text. `name` is the file's name, for error messages.

    In a row with missing cells, each cell's horizontal position decides its column. Raises InputError if that
    is unclear.
    """
    numbered = [(number, line.expandtabs()) for number, line in enumerate(lines, 1) if line.strip()]
    data = {number: line for number, line in numbered if _is_data(line)}
    crowded = any(
        " " in cell and all(map(is_number, cell.split(" ")[-2:]))
        for line in data.values()
        for cell in _WIDE.findall(line)
    )
    tokens = {number: list((_NARROW if crowded else _WIDE).finditer(line)) for number, line in data.items()}
    counts = Counter(map(len, tokens.values()))
    column_count = max(counts, default=0)
    check_size(name, column_count, MAX_COLUMNS, "columns")
    spans = _spans([row for row in tokens.values() if len(row) == column_count])
    rows = []
    for number, line in numbered:
        comment = line.strip() if is_comment(line.lstrip()) else ""
        cells = (
            _placed(tokens[number], column_count, spans)
            if number in tokens
            else _words(line, column_count, spans)
        )
        if cells is None:
            raise InputError(
                f"{name}, line {number}: {len(tokens[number])} values where other rows have {column_count}, "
                'and their columns are unclear. Write "-" in each blank cell, or save the table as CSV.'
            )
        rows.append(Row(number, cells, comment))
    return rows


def _is_data(line: str) -> bool:
    words = line.split()
    numbers = sum(map(is_number, words))
    enough = numbers > 0 and 2 * (numbers + sum(map(is_blank, words))) > len(words)
    return not is_comment(words[0]) and (enough or sum(map(is_number, _WIDE.findall(line))) > 1)


def _words(line: str, column_count: int, spans: Spans) -> list[Cell]:
    """Return the cells of a line that is not data: a header, a title or a footnote."""
    if is_comment(line.lstrip()):
        line = line.replace("#", " ", 1)
    splits = [list(pattern.finditer(line)) for pattern in (_WIDE, _HEADER, _NARROW)]
    for tokens in splits:
        if len(tokens) == column_count:
            return _texts(tokens)
    return _placed(splits[0], column_count, spans) or _texts(splits[0])


def _texts(tokens: Tokens) -> list[Cell]:
    return [token[0].strip().strip('"') for token in tokens]


def _spans(full_rows: list[Tokens]) -> Spans:
    """Return the range of character positions that each column covers in the complete rows."""
    return [
        (min(token.start() for token in column), max(token.end() for token in column))
        for column in zip(*full_rows, strict=True)
    ]


def _placed(tokens: Tokens, column_count: int, spans: Spans) -> list[Cell] | None:
    """Return the tokens placed in their columns, or None if their positions do not decide that."""
    if len(tokens) == column_count:
        return _texts(tokens)
    # With single spaces throughout, a cell's position says nothing about its column.
    if tokens and "  " not in tokens[0].string:
        return None
    cells: list[Cell] = [""] * column_count
    for token, text in zip(tokens, _texts(tokens), strict=True):
        under = [i for i, (start, end) in enumerate(spans) if token.start() < end and start < token.end()]
        if len(under) != 1 or cells[under[0]]:
            return None
        cells[under[0]] = text
    return cells
