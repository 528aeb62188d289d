"""Loads a `Dataset` from a run, a table or a ThermoML file.

`virtuallab.formats` parses the files. This module chooses the quantity, the sample and the phase, and works
out the composition.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from physics.fluids.pure import PureFluid
from virtuallab.analysis.composition import (
    binary_fractions,
    composition_of,
    is_gas_mixture,
    mean_molar_mass,
    mole_fractions,
    with_molar_masses,
)
from virtuallab.analysis.dataset import EXCESSES, EXCLUDED, QUANTITIES, Array, Dataset
from virtuallab.base.errors import InputError
from virtuallab.formats.tables import ReadOptions, Table, read_table
from virtuallab.formats.tables.derived import offers, with_column
from virtuallab.formats.tables.options import SATURATION, number_in
from virtuallab.formats.tables.phases import FLUID, LIQUID, one_phase, phase_column
from virtuallab.formats.tables.quantities import RESULTS
from virtuallab.formats.tables.splitting import (
    FILLING,
    NAMING_COLUMNS,
    mixed_columns,
    require_one_sample,
    samples_in,
)
from virtuallab.formats.tables.table import listed
from virtuallab.records.model import Chemical
from virtuallab.records.run import Run
from virtuallab.samples.catalogue import built_in
from virtuallab.samples.chemicals import chemicals_of

Source = Dataset | Run | str | Path
QuantityChoice = str | Sequence[str] | None
"""The key of a quantity, or several keys of which the first that the file has is taken."""

THINNEST_LIQUID_KG_M3 = 350.0
"""A run with a density below this is not labelled as liquid."""
_COMPOSITION = re.compile(rf"(?:U_)?[wx]_.|{FILLING}$")
_HOW_TO_CHOOSE = 'with --where "{name}=VALUE"'


def load_dataset(
    path: str | Path,
    quantity: QuantityChoice = None,
    *,
    where: Mapping[str, str] | None = None,
    data_set: int | None = None,
    options: ReadOptions | None = None,
    compositions: bool = False,
    phase: str = LIQUID,
) -> Dataset:
    r"""Read the points of one quantity from a run, a table or a ThermoML file.

    Parameters
    ----------
    path : str or Path
        The file.
    quantity : str or sequence of str, optional
        The key of the quantity, such as ``rho_kg_m3``, ``eta_mPa_s``, ``cp_kJ_kg_K`` or ``y``. It is needed
        if the file holds several. Of a sequence, the first that the file has is taken.
    where : mapping of str to str, optional
        Keeps only the rows in which these columns have these values. In a run it chooses a composition.
    data_set : int, optional
        The number of a data set in a ThermoML file, counted from 1.
    options : ReadOptions, optional
        Units and other facts that a table does not state.
    compositions : bool, default False
        Whether a table may hold several compositions of one mixture.
    phase : str, default "liquid"
        The phase to prefer if the rows of a table are marked with several. Rows of other phases are excluded,
        but supercritical and unmarked rows stay.

    Returns
    -------
    Dataset
        The points, with T in K, p in MPa and the values in the unit that the key names.

    Raises
    ------
    InputError
        If the file cannot be read, or leaves open which quantity, sample or data set is meant.

    Examples
    --------
    The units are read from the headers and converted:

    >>> import virtuallab
    >>> from pathlib import Path
    >>> _ = Path("toluene.csv").write_text(
    ...     "T (degC),p (bar),density (g/cm3)\n25,1,0.8622\n25,100,0.8696\n50,100,0.8474\n"
    ... )
    >>> dataset = virtuallab.load_dataset("toluene.csv")
    >>> dataset.quantity.key
    'rho_kg_m3'
    >>> for T_K, p_MPa, value in zip(dataset.T_K, dataset.p_MPa, dataset.values):
    ...     print(f"{T_K:.2f} K, {p_MPa:.1f} MPa: {value:.1f} kg/m³")
    298.15 K, 0.1 MPa: 862.2 kg/m³
    298.15 K, 10.0 MPa: 869.6 kg/m³
    323.15 K, 10.0 MPa: 847.4 kg/m³
    """
    found = _load(Path(path), quantity, where, data_set, options or ReadOptions())
    if isinstance(found, Dataset):
        return found
    return from_table(found, quantity, compositions=compositions, options=options, phase=phase)


def load_each(
    path: str | Path,
    quantity: QuantityChoice,
    *,
    where: Mapping[str, str] | None = None,
    data_set: int | None = None,
    options: ReadOptions | None = None,
    phase: str = LIQUID,
) -> dict[str, Dataset]:
    """Return one data set for each sample or composition of a file, keyed by what tells them apart.

    The arguments are those of `load_dataset`.
    """
    found = _load(Path(path), quantity, where, data_set, options or ReadOptions())
    if isinstance(found, Dataset):
        return {part.composition_label: part for part in found.parts()}
    key = _chosen(found, quantity)
    parts = samples_in(_completed(found, key, options or ReadOptions(), several=True))
    return {label: from_table(part, key, options=options, phase=phase) for label, part in parts.items()}


def load_source(source: Source, quantity: QuantityChoice) -> Dataset:
    """Return the data set of a run, or of a path that may have choices appended to it.

    ``#3`` chooses a ThermoML data set, and ``#COLUMN=VALUE`` chooses rows. ``#pressure=0.1``,
    ``#temperature=…`` and ``#molar-mass=…`` state what the file leaves out. A `Dataset` is returned as it is.
    """
    if isinstance(source, Dataset | Run):
        return source if isinstance(source, Dataset) else from_run(source)
    path, *choices = [str(source)] if Path(source).exists() else str(source).split("#")
    where = dict(each.split("=", 1) for each in choices if "=" in each)
    numbers = [each for each in choices if "=" not in each]
    if not all(each.isdecimal() for each in numbers):
        raise InputError(f"{source}: after # comes the number of a data set, or COLUMN=VALUE.")
    said = {name: where.pop(name, None) for name in ("pressure", "temperature", "molar-mass")}
    p, T, mass = (text and text != SATURATION and number_in(text, name) for name, text in said.items())
    options = ReadOptions(pressure=p or said["pressure"], temperature=T or None, molar_mass=mass or None)
    found = load_dataset(
        path, quantity, where=where, data_set=int(numbers[0]) if numbers else None, options=options
    )
    return replace(found, source=str(source))


def names_a_file(source: Source) -> bool:
    """Return whether the source is data or a file name. If not, it is the name of a sample."""
    if not isinstance(source, str):
        return True
    return Path(source).exists() or Path(source.partition("#")[0]).suffix[1:].isalpha()


def is_run(path: Path) -> bool:
    """Return whether the file is a run file, judged by its first bytes or, if unreadable, by its ending."""
    try:
        with path.open("rb") as file:
            return file.read(15) == b"SQLite format 3"
    except OSError:
        return path.suffix.lower() == ".vlab"


def load_tables(path: Path, options: ReadOptions) -> list[Table]:
    """Return the data sets of a ThermoML file as tables, or a list of one table for any other file."""
    if path.suffix.lower() != ".xml":
        return [read_table(path, options)]
    from virtuallab.formats.thermoml import read_thermoml

    return read_thermoml(path, _component_masses(options))


def quantities_in(table: Table) -> list[str]:
    """Return the keys of the quantities that a table offers: only those that rigs measure, if it has any."""
    found = [key for key in QUANTITIES if offers(table, key)]
    return [key for key in found if key in (each.key for each in RESULTS)] or found


def from_run(run: Run) -> Dataset:
    """Return the results of a run as a data set. Raises InputError if it has none yet."""
    points = run.points
    results = [point.result for point in points if point.result]
    if not results:
        raise InputError(f"{run.path}: holds no result yet.")
    lines = [{line.source: line.contribution for line in result.budget if line.common} for result in results]
    sources = dict.fromkeys(source for each in lines for source in each)
    keys = dict.fromkeys(key for result in results for key in result.extras if _COMPOSITION.match(key))
    extras = {key: np.array([result.extras.get(key, np.nan) for result in results]) for key in keys}
    dataset = Dataset(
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
        chemicals=chemicals_of(run.meta["plan"]),
    )
    return replace(dataset, phase=_phase_of(dataset))


def _phase_of(measured: Dataset) -> str:
    """Infer the phase of a run's sample. A run keeps its sample in one phase, but does not record which."""
    if measured.quantity.key == "y" or is_gas_mixture(measured.fractions):
        return FLUID
    if isinstance(fluid := built_in(measured.sample), PureFluid) and measured.T_K.max() > fluid.critical_K:
        return FLUID
    thin = measured.quantity.key == "rho_kg_m3" and measured.values.min() < THINNEST_LIQUID_KG_M3
    return FLUID if thin else LIQUID


