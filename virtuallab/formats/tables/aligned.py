"""Columns set apart by spaces. A row with gaps is placed by where its cells stand."""

import re
from collections import Counter

from virtuallab.base.errors import InputError

from .numbers import is_blank, is_number
from .sheet import MAX_COLUMNS, Cell, Row, check_size, is_comment

_WIDE = re.compile(r"[^ ]+(?: [^ ]+)*")
_NARROW = re.compile(r'"[^"]*"|[^ ]+')
# Keeps "T (K)", "p / MPa" and "10^6 y" whole in a header with single spaces between its columns.
_HEADER = re.compile(r'"[^"]*"|(?:10\S+ )?(?: ?\([^()]*\)| ?\[[^\[\]]*\]| ?/ ?|[^ ])+')

Tokens = list[re.Match[str]]
Spans = list[tuple[int, int]]


def aligned_rows(name: str, lines: list[str]) -> list[Row]:
    numbered = [(number, line.expandtabs()) for number, line in enumerate(lines, 1) if line.strip()]
    data = {number: line for number, line in numbered if _is_data(line)}
    crowded = any(
        " " in cell and all(map(is_number, cell.split(" ")[-2:]))
        for line in data.values()
        for cell in _WIDE.findall(line)
    )
    tokens = {number: list((_NARROW if crowded else _WIDE).finditer(line)) for number, line in data.items()}
    counts = Counter(map(len, tokens.values()))
    width = max(counts, default=0)
    check_size(name, width, MAX_COLUMNS, "columns")
    spans = _spans([row for row in tokens.values() if len(row) == width])
    rows = []
    for number, line in numbered:
        comment = line.strip() if is_comment(line.lstrip()) else ""
        cells = _placed(tokens[number], width, spans) if number in tokens else _words(line, width, spans)
        if cells is None:
            raise InputError(
                f"{name}, line {number}: {len(tokens[number])} values where other rows have {width}, "
                'and their columns are unclear. Write "-" in each blank cell, or save the table as CSV.'
            )
        rows.append(Row(number, cells, comment))
    return rows


def _is_data(line: str) -> bool:
    words = line.split()
    numbers = sum(map(is_number, words))
    enough = numbers > 0 and 2 * (numbers + sum(map(is_blank, words))) > len(words)
    return not is_comment(words[0]) and (enough or sum(map(is_number, _WIDE.findall(line))) > 1)


def _words(line: str, width: int, spans: Spans) -> list[Cell]:
    """A header, title or footnote."""
    if is_comment(line.lstrip()):
        line = line.replace("#", " ", 1)
    splits = [list(pattern.finditer(line)) for pattern in (_WIDE, _HEADER, _NARROW)]
    for tokens in splits:
        if len(tokens) == width:
            return _texts(tokens)
    return _placed(splits[0], width, spans) or _texts(splits[0])


def _texts(tokens: Tokens) -> list[Cell]:
    return [token[0].strip().strip('"') for token in tokens]


def _spans(full_rows: list[Tokens]) -> Spans:
    return [
        (min(token.start() for token in column), max(token.end() for token in column))
        for column in zip(*full_rows, strict=True)
    ]


def _placed(tokens: Tokens, width: int, spans: Spans) -> list[Cell] | None:
    if len(tokens) == width:
        return _texts(tokens)
    # With single spaces throughout, a cell's position says nothing about its column.
    if tokens and "  " not in tokens[0].string:
        return None
    cells: list[Cell] = [""] * width
    for token, text in zip(tokens, _texts(tokens), strict=True):
        under = [i for i, (start, end) in enumerate(spans) if token.start() < end and start < token.end()]
        if len(under) != 1 or cells[under[0]]:
            return None
        cells[under[0]] = text
    return cells
