"""Columns of time and signal: bare, as ChemStation writes them, or in a LabSolutions export."""

import csv
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from virtuallab.base.errors import InputError
from virtuallab.records.model import Trace

from .axis import even_trace, seconds_in

Line = tuple[int, str]
MAX_HEADER_LINES, MAX_LINE_LENGTH = 200, 20_000
_SECTION = re.compile(r"\[(?:LC )?Chromatogram ?\((.+)\)\]")
# The comma comes last, because beside any other separator it marks decimals.
_SEPARATORS = ("\t", ";", "|", " ", ",")
_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?")


def read_text(name: str, text: str, channel: str | None, unit_s: float | None, notes: list[str]) -> Trace:
    lines = _lines(text)
    if lines and lines[0][1].startswith("[Header]"):
        return _lab_solutions(name, lines, channel, unit_s, notes)
    return _columns(name, lines, channel, unit_s, notes)


def text_channels(name: str, text: str) -> list[str]:
    lines = _lines(text)
    if lines and lines[0][1].startswith("[Header]"):
        return [found[1] for _, line in lines if (found := _SECTION.match(line))]
    return _layout(name, lines)[2][1:]


def _lines(text: str) -> list[Line]:
    numbered = enumerate(text.replace("−", "-").replace("\xa0", " ").splitlines(), 1)
    return [(n, line) for n, line in numbered if line.strip(' \t,;"')]


def _choose(name: str, channels: Sequence[str], channel: str | None, notes: list[str]) -> int:
    listed = ", ".join(channels[:12])
    if channel is None:
        if len(channels) > 1:
            notes.append(f"Read the first of the channels {listed}.")
        return 0
    if channel not in channels:
        raise InputError(f"{name}: no channel {channel!r}. Choose from {listed}.")
    return channels.index(channel)


def _lab_solutions(
    name: str, lines: list[Line], channel: str | None, unit_s: float | None, notes: list[str]
) -> Trace:
    starts = {found[1]: i for i, (_, line) in enumerate(lines) if (found := _SECTION.match(line))}
    if not starts:
        raise InputError(f"{name}: holds no chromatogram. It is cut short, or was exported without one.")
    first = list(starts.values())[_choose(name, list(starts), channel, notes)] + 1
    last = next((i for i in range(first, len(lines)) if lines[i][1].startswith("[")), len(lines))
    section = lines[first:last]
    facts = dict(re.findall(r"^([^\t,;\n]+)[\t,;](.*)$", "\n".join(line for _, line in section[:20]), re.M))
    trace = _columns(name, section, None, unit_s, notes)
    rows = sum(line.lstrip("-")[:1].isdigit() for _, line in section)
    if facts.get("# of Points", "").strip() != str(rows):
        raise InputError(
            f'{name}: {rows} points, not the "# of Points" stated. Wait for it, or export it again.'
        )
    factor = facts.get("Intensity Multiplier", "1").strip()
    if not _NUMBER.fullmatch(factor) or not 1e-12 < _number(factor) < 1e6:
        raise InputError(f"{name}: {factor!r:.30} is no Intensity Multiplier. Export the file again.")
    values = trace.values * np.float32(_number(factor))
    return replace(trace, values=values, unit=facts.get("Intensity Units", "").strip())


def _cells(line: str, separator: str) -> list[str]:
    line = line[:MAX_LINE_LENGTH]
    if '"' in line:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    else:
        cells = line.split(None if separator == " " else separator)
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _number(cell: str) -> float:
    return float(cell.replace(",", "."))


def _first_row(name: str, lines: list[Line]) -> tuple[int, str]:
    for index, (_, line) in enumerate(lines[:MAX_HEADER_LINES]):
        for separator in (",",) if re.search(r'[\d"] *, ', line) else _SEPARATORS:
            cells = _cells(line, separator)
            if len(cells) > 1 and all(map(_NUMBER.fullmatch, cells[:2])):
                return index, separator
    raise InputError(
        f"{name}: no columns of time and signal. Export the chromatogram as AIA/ANDI, CSV or two-column text."
    )


def _layout(name: str, lines: list[Line]) -> tuple[int, str, list[str]]:
    """The first row of numbers, the separator and the headings."""
    first, separator = _first_row(name, lines)
    width = len(_cells(lines[first][1], separator))
    heading = next(
        (line for _, line in lines[:first][::-1] if line[0] != "#" or seconds_in(line)), ""
    ).lstrip("# ")
    headings = _cells(re.sub(r" +(?=[(\[])", "", heading), separator)
    if len(headings) != width:
        headings = [heading.split(separator)[0] if separator != " " else heading, *map(str, range(1, width))]
    if first > 1:
        # A spoilt first row must not pass for the headings, and hide the time unit above it.
        above, last = (_cells(line, separator) for _, line in lines[first - 2 : first])
        spoilt = any(map(_NUMBER.fullmatch, last)) and not seconds_in(last[0])
        if (
            spoilt
            and len(above) == width
            and re.search("(?i)time|tiempo|^t\\b", above[0])
            and not re.search(r"^\d", above[1])
        ):
            raise InputError(
                f"{name}, line {lines[first - 1][0]}: a number is missing. Mend or remove the line."
            )
    return first, separator, headings


def _columns(
    name: str, lines: list[Line], channel: str | None, unit_s: float | None, notes: list[str]
) -> Trace:
    first, separator, headings = _layout(name, lines)
    width = len(headings)
    column = 1 + _choose(name, headings[1:], channel, notes)
    rows = []
    for number, line in lines[first:]:
        if line.startswith("#"):
            continue
        cells = _cells(line, separator)
        if len(cells) != width or not (_NUMBER.fullmatch(cells[0]) and _NUMBER.fullmatch(cells[column])):
            cause = "The file may be cut short" if number == lines[-1][0] else "Mend or remove the line"
            raise InputError(
                f"{name}, line {number}: {line[:40]!r} is not a row of {width} numbers. {cause}."
            )
        rows.append((_number(cells[0]), _number(cells[column])))
    unit_s = seconds_in(headings[0]) or unit_s
    if unit_s is None:
        notes.append("The file names no time unit; minutes were taken.")
    unit = re.search(r"[(\[]([^()\[\]]{1,12})[)\]]$", headings[column])
    times, values = np.array(rows).T
    return even_trace(name, times * (unit_s or 60.0), values, unit[1] if unit else "")