def _composition(
    table: Table, kept: Table, options: ReadOptions, *, compositions: bool
) -> tuple[tuple[Chemical, ...], dict[str, Array]]:
    """Return the components and the composition columns. `kept` holds the rows of the chosen phase."""
    chemicals, composition = composition_of(table, _component_masses(options))
    if isinstance(options.molar_mass, int | float) and len(chemicals) < 2:
        chemicals = (replace(chemicals[0] if chemicals else Chemical(""), molar_mass_g=options.molar_mass),)
    if FILLING in table.columns:
        composition[FILLING] = table.columns[FILLING]
    elif compositions and composition and mixed_columns(kept):
        shares = np.column_stack(
            [column for name, column in composition.items() if not name.startswith("U_")]
        )
        composition[FILLING] = (1 + np.unique(shares, axis=0, return_inverse=True)[1].ravel()).astype(float)
    return chemicals, composition


def from_table(
    table: Table,
    quantity: QuantityChoice = None,
    *,
    compositions: bool = False,
    options: ReadOptions | None = None,
    phase: str = LIQUID,
) -> Dataset:
    """Return one quantity of a parsed table as a data set. The arguments are as for `load_dataset`."""
    options, key = options or ReadOptions(), _chosen(table, quantity)
    compositions |= key in EXCESSES.values()
    table = _completed(table, key, options, several=compositions)
    phase, kept = one_phase(table, phase)
    why = "which one equation cannot fit (--each fits them one by one)"
    require_one_sample(table.rows(kept), why, _HOW_TO_CHOOSE, compositions=compositions)
    chemicals, composition = _composition(table, table.rows(kept), options, compositions=compositions)
    flags = enumerate(table.labels.get("flags", []), 1)
    marks = table.labels.get(phase_column(table) or "", [])
    others = {row + 1: f'its phase is "{marks[row]}"' for row in np.flatnonzero(~kept).tolist()}
    U = table.columns.get(f"U_{key}")
    dataset = Dataset(
        table.source,
        _name(table, chemicals if compositions else ()),
        QUANTITIES[key],
        table.columns["T_K"],
        table.columns["p_MPa"],
        table.columns[key],
        tuple(range(1, len(table) + 1)),
        U / 2 if U is not None and bool(np.all(U > 0)) else None,
        excluded=others | {row: text.partition(EXCLUDED)[2] for row, text in flags if EXCLUDED in text},
        simulated=any("SIMULATED" in note for note in table.notes),
        fractions=binary_fractions(mole_fractions(chemicals, composition)),
        composition=composition,
        chemicals=chemicals,
        phase=phase,
        saturated=table.saturated,
        lines=tuple(table.lines),
        state_u={
            name: table.columns[f"U_{name}"] / 2 for name in ("T_K", "p_MPa") if f"U_{name}" in table.columns
        },
    )
    notes = list(table.notes)
    if others:
        notes.append(
            f"Left out, being marked {listed(marks[row - 1] for row in others)}: "
            f"point{'s' * (len(others) > 1)} {listed((dataset.place(row - 1) for row in others), 10)}. "
            f'--where "{phase_column(table)}=VALUE" '
            "chooses another phase."
        )
    return replace(dataset, notes=tuple(notes))


