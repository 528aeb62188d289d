"""Numbers as people write them, and which mark is the decimal one."""

import math
import re
import unicodedata
from collections.abc import Iterable

from virtuallab.base.errors import InputError

from .options import NeedsAnswer
from .sheet import Cell, Sheet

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
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
_OPPOSITE = {".": ",", ",": "."}


def plain(text: str) -> str:
    """Text with one spelling for minus signs, spaces, dots and powers."""
    if text.isascii():
        return text
    text = re.sub("[ᵃᵇᶜᵈᵉ]", "†", text.translate(_SIGNS))
    text = re.sub("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", text)
    return unicodedata.normalize("NFKC", text).translate(_SIGNS).strip()


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and plain(cell).lower() in _BLANKS


def is_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or _NUMBER.fullmatch(plain(cell)) is not None


def split_number(cell: Cell) -> tuple[Cell, str] | None:
    """The number that a cell starts with, and the text after it."""
    if not isinstance(cell, str):
        return cell, ""
    text = plain(cell)
    match = _NUMBER.match(text)
    return (match[0], text[match.end() :].strip()) if match else None


def decimal_mark(sheet: Sheet, cells: Iterable[tuple[int, Cell]]) -> str:
    """The mark that the numbers prove. Cells such as 1,234 prove nothing."""
    proven: dict[str, tuple[int, str]] = {}
    doubtful: dict[str, tuple[int, str]] = {}
    grouped = False
    for line, cell in cells:
        if not isinstance(cell, str) or not (match := _NUMBER.fullmatch(plain(cell))):
            continue
        digits = match["digits"]
        marks = digits.count(".") + digits.count(",")
        if marks == 1:
            unclear = not match["exponent"] and _EITHER.fullmatch(digits)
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
    """The cell's value: NaN when it is blank, None when it is no finite number with this decimal mark."""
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
