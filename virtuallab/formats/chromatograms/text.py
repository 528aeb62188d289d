"""Reads chromatograms from text files.

These are plain columns of time and signal, or the exports of ChemStation, Chromeleon, LabSolutions and
EZStart.
"""

import csv
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError
from virtuallab.formats.tables.numbers import to_float
from virtuallab.records.model import Trace

from .axis import even_trace, seconds_in

Line = tuple[int, str]
MAX_HEADER_LINES, MAX_LINE_LENGTH = 200, 20_000
_SECTION = re.compile(r"\[(?:LC )?Chromatogram ?\((.+)\)\]")
# The comma comes last, because beside any other separator it marks decimals.
_SEPARATORS = ("\t", ";", "|", " ", ",")
_NUMBER = re.compile(r"[+-]?(\d{1,3}([.,' ]\d{3})+([.,]\d*)?|\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?")
_TIME = re.compile(
    r"(?i)(?<![a-z])(?:time|tiempo|zeit|temps|rt)(?![a-z])|^t\b|^(?:min(?:ute)?s?|sec(?:ond)?s?)$"
)
_NO_SIGNAL = re.compile(r"(?i)(?:step|paso|schritt|index|points?|no\.?|n)(?![a-z])|#")
_EZCHROM = ("Sampling Rate", "Total Data Points", "Y Axis Title", "Y Axis Multiplier")


def read_text(name: str, text: str, channel: str | None, unit_s: float | None, notes: list[str]) -> Trace:
    """Return one `channel` (by default the first) of the text of the file `name` as a trace.

    `unit_s` is the time unit in seconds to use if the file names none; without it, minutes are assumed.
    Assumptions are appended to `notes`. Raises InputError if the text is not a complete chromatogram.
    """
    lines = _lines(text)
    if lines and lines[0][1].startswith("[Header]"):
        return _lab_solutions(name, lines, channel, unit_s, notes)
    if facts := _ezchrom_facts(lines):
        return _ezchrom(name, lines, facts, channel, notes)
    return _columns(name, lines, channel, unit_s, notes)


def text_channels(name: str, text: str) -> list[str]:
    """Return the names of the channels in the text of the file `name`."""
    lines = _lines(text)
    if lines and lines[0][1].startswith("[Header]"):
        return [found[1] for _, line in lines if (found := _SECTION.match(line))]
    if facts := _ezchrom_facts(lines):
        return [str(number) for number, _ in enumerate(facts["Y Axis Title"], 1)]
    return list(_time_and_signal_columns(_layout(name, lines)[2])[1])


def _lines(text: str) -> list[Line]:
    numbered = enumerate(text.replace("−", "-").replace("\xa0", " ").splitlines(), 1)
    return [(n, line) for n, line in numbered if line.strip(' \t,;"')]


def _choose(name: str, channels: Sequence[str], channel: str | None, notes: list[str]) -> int:
    """Return the index of `channel`, ignoring spaces, or of the first channel if it is None."""
    listed = ", ".join(channels[:12])
    if channel is None:
        if len(channels) > 1:
            notes.append(f"Read the first of the channels {listed}.")
        return 0
    squeezed = ["".join(each.split()) for each in channels]
    if "".join(channel.split()) not in squeezed:
        raise InputError(f"{name}: no channel {channel!r}. Choose from {listed}.")
    return squeezed.index("".join(channel.split()))


def _lab_solutions(
    name: str, lines: list[Line], channel: str | None, unit_s: float | None, notes: list[str]
) -> Trace:
    """Read one channel of a LabSolutions export, which has a section for each channel."""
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


def _ezchrom_facts(lines: list[Line]) -> dict[str, list[str]]:
    """Return the header fields of an EZStart or EZChrom export, or nothing for any other text.

    Each field has one value for each channel. The signals follow the header, one channel after another.
    """
    facts = {}
    for _, line in lines[:40]:
        if found := re.match(r'"?([A-Za-z ]+):"?([\t;,| ])(.*)', line):
            facts[found[1]] = _cells(found[3], found[2])
    return facts if all(facts.get(key) for key in _EZCHROM) else {}


def _ezchrom(
    name: str, lines: list[Line], facts: dict[str, list[str]], channel: str | None, notes: list[str]
) -> Trace:
    titles = facts["Y Axis Title"]
    at = _choose(name, [str(number) for number, _ in enumerate(titles, 1)], channel, notes)
    stated = {key: [_number(cell) for cell in facts[key] if _NUMBER.fullmatch(cell)] for key in _EZCHROM}
    rates, counts, _, factors = stated.values()
    if not all(
        len(each) == len(titles) and all(0 < x < 1e12 for x in each) for each in (rates, counts, factors)
    ):
        raise InputError(f"{name}: each channel needs its {', '.join(_EZCHROM)}. Export the file again.")
    last = max(index for index, (_, line) in enumerate(lines[:40]) if ":" in line)
    cells = [(number, line.strip('\t;,| "')) for number, line in lines[last + 1 :]]
    if len(cells) != sum(counts):
        raise InputError(
            f"{name}: {len(cells)} points, not the {sum(counts):g} stated. Wait for it, or export it again."
        )
    first = round(sum(counts[:at]))
    (values,) = _numbers(
        name, [(number, [cell]) for number, cell in cells[first : first + round(counts[at])]]
    ).T
    # A title such as "25 µV" gives the size of a count.
    size, _, unit = titles[at].partition(" ") if re.match(r"\d{1,6} ", titles[at]) else ("1", "", titles[at])
    values *= factors[at] * float(size)
    return even_trace(name, np.arange(len(values)) / rates[at], values, re.sub("(?i)volts?$", "V", unit))