def _load(
    path: Path,
    quantity: QuantityChoice,
    where: Mapping[str, str] | None,
    data_set: int | None,
    options: ReadOptions,
) -> Dataset | Table:
    """Read a file and apply `where`. A run gives a data set, and any other file a table."""
    found: Dataset | Table
    if is_run(path):
        found = from_run(Run(path))
        if quantity and found.quantity.key not in _keys(quantity):
            raise InputError(
                f"{path}: holds {found.quantity.key}, not {_keys(quantity)[0]}. Choose another model."
            )
        found = replace(
            found, chemicals=with_molar_masses(found.chemicals, _component_masses(options), str(path))
        )
    else:
        found = _one_table(path, quantity, data_set, options)
    for column, value in (where or {}).items():
        found = found.where(column, value)
    return found


def _one_table(path: Path, quantity: QuantityChoice, data_set: int | None, options: ReadOptions) -> Table:
    sets = dict(enumerate(load_tables(path, options), 1))
    if path.suffix.lower() != ".xml":
        if data_set not in (None, 1):
            raise InputError(
                f"{path}: --set chooses among the data sets of a ThermoML file, and this is a table."
            )
        return sets[1]
    keys = _keys(quantity) or list(QUANTITIES)
    fitting = [n for n, table in sets.items() if any(offers(table, key) for key in keys)]
    if data_set in sets or (data_set is None and len(fitting) == 1):
        return sets[data_set or fitting[0]]
    menu = "".join(f"\n  {n}: {table.notes[0]}" for n, table in sets.items())
    if data_set is None and not fitting:
        raise InputError(f"{path}: none of its data sets holds {listed(keys)}:{menu}")
    raise InputError(f"{path}: choose one of its data sets with --set N:{menu}")


