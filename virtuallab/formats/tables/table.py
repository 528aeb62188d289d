"""A table as it was understood."""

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


@dataclass(frozen=True)
class ColumnInfo:
    """One line of a preview. `unit` is the file's unit; it is empty when nothing was converted."""

    header: str
    key: str
    unit: str


@dataclass(frozen=True)
class Table:
    """Numeric `columns` (NaN where blank) and text `labels`, all of one length."""

    source: str
    columns: dict[str, NDArray[np.float64]]
    labels: dict[str, list[str]] = field(default_factory=dict)
    understood: list[ColumnInfo] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    """Where each row stands in the file, if that has lines."""
    chemicals: tuple[Chemical, ...] = ()
    phase: str = ""
    saturated: bool = False
    """On the coexistence curve. A pressure that is not given is then nought."""
    stated: tuple[float | None, float | str | None] | None = None
    """What `at_stated` has taken in already."""

    def __len__(self) -> int:
        lengths = [*map(len, self.columns.values()), *map(len, self.labels.values())]
        return lengths[0] if lengths else 0

    def at_stated(self, options: ReadOptions) -> "Table":
        """With the temperature or the pressure that the user says all rows share."""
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
        """The rows in which `column` equals `value`, as text or as a number in canonical units."""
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
        """The rows in which every one of `keys` has a value."""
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
        return replace(
            self,
            columns={key: values[keep] for key, values in self.columns.items()},
            labels={key: list(compress(texts, keep)) for key, texts in self.labels.items()},
            lines=list(compress(self.lines, keep)),
        )


def listed(names: Iterable[str], most: int = 60) -> str:
    """Distinct names for a message."""
    distinct = dict.fromkeys(names)
    more = f" and {len(distinct) - most} more" if len(distinct) > most else ""
    return (", ".join(islice(distinct, most)) or "(none)") + more
