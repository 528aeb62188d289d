"""Points of one property against T and p, whether they come from a run or from anyone's table."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from virtuallab.analysis.composition import binary_fractions, table_fractions
from virtuallab.base.errors import InputError
from virtuallab.base.text import say
from virtuallab.formats.tables import ReadOptions, Table, read_table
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
NAMING_COLUMNS = ("sample", "muestra", "compound", "fluid", "solute", "component1", "component2")
COMPOSITION_PREFIXES = ("x_", "w_", "x(", "w(", "x ", "mole fraction", "mole_fraction", "mass_fraction")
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

    def __len__(self) -> int:
        return len(self.numbers)

    @property
    def independent_u(self) -> Array | None:
        if self.u is None:
            return None
        return np.sqrt(np.maximum(self.u**2 - sum(part**2 for part in self.common.values()), 0.0))

    def included(self) -> "Dataset":
        """Without the excluded points. This is what gets fitted."""
        keep = np.array([number not in self.excluded for number in self.numbers], dtype=bool)
        return replace(
            self,
            T_K=self.T_K[keep],
            p_MPa=self.p_MPa[keep],
            values=self.values[keep],
            numbers=tuple(number for number in self.numbers if number not in self.excluded),
            u=None if self.u is None else self.u[keep],
            common={source: part[keep] for source, part in self.common.items()},
            fractions={name: x[keep] for name, x in self.fractions.items()},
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
    if is_run(path) and not where:
        dataset = from_run(Run(path))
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
    if is_run(path):
        raise InputError(f"{path}: --where chooses rows of a table. In a run, exclude points instead.")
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
    keys = [key for key in results[0].extras if key.startswith("x_")]
    extras = {key[2:]: np.array([result.extras.get(key, np.nan) for result in results]) for key in keys}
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
        fractions=binary_fractions(extras),
    )


def mixed_columns(table: Table, *, compositions: bool = False) -> dict[str, list[str]]:
    """The columns that show the table to hold more than one sample, with their values."""
    found = {
        name: list(dict.fromkeys(labels))
        for name, labels in table.labels.items()
        if name.lower() in NAMING_COLUMNS
    }
    for name, values in table.columns.items():
        if compositions and name.lower().startswith(COMPOSITION_PREFIXES):
            continue
        if name.lower().startswith(COMPOSITION_PREFIXES) or name.lower() in ("x", "w", *NAMING_COLUMNS):
            found[name] = [f"{value:.12g}" for value in np.unique(values[~np.isnan(values)])]
    return {name: values for name, values in found.items() if len(values) > 1}


def from_table(table: Table, quantity: str | None = None, *, compositions: bool = False) -> Dataset:
    if quantity is None:
        present = [key for key in QUANTITIES if key in table.columns]
        if len(present) != 1:
            raise InputError(f"{table.source}: choose one quantity; it holds {listed(present)}.")
        (quantity,) = present
    table = table.require("T_K", "p_MPa", quantity)
    for name, values in mixed_columns(table, compositions=compositions).items():
        raise InputError(
            f"{table.source}: holds several samples, which one equation cannot fit. "
            f'Choose with --where "{name}=VALUE" from: {listed(values)}.'
        )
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
    )
