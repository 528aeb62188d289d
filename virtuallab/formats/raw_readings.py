"""Reads a table of a rig's raw readings into observations, from which results can be calculated.

The table has a row for each reading. Rows with the same ``point`` and the same fluid make one observation.
A row without a ``point`` is an observation of its own.
"""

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
"""The prefix of the comment lines that hold an export's plan and bench, and the most characters after it."""


@dataclass(frozen=True)
class RawColumn:
    """A column of readings that a rig expects, and the headers under which it is recognised."""

    key: str
    """The name of the reading, which includes its unit."""
    names: str
    """A regular expression for other headers that mean this column, in lower case."""
    units: Mapping[str, float] = field(default_factory=dict)
    """For each unit that a header may give, the factor that converts to the unit of `key`."""


@dataclass(frozen=True)
class RawReadings:
    """The content of a table of raw readings. An observation's kind is empty unless the table gives it."""

    source: str
    observations: Sequence[Observation]
    notes: Sequence[str]
    settings: Mapping[str, Any]
    """The plan and bench that the table carries if Virtual Lab exported it, or else nothing."""

    @property
    def fluids(self) -> list[str]:
        """The names of the fluids in the table, each once, in the order in which they appear."""
        return list(dict.fromkeys(seen.declared[FLUID] for seen in self.observations))

    def require(self, seen: Observation, *keys: str) -> None:
        """Raise InputError, naming the row, unless the observation has readings for all of `keys`."""
        if missing := [key for key in keys if not seen.readings.get(key)]:
            raise InputError(
                f"{self.source}, row {seen.declared['row']}: there is no {listed(missing)}. Add it."
            )


@dataclass(frozen=True)
class Interpretation:
    """What a rig makes of a table: its observations, any constants found in it, and remarks for the user."""

    observations: Sequence[Observation]
    plan: Mapping[str, Any]
    """The keys of a plan that follow from the table. They include at least the sample's name."""
    constants: Mapping[str, float] = field(default_factory=dict)
    remarks: Sequence[str] = ()


@dataclass(frozen=True)
class RawTable:
    """A rig's description of its table of raw readings."""

    columns: Sequence[RawColumn]
    layout: str
    """What the table must hold, in words, for error messages."""
    interpret: Callable[[RawReadings, str | None], Interpretation]
    """The function that interprets the rows. It also gets the sample's name, if the user chose one."""


def read_rows(path: Path, columns: Sequence[RawColumn], options: ReadOptions | None = None) -> RawReadings:
    """Read a table of raw readings, convert the rig's `columns` to their units, and group rows by point.

    Raises InputError if the table is unreadable or ambiguous.
    """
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
    return RawReadings(str(path), observations, notes, _unpacked(packed, str(path)))


def packed(data: Mapping[str, Any]) -> str:
    """Encode data as URL-quoted JSON, which a spreadsheet neither splits nor takes for a formula."""
    return quote(json.dumps(data, separators=(",", ":")), safe="{}[]:") if data else ""


def _unpacked(text: str, place: str) -> dict[str, Any]:
    """Decode the text that `packed` wrote. `place` says where it stands, for the error message."""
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
    """Return the expected column that a header means and the unit written in it, or None."""
    text = folded(plain(header).replace("μ", "u")).strip()
    for column in columns:
        if match := re.fullmatch(rf"(?:{column.names})(?:\s*[_/(\[ ,]\s*(.*?)\s*[)\]]?)?", text):
            return column, (match[1] or "").strip("([ ")
    return None


def _canonical(table: Table, header: str, columns: Sequence[RawColumn]) -> tuple[str, Any]:
    """Return the key of a column, and its values converted to the unit of that key."""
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