def _numbers(name: str, rows: list[tuple[int, list[str]]]) -> NDArray[np.float64]:
    """Convert rows of cells to an array.

    A point or comma separates thousands only if other cells prove the other one to be the decimal mark.
    """
    cells = [cell for _, row in rows for cell in row]
    proofs = {
        mark: re.compile(rf"(?:^[+-]?0|\d{{4}}|[{other}]\d{{3}})[{mark}]\d|[{mark}](?!\d{{3}}(?!\d))\d")
        for mark, other in (".,", ",.")
    }
    proven = [mark for mark, proof in proofs.items() if any(map(proof.search, cells))]
    values = [
        to_float(cell, proven[0] if len(proven) == 1 else "," if "," in cell else ".") for cell in cells
    ]
    for index in (index for index, value in enumerate(values) if value is None or value != value):
        line = rows[index // len(rows[0][1])][0]
        raise InputError(
            f"{name}, line {line}: {cells[index][:40]!r} is not a number. Mend or remove the line."
        )
    return np.array(values, dtype=np.float64).reshape(len(rows), -1)


def _time_and_signal_columns(headings: list[str]) -> tuple[int, dict[str, int]]:
    """Return the index of the time column, and the index of each signal column by its heading."""
    time = next((at for at, heading in enumerate(headings) if _TIME.search(heading)), 0)
    others = {heading: at for at, heading in enumerate(headings) if at != time}
    return time, {heading: at for heading, at in others.items() if not _NO_SIGNAL.match(heading)} or others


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
    return to_float(cell, "," if cell.rfind(",") > cell.rfind(".") else ".") or 0.0


def _first_row(name: str, lines: list[Line]) -> tuple[int, str]:
    """Return the index of the first line of numbers, and its separator."""
    for index, (_, line) in enumerate(lines[:MAX_HEADER_LINES]):
        for separator in (",",) if re.search(r'[\d"] *, ', line) else _SEPARATORS:
            cells = _cells(line, separator)
            # Chromeleon has no step before its first point.
            if (
                len(cells) > 1
                and all(map(_NUMBER.fullmatch, [cell for cell in cells if cell != "n.a."][:2]))
                and cells.count("n.a.") < len(cells) - 1
            ):
                return index, separator
    raise InputError(
        f"{name}: no columns of time and signal. Export the chromatogram as AIA/ANDI, CSV or two-column text."
    )


def _layout(name: str, lines: list[Line]) -> tuple[int, str, list[str]]:
    """Return the index of the first line of numbers, the separator and the headings."""
    first, separator = _first_row(name, lines)
    width = len(_cells(lines[first][1], separator))
    heading = next(
        (line for _, line in lines[:first][::-1] if line[0] != "#" or seconds_in(line)), ""
    ).lstrip("# ")
    headings = _cells(re.sub(r" +(?=[(\[])", "", heading) if separator == " " else heading, separator)
    if len(headings) != width:
        headings = [heading.split(separator)[0] if separator != " " else heading, *map(str, range(1, width))]
    if first > 1:
        # A damaged first row must not be taken for the headings, which would hide the time unit above it.
        above, last = (_cells(line, separator) for _, line in lines[first - 2 : first])
        damaged = any(map(_NUMBER.fullmatch, last)) and not seconds_in(last[0])
        if (
            damaged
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
    """Read one channel from columns of time and signals."""
    first, separator, headings = _layout(name, lines)
    width = len(headings)
    time, signals = _time_and_signal_columns(headings)
    column = list(signals.values())[_choose(name, list(signals), channel, notes)]
    rows = []
    for number, line in lines[first:]:
        if line.startswith("#"):
            continue
        cells = _cells(line, separator)
        if len(cells) != width or not (_NUMBER.fullmatch(cells[time]) and _NUMBER.fullmatch(cells[column])):
            cause = "The file may be cut short" if number == lines[-1][0] else "Mend or remove the line"
            raise InputError(
                f"{name}, line {number}: {line[:40]!r} is not a row of {width} numbers. {cause}."
            )
        rows.append((number, [cells[time], cells[column]]))
    times, values = _numbers(name, rows).T
    if width == 2 and not _TIME.search(headings[time]) and _rises_evenly(values) and not _rises_evenly(times):
        times, values, time, column = values, times, column, time
        notes.append("Only the second column rises evenly, so it was taken for the time.")
    unit_s = seconds_in(headings[time]) or unit_s
    if unit_s is None:
        notes.append("The file names no time unit; minutes were taken.")
    unit = re.search(r"[(\[]([^()\[\]]{1,12})[)\]]$", headings[column])
    return even_trace(name, times * (unit_s or 60.0), values, unit[1] if unit else "")


def _rises_evenly(values: NDArray[np.float64]) -> bool:
    """Return whether the values rise in roughly equal steps, as times do."""
    steps = np.diff(values)
    return len(steps) > 0 and bool(steps.min() > 0 and steps.max() < 3 * steps.min())
