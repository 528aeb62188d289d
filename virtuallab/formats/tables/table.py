"""The `Table` that results from reading a file, with methods that select its rows."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import compress, islice

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError
from virtuallab.records.model import Chemical

from .options import SATURATION, NeedsAnswer, Option, ReadOptions

STATES: dict[str, Option] = {"T_K": "temperature", "p_MPa": "pressure"}
"""The key of each state variable, with the option of `ReadOptions` that gives it for all rows."""


@dataclass(frozen=True)
class ColumnInfo:
    """How one column was understood: its header in the file, its key in the table, and the file's unit.

    The unit is empty if the column was not converted.
    """

    header: str
    key: str
    unit: str


@dataclass(frozen=True)
class Table:
    """A table of numeric `columns` (NaN where blank) and text `labels`, all of the same length.

    A recognised quantity is stored under its key, such as ``T_K``, in the unit of that key. The methods do
    not change the table, but return a new one.
    """

    source: str
    """The name of the file, for messages."""
    columns: dict[str, NDArray[np.float64]]
    labels: dict[str, list[str]] = field(default_factory=dict)
    understood: list[ColumnInfo] = field(default_factory=list)
    """How each of the file's columns was understood, for a preview."""
    notes: list[str] = field(default_factory=list)
    """The file's titles and comments, and remarks on what was assumed or skipped."""
    lines: list[int] = field(default_factory=list)
    """The line of the file on which each row stands, if the format has lines."""
    chemicals: tuple[Chemical, ...] = ()
    phase: str = ""
    """The phase of all rows, if the file states one."""
    saturated: bool = False
    """Whether the states lie on the coexistence curve. `at_stated` then sets a missing pressure to zero."""
    stated: tuple[float | None, float | str | None] | None = None
    """The temperature and pressure that `at_stated` has already applied."""

    def __len__(self) -> int:
        lengths = [*map(len, self.columns.values()), *map(len, self.labels.values())]
        return lengths[0] if lengths else 0

    def at_stated(self, options: ReadOptions) -> "Table":
        """Return the table with a column for the temperature or pressure that `options` gives for all rows.

        Raises InputError if the table has such a column already.
        """
        if self.stated == (options.temperature, options.pressure):
            return self
        saturated = self.saturated or options.pressure == SATURATION
        columns, notes = dict(self.columns), list(self.notes)
        for key, word in STATES.items():
            if isinstance(value := getattr(options, word), int | float):
                if key in columns:
                    raise InputError(
                        f"{self.source}: has a {word} of its own. Leave --{word} out; --where {key}=VALUE "
                        "chooses rows."
                    )
                columns[key] = np.full(len(self), float(value))
                notes.append(f"All rows are taken to be at {value:g} {key[2:]}, as you said.")
                saturated &= key != "p_MPa"
        if saturated:
            columns.setdefault("p_MPa", np.zeros(len(self)))
            notes.append("The states are saturated ones, so the temperature alone is a variable.")
        stated = options.temperature, options.pressure
        return replace(self, columns=columns, notes=notes, saturated=saturated, stated=stated)

    def where(self, column: str, value: str) -> "Table":
        """Return the rows in which `column` equals `value`, as text or as a number in canonical units.

        Raises InputError if there is no such column or row.
        """
        key = self._key(column)
        if key in self.labels:
            text = unicodedata.normalize("NFC", value).strip()
            keep = np.array([label == text for label in self.labels[key]], dtype=bool)
            present: Iterable[str] = (label or "(blank)" for label in self.labels[key])
        else:
            values = self.columns[key]
            try:
                wanted = float(value.replace("−", "-"))
            except ValueError:
                raise InputError(
                    f'{self.source}: column "{key}" holds numbers, and "{value}" is not one. '
                    "Write it with a decimal point and no unit."
                ) from None
            # The tolerance absorbs only the rounding of a unit conversion.
            keep = np.isclose(values, wanted, rtol=1e-11, atol=0)
            present = (f"{number:.12g}" for number in np.unique(values[~np.isnan(values)]))
        if not keep.any():
            raise InputError(f'{self.source}: no row has {key} = "{value}". Choose from: {listed(present)}.')
        return self.rows(keep)

    def require(self, *keys: str) -> "Table":
        """Return the rows that have a value in every one of these columns, with a note on any others.

        Raises InputError if a column is missing or no row is left. For a missing temperature or pressure the
        error is a NeedsAnswer.
        """
        keep = np.ones(len(self), dtype=bool)
        for key in keys:
            if key in self.columns:
                keep &= ~np.isnan(self.columns[key])
            elif key in self.labels:
                keep &= np.array([bool(label) for label in self.labels[key]], dtype=bool)
            else:
                problem = (
                    f"{self.source}: there is no column {key}; found {self._names()}. "
                    f'Rename the header, or name the column with --quantity "HEADER={key}".'
                )
                if key not in STATES:
                    raise InputError(problem)
                usual = ("0.101325", SATURATION) if key == "p_MPa" else ("298.15",)
                question = f"Or do all rows share one {STATES[key]}, in {key[2:]}?"
                raise NeedsAnswer(f"{problem} {question}", STATES[key], usual)
        if not keep.any():
            raise InputError(f"{self.source}: no row has all of {listed(keys)}. Fill in the blank cells.")
        if keep.all():
            return self
        note = f"{np.count_nonzero(~keep)} of {len(self)} rows left out: they lack one of {listed(keys)}."
        return replace(self.rows(keep), notes=[*self.notes, note])

    def _key(self, column: str) -> str:
        keys = [*self.columns, *self.labels]
        if column in keys:
            return column
        alike = [key for key in keys if key.casefold() == column.strip().casefold()]
        if len(alike) != 1:
            raise InputError(f'{self.source}: there is no column "{column}". Choose from: {self._names()}.')
        return alike[0]

    def _names(self) -> str:
        return listed([*self.columns, *self.labels])

    def rows(self, keep: NDArray[np.bool_]) -> "Table":
        """Return the rows for which the mask `keep` is true."""
        return replace(
            self,
            columns={key: values[keep] for key, values in self.columns.items()},
            labels={key: list(compress(texts, keep)) for key, texts in self.labels.items()},
            lines=list(compress(self.lines, keep)),
        )


def listed(names: Iterable[str], most: int = 60) -> str:
    """Join the distinct names with commas for a message, showing no more than `most` of them."""
    distinct = dict.fromkeys(names)
    more = f" and {len(distinct) - most} more" if len(distinct) > most else ""
    return (", ".join(islice(distinct, most)) or "(none)") + more
