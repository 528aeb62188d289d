"""Parses numbers in the many forms that people write, and detects a file's decimal mark."""

import math
import re
import unicodedata
from collections.abc import Iterable

from virtuallab.base.errors import InputError

from .options import NeedsAnswer
from .sheet import Cell, CellSheet

_BLANKS = {
    "",
    "-",
    "--",
    "---",
    "nan",
    "na",
    "n/a",
    "n.a.",
    "nd",
    "n/d",
    "n.d.",
    "#n/a",
    "#n/d",
    "null",
    "none",
    "undefined",
    "infinite",
}
_SIGNS = str.maketrans("−–—‐‑’⋅∙•º˚", "-----'···°°", "\u200b\u200e\u200f\ufeff")
_NUMBER = re.compile(
    r"(?P<sign>[+-]?)"
    r"(?P<digits>\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
    r"(?:(?:[eEdD]| ?[x×*·] ?10(?:\^|(?=-)))(?P<exponent>[+-]?\d{1,3}))?"
    r"(?:\*{1,3}|[†‡])?"  # a footnote mark
)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
"""A number such as 1,234, whose mark may separate either decimals or thousands."""
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
"""For each decimal mark, a number whose thousands are separated by the other mark."""
_OPPOSITE = {".": ",", ",": "."}


def plain(text: str) -> str:
    """Return the text with Unicode minus signs, spaces, dots and superscripts in one standard spelling."""
    if text.isascii():
        return text
    text = re.sub("[ᵃᵇᶜᵈᵉ]", "†", text.translate(_SIGNS))
    text = re.sub("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", text)
    return unicodedata.normalize("NFKC", text).translate(_SIGNS).strip()


def is_blank(cell: Cell) -> bool:
    """Return whether the cell is empty or marks a missing value, as "-" and "n/a" do."""
    return isinstance(cell, str) and plain(cell).lower() in _BLANKS


def is_number(cell: Cell) -> bool:
    """Return whether the whole cell looks like a number, with either decimal mark."""
    return not isinstance(cell, str) or _NUMBER.fullmatch(plain(cell)) is not None


def split_number(cell: Cell) -> tuple[Cell, str] | None:
    """Return the number that a cell starts with and the text after it, or None if it starts otherwise."""
    if not isinstance(cell, str):
        return cell, ""
    text = plain(cell)
    match = _NUMBER.match(text)
    return (match[0], text[match.end() :].strip()) if match else None


def decimal_mark(sheet: CellSheet, cells: Iterable[tuple[int, Cell]]) -> str:
    """Return the decimal mark, "." or ",", that the cells use. `cells` are pairs of line and cell.

    Raises NeedsAnswer if a cell such as 1,234 stays ambiguous, and InputError if both marks are used.
    """
    proven: dict[str, tuple[int, str]] = {}
    doubtful: dict[str, tuple[int, str]] = {}
    grouped = False
    for line, cell in cells:
        if not isinstance(cell, str) or not (match := _NUMBER.fullmatch(plain(cell))):
            continue
        digits = match["digits"]
        marks = digits.count(".") + digits.count(",")
        if marks == 1:
            unclear = not match["exponent"] and _AMBIGUOUS.fullmatch(digits)
            (doubtful if unclear else proven).setdefault("." if "." in digits else ",", (line, cell))
        elif marks:
            for mark, pattern in _GROUPED.items():
                if pattern.fullmatch(digits):
                    proven.setdefault(mark, (line, cell))
                    grouped = True
    if len(proven) == 2:
        (first_line, first), (line, second) = sorted(proven.values())
        raise InputError(
            f'{sheet.at(line)}: "{second}" and "{first}" (line {first_line}) have different decimal marks. '
            "Use one mark throughout."
        )
    if proven:
        (mark,) = proven
        doubt = None if grouped else doubtful.get(_OPPOSITE[mark])
    else:
        mark = "."
        doubt = doubtful.get(",") or (None if sheet.separator == "," else doubtful.get("."))
    if doubt:
        raise NeedsAnswer(
            f'{sheet.at(doubt[0])}: the mark in "{doubt[1]}" may separate decimals or thousands. '
            "Which is this file's decimal mark?",
            "decimal",
            (mark, _OPPOSITE[mark]),
        )
    return mark


def to_float(cell: Cell, decimal: str) -> float | None:
    """Return the cell's value: NaN if it is blank, None if it is no finite number with this decimal mark."""
    if not isinstance(cell, str):
        return cell if math.isfinite(cell) else None
    match = _NUMBER.fullmatch(plain(cell))
    if not match:
        return math.nan if is_blank(cell) else None
    digits = match["digits"].replace(" ", "").replace("'", "")
    if _OPPOSITE[decimal] in digits:
        if not _GROUPED[decimal].fullmatch(digits):
            return None
        digits = digits.replace(_OPPOSITE[decimal], "")
    if digits.count(decimal) > 1:
        return None
    value = float(f"{match['sign']}{digits.replace(',', '.')}e{match['exponent'] or 0}")
    return value if math.isfinite(value) else None