def _keys(quantity: QuantityChoice) -> list[str]:
    keys = [quantity] if isinstance(quantity, str) else list(quantity or ())
    for key in (key for key in keys if key not in QUANTITIES):
        raise InputError(f"Unknown quantity {key!r}. Choose from: {listed(QUANTITIES)}.")
    return keys


def _chosen(table: Table, quantity: QuantityChoice) -> str:
    """Return the key of the quantity to take from the table."""
    if keys := _keys(quantity):
        return next((key for key in keys if offers(table, key)), keys[0])
    present = quantities_in(table)
    present = [key for key in present if key in table.columns] or present
    if len(present) != 1:
        raise InputError(f"{table.source}: choose one quantity; it holds {listed(present)}.")
    return present[0]


def _completed(table: Table, key: str, options: ReadOptions, *, several: bool) -> Table:
    """Return the table with T, p and the quantity `key` in every row, converting a column if needed.

    If it may hold `several` compositions, a conversion that uses one molar mass for all is refused.
    """
    if key not in table.columns and offers(table, key):
        given = options.molar_mass
        mass = (
            given if isinstance(given, int | float) else mean_molar_mass(*composition_of(table, given or {}))
        )
        converted = with_column(table, key, mass)
        if (
            several
            and not isinstance(mass, np.ndarray)
            and "molar mass" in converted.notes[-1]
            and mixed_columns(table)
        ):
            raise InputError(
                f"{table.source}: its samples cannot share one molar mass. Give --molar-mass NAME=G_PER_MOL "
                "for each component, or choose one sample with --where."
            )
        table = converted
    return table.require(key).at_stated(options).require("T_K", "p_MPa")


def _component_masses(options: ReadOptions) -> Mapping[str, float]:
    return options.molar_mass if isinstance(options.molar_mass, Mapping) else {}


def _name(table: Table, components: Sequence[Chemical]) -> str:
    """Return the name of the sample from the table's columns, notes or components, or else its file name."""
    names = [labels[0] for name, labels in table.labels.items() if name.lower() in NAMING_COLUMNS]
    noted = [note.partition("Sample: ")[2] for note in table.notes if "Sample: " in note]
    if len(components) > 1 and "sample" not in table.labels:
        return [*noted, " + ".join(each.name for each in components)][0]
    return [*names, *noted, Path(table.source).stem][0]
