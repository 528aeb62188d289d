"""Tables of raw readings: a row for each reading, and a `point` column where several make one point."""

import json
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

import numpy as np

from virtuallab.base.errors import InputError
from virtuallab.formats.tables import ReadOptions, Table, read_table
from virtuallab.formats.tables.headers import folded
from virtuallab.formats.tables.numbers import plain
from virtuallab.formats.tables.table import listed
from virtuallab.records.model import Observation

POINT, KIND, FLUID, DECLARED = "point", "kind", "fluid", "declared"
NAMES_OF_FLUID = (FLUID, "sample", "liquid", "gas", "fluido", "muestra", "name")
SETTINGS, CHUNK = "Settings: ", 2000
"""Begins the comment lines in which an export carries its plan and its bench."""


@dataclass(frozen=True)
class RawColumn:
    """`names` is a pattern for other headers, in lower case. `units` give the factor to the key's unit."""

    key: str
    names: str
    units: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Rows:
    """What a table holds. An observation's kind is empty unless the table names it."""

    source: str
    observations: Sequence[Observation]
    notes: Sequence[str]
    settings: Mapping[str, Any]

    @property
    def fluids(self) -> list[str]:
        return list(dict.fromkeys(seen.declared[FLUID] for seen in self.observations))

    def require(self, seen: Observation, *keys: str) -> None:
        if missing := [key for key in keys if not seen.readings.get(key)]:
            raise InputError(
                f"{self.source}, row {seen.declared['row']}: there is no {listed(missing)}. Add it."
            )


@dataclass(frozen=True)
class Interpretation:
    observations: Sequence[Observation]
    plan: Mapping[str, Any]
    """At least the sample's name."""
    constants: Mapping[str, float] = field(default_factory=dict)
    remarks: Sequence[str] = ()


@dataclass(frozen=True)
class RawTable:
    """How a rig's readings are set out.

    `interpret` is also given the sample's name, if the user chose one.
    """

    columns: Sequence[RawColumn]
    layout: str
    interpret: Callable[[Rows, str | None], Interpretation]


def read_rows(path: Path, columns: Sequence[RawColumn], options: ReadOptions | None = None) -> Rows:
    table = read_table(path, options, raw=True).at_stated(options or ReadOptions())
    texts = {name.strip().lower(): labels for name, labels in table.labels.items()}
    numbers = dict(_canonical(table, name, columns) for name in table.columns)
    for name in table.labels:
        if _column_of(name, columns):
            bad = next(
                cell
                for cell in table.labels[name]
                if not re.fullmatch(r"[-+\d.,eE ]*", cell) or not cell.strip("-+.,eE ")
            )
            raise InputError(f'{path}, column "{name}": "{bad[:60]}" is not a number. Correct the cell.')
    blank = [""] * len(table)
    fluids = next((texts[name] for name in NAMES_OF_FLUID if name in texts), blank)
    points = (
        texts.get(POINT) or [f"{each:g}" if each == each else "" for each in numbers.pop(POINT, [])] or blank
    )
    groups: dict[object, list[int]] = {}
    for row, point in enumerate(points):
        groups.setdefault((point, fluids[row].strip()) if point else row, []).append(row)
    observations = []
    for rows in groups.values():
        first = rows[0]
        readings = {
            key: kept
            for key, column in numbers.items()
            if (kept := [float(x) for x in column[rows] if x == x])
        }
        declared = _unpacked(texts.get(DECLARED, blank)[first], f"{path}, row {first + 1}")
        flags = tuple(map(str, declared.pop("flags", ())))
        declared = {FLUID: fluids[first].strip()} | declared | {"row": first + 1}
        observations.append(
            Observation(texts.get(KIND, blank)[first].strip().lower(), readings, declared, flags=flags)
        )
    packed = "".join(
        note.removeprefix(SETTINGS).rstrip(",;\t ") for note in table.notes if note.startswith(SETTINGS)
    )
    notes = [note for note in table.notes if not note.startswith(SETTINGS)]
    return Rows(str(path), observations, notes, _unpacked(packed, str(path)))


def packed(data: Mapping[str, Any]) -> str:
    """With nothing in it that a spreadsheet would split a cell at, or take for a formula."""
    return quote(json.dumps(data, separators=(",", ":")), safe="{}[]:") if data else ""


def _unpacked(text: str, place: str) -> dict[str, Any]:
    try:
        data = json.loads(unquote(text)) if text else {}
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        raise InputError(
            f"{place}: the settings that the export wrote there are damaged. Export the run again."
        )
    return data


def _column_of(header: str, columns: Sequence[RawColumn]) -> tuple[RawColumn, str] | None:
    """With the unit as it is written."""
    text = folded(plain(header).replace("μ", "u")).strip()
    for column in columns:
        if match := re.fullmatch(rf"(?:{column.names})(?:\s*[_/(\[ ,]\s*(.*?)\s*[)\]]?)?", text):
            return column, (match[1] or "").strip("([ ")
    return None


def _canonical(table: Table, header: str, columns: Sequence[RawColumn]) -> tuple[str, Any]:
    values = table.columns[header]
    if np.isinf(values).any():
        raise InputError(f'{table.source}, column "{header}": holds an infinite number.')
    if header.lower() == POINT:
        return POINT, values
    own = header in ("T_K", "p_MPa", *(column.key for column in columns)) or any(
        note.startswith(SETTINGS) for note in table.notes
    )
    if own or not (found := _column_of(header, columns)):
        return header, values
    column, unit = found
    factor = column.units.get(unit, math.nan) if column.units else 1.0
    if math.isnan(factor):
        raise InputError(
            f'{table.source}, column "{header}": '
            f"its unit is {'not one of' if unit else 'missing; give one of'} "
            f"{listed(column.units)}. The header {column.key} will do."
        )
    return column.key, values * factor
