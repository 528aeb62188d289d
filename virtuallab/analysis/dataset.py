"""Points of one property against T and p, whether they come from a run or from anyone's table."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import compress
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from virtuallab.analysis.composition import binary_fractions, composition_label, table_fractions
from virtuallab.base.errors import InputError
from virtuallab.base.text import say
from virtuallab.formats.tables import ReadOptions, Table, read_table
from virtuallab.formats.tables.splitting import FILLING, NAMING_COLUMNS, require_one_sample
from virtuallab.formats.tables.table import listed
from virtuallab.records.model import Quantity
from virtuallab.records.run import Run

Array = NDArray[np.float64]

QUANTITIES = {
    quantity.key: quantity
    for quantity in (
        Quantity("rho_kg_m3", say("Density"), "ρ", "kg/m³"),
        Quantity("eta_mPa_s", say("Viscosity"), "η", "mPa·s"),
        Quantity("cp_kJ_kg_K", say("Heat capacity"), "cₚ", "kJ/(kg·K)"),
        Quantity("y", say("Solubility"), "y", "mol/mol"),
    )
}
COMPOSITION_COLUMN = re.compile(rf"(?:U_)?[wx]_.|{FILLING}$")
EXCLUDED = "excluded: "
"""Begins the flag by which an export marks an excluded point."""


@dataclass(frozen=True, eq=False)
class Dataset:
    source: str
    sample: str
    quantity: Quantity
    T_K: Array
    p_MPa: Array
    values: Array
    numbers: tuple[int, ...]
    """The point numbers of a run, or the rows of a table counted from 1."""
    u: Array | None = None
    """Standard uncertainties, where every point has one."""
    common: Mapping[str, Array] = field(default_factory=dict)
    """The parts of `u` that err together: for each source, its signed contribution at every point."""
    excluded: Mapping[int, str] = field(default_factory=dict)
    """Reasons, by number."""
    simulated: bool = False
    notes: tuple[str, ...] = ()
    fractions: Mapping[str, Array] = field(default_factory=dict)
    """Both mole fractions of a binary mixture at every point, by component. Empty for anything else."""
    composition: Mapping[str, Array] = field(default_factory=dict)
    """The columns ``w_NAME``, ``x_NAME``, their ``U_…`` and ``filling``, as far as there are any."""

    def __len__(self) -> int:
        return len(self.numbers)

    @property
    def independent_u(self) -> Array | None:
        if self.u is None:
            return None
        return np.sqrt(np.maximum(self.u**2 - sum(part**2 for part in self.common.values()), 0.0))

    def included(self) -> "Dataset":
        """Without the excluded points. This is what gets fitted."""
        return self.rows(np.array([number not in self.excluded for number in self.numbers], dtype=bool))

    def parts(self) -> list["Dataset"]:
        """One data set for each composition of a series."""
        if FILLING not in self.composition:
            return [self]
        parts = [
            self.rows(self.composition[FILLING] == number) for number in np.unique(self.composition[FILLING])
        ]
        return (
            [replace(part, sample=f"{self.sample} ({part.composition_label})") for part in parts]
            if len(parts) > 1
            else parts
        )

    @property
    def composition_label(self) -> str:
        return composition_label({key: float(column.mean()) for key, column in self.composition.items()})

    def where(self, column: str, value: str) -> "Dataset":
        """The composition of a series that is nearest to the value, if it is near."""
        if column not in self.composition:
            known = listed(key for key in self.composition if not key.startswith("U_"))
            raise InputError(
                f"{self.source}: in a run, --where chooses a composition by one of: {known}. Exclude other "
                "points."
            )
        means = {float(part.composition[column].mean()): part for part in self.parts()}
        with suppress(ValueError):
            nearest = min(means, key=lambda mean: abs(mean - float(value)))
            if abs(nearest - float(value)) <= min(0.005, 0.2 * nearest):
                return means[nearest]
        raise InputError(
            f"{self.source}: no point has {column} = {value}. Choose from: "
            f"{listed(f'{mean:.4g}' for mean in means)}."
        )

    def rows(self, keep: NDArray[np.bool_]) -> "Dataset":
        return replace(
            self,
            T_K=self.T_K[keep],
            p_MPa=self.p_MPa[keep],
            values=self.values[keep],
            numbers=tuple(compress(self.numbers, keep)),
            u=None if self.u is None else self.u[keep],
            common={source: part[keep] for source, part in self.common.items()},
            fractions={name: x[keep] for name, x in self.fractions.items()},
            composition={name: column[keep] for name, column in self.composition.items()},
        )

    def excluding(self, number: int, reason: str | None) -> "Dataset":
        """With one more point excluded, or with None taken back in. The file is not touched."""
        others = {each: why for each, why in self.excluded.items() if each != number}
        return replace(self, excluded=others if reason is None else {**others, number: reason})


def load_dataset(
    path: str | Path,
    quantity: str | None = None,
    *,
    where: Mapping[str, str] | None = None,
    data_set: int | None = None,
    options: ReadOptions | None = None,
    compositions: bool = False,
) -> Dataset:
    """Read a run, a table or ThermoML. `quantity` is a column's key; it is needed if there are several.

    `compositions` admits several compositions of one binary mixture.
    """
    path = Path(path)
    if is_run(path):
        dataset = from_run(Run(path))
        for column, value in (where or {}).items():
            dataset = dataset.where(column, value)
        if quantity not in (None, dataset.quantity.key):
            raise InputError(f"{path}: holds {dataset.quantity.key}, not {quantity}. Choose another model.")
        return dataset
    table = load_table(path, quantity, data_set, options)
    for column, value in (where or {}).items():
        table = table.where(column, value)
    return from_table(table, quantity, compositions=compositions)


def is_run(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(15) == b"SQLite format 3"
    except OSError:
        return path.suffix.lower() == ".vlab"


def load_table(
    path: Path, quantity: str | None = None, data_set: int | None = None, options: ReadOptions | None = None
) -> Table:
    if path.suffix.lower() != ".xml":
        if data_set not in (None, 1):
            raise InputError(
                f"{path}: --set chooses among the data sets of a ThermoML file, and this is a table."
            )
        return read_table(path, options)
    from virtuallab.formats.thermoml import read_thermoml

    sets = dict(enumerate(read_thermoml(path), 1))
    fitting = [
        n for n, table in sets.items() if table.columns.keys() & ({quantity} if quantity else QUANTITIES)
    ]
    if data_set in sets or (data_set is None and len(fitting) == 1):
        return sets[data_set or fitting[0]]
    menu = "".join(f"\n  {n}: {table.notes[0]}" for n, table in sets.items())
    if data_set is None and not fitting:
        raise InputError(f"{path}: none of its data sets holds {quantity or listed(QUANTITIES)}:{menu}")
    raise InputError(f"{path}: choose one of its data sets with --set N:{menu}")


def from_run(run: Run) -> Dataset:
    points = run.points
    results = [point.result for point in points if point.result]
    if not results:
        raise InputError(f"{run.path}: holds no result yet.")
    lines = [{line.source: line.contribution for line in result.budget if line.common} for result in results]
    sources = dict.fromkeys(source for each in lines for source in each)
    keys = dict.fromkeys(key for result in results for key in result.extras if COMPOSITION_COLUMN.match(key))
    extras = {key: np.array([result.extras.get(key, np.nan) for result in results]) for key in keys}
    return Dataset(
        str(run.path),
        run.sample,
        QUANTITIES[run.quantity.key],
        np.array([point.T_K for point in points]),
        np.array([point.p_MPa for point in points]),
        np.array([result.value for result in results]),
        tuple(point.number for point in points),
        np.array([result.U / 2 for result in results]),
        {source: np.array([each.get(source, 0.0) for each in lines]) for source in sources},
        run.exclusions,
        run.simulated,
        tuple(dict.fromkeys(flag for point in points for flag in point.flags if flag not in point.doubts)),
        fractions=binary_fractions({key[2:]: x for key, x in extras.items() if key.startswith("x_")}),
        composition=extras,
    )


def from_table(table: Table, quantity: str | None = None, *, compositions: bool = False) -> Dataset:
    if quantity is None:
        present = [key for key in QUANTITIES if key in table.columns]
        if len(present) != 1:
            raise InputError(f"{table.source}: choose one quantity; it holds {listed(present)}.")
        (quantity,) = present
    table = table.require("T_K", "p_MPa", quantity)
    how = 'with --where "{name}=VALUE"'
    require_one_sample(table, "which one equation cannot fit", how, compositions=compositions)
    names = [labels[0] for name, labels in table.labels.items() if name.lower() in NAMING_COLUMNS]
    names += [note.partition("Sample: ")[2] for note in table.notes if "Sample: " in note]
    fractions = table_fractions(table)
    if compositions and fractions and "sample" not in table.labels:
        names = [note.partition("Sample: ")[2] for note in table.notes if "Sample: " in note]
        names.append(" + ".join(fractions))
    U = table.columns.get(f"U_{quantity}")
    flags = enumerate(table.labels.get("flags", []), 1)
    return Dataset(
        table.source,
        names[0] if names else Path(table.source).stem,
        QUANTITIES[quantity],
        table.columns["T_K"],
        table.columns["p_MPa"],
        table.columns[quantity],
        tuple(range(1, len(table) + 1)),
        U / 2 if U is not None and bool(np.all(U > 0)) else None,
        excluded={row: text.partition(EXCLUDED)[2] for row, text in flags if EXCLUDED in text},
        simulated=any("SIMULATED" in note for note in table.notes),
        notes=tuple(table.notes),
        fractions=fractions,
        composition={key: column for key, column in table.columns.items() if COMPOSITION_COLUMN.match(key)},
    )
