"""Detects whether a table holds more than one sample, and splits it into its samples."""

import re

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError

from .phases import phase_column
from .quantities import BY_KEY
from .table import Table, listed

Array = NDArray[np.float64]

NAMING_COLUMNS = ("sample", "muestra", "compound", "fluid", "solute", "component1", "component2")
"""The headers of columns that name a sample."""
FILLING = "filling"
"""The column that numbers the compositions of a series."""
COMPOSITION = re.compile(
    r"^[xwαm]\d?(?:$|[_( ])|fractio|fracci|molality|molalidad|molarity|loading|concentra|composi|\bwt\b|"
    r"(?:mass|mol|weight)[ _]?(?:%|per)|mol ?/ ?(?:kg|mol)",
    re.IGNORECASE,
)
UNCERTAINTY = re.compile(r"^[uσs](?:_?[cr])?[_(]|^±|^error of|uncertaint|incertid", re.IGNORECASE)
LEAST_OFFSET = {"rho_kg_m3": 3e-4, "eta_mPa_s": 0.02, "cp_kJ_kg_K": 0.01, "y": 0.15, "nu_mm2_s": 0.02}
"""The smallest relative offset between two samples. A smaller one may be two days' work on one sample."""
SCATTER_REDUCTION = 2.5
"""The factor by which the scatter must shrink when each group of rows gets its own offset."""
MOST_GROUPS = 60


def is_composition(name: str) -> bool:
    """Return whether a column's name suggests a composition, such as a mole fraction or a molality."""
    return name == FILLING or (
        name not in BY_KEY and bool(COMPOSITION.search(name)) and not UNCERTAINTY.search(name)
    )


def mixed_columns(table: Table, *, compositions: bool = False) -> dict[str, list[str]]:
    """Return the columns that divide the table into several samples, each with its distinct values.

    A column counts if its name is that of a sample or a composition. If there is none, a column counts if its
    groups of rows have clearly different property values. With `compositions`, a series of compositions
    counts as one sample.
    """
    groups = {
        name: np.array(labels)
        for name, labels in table.labels.items()
        if name not in ("flags", phase_column(table))
    }
    for name, values in table.columns.items():
        if name not in BY_KEY and not UNCERTAINTY.search(name):
            groups[name] = np.array([f"{value:.12g}" for value in values])
    groups = {name: labels for name, labels in groups.items() if len(set(labels) - {"nan"}) > 1}
    composing = [name for name in groups if is_composition(name) and not _is_a_result(table, name)]
    found = [name for name in groups if name.lower() in NAMING_COLUMNS]
    if FILLING in composing:
        composing = [FILLING]
    elif composing and _one_batch(table, composing):
        composing = []
    if not (compositions and composing):
        found += composing
        found = found or [name for name in groups if _explains_misfit(table, groups[name])]
    return {name: _distinct(table, name) for name in found}


def require_one_sample(table: Table, why: str, how: str, *, compositions: bool = False) -> None:
    """Raise InputError if the table holds several samples.

    `why` tells the user why that is a problem. `how` tells how to choose one, and may refer to the column as
    ``{name}``. With `compositions`, a series of compositions counts as one sample.
    """
    for name, values in mixed_columns(table, compositions=compositions).items():
        raise InputError(
            f"{table.source}: holds several samples, {why}. Choose {how.format(name=name)} from: "
            f"{listed(values)}."
        )


def samples_in(table: Table) -> dict[str, Table]:
    """Return a table for each sample, under a label such as "w = 0.3". A single sample has the label ""."""
    for name, values in mixed_columns(table).items():
        return {
            ", ".join(filter(None, (f"{name} = {value}", further))): part
            for value in values
            for further, part in samples_in(table.where(name, value)).items()
        }
    return {"": table}


def _distinct(table: Table, name: str) -> list[str]:
    if name in table.labels:
        return list(dict.fromkeys(table.labels[name]))
    values = table.columns[name]
    return [f"{value:.12g}" for value in np.unique(values[~np.isnan(values)])]


def _is_a_result(table: Table, name: str) -> bool:
    """Return whether a concentration that differs in nearly every row only restates the solubility."""
    values = table.columns.get(name)
    return "y" in table.columns and values is not None and len(np.unique(values)) > 0.8 * len(values)


def _one_batch(table: Table, names: list[str]) -> bool:
    """Return whether each composition has an uncertainty U, and varies by at most 3·U or 0.3 %.

    A resumed run weighs its mixture out again, to the same recipe but not to the same digits.
    """
    columns = table.columns
    return all(
        f"U_{name}" in columns
        and np.ptp(columns[name]) <= max(3 * columns[f"U_{name}"].max(), 0.003 * columns[name].max())
        for name in names
    )


def _explains_misfit(table: Table, labels: NDArray[np.str_]) -> bool:
    """Return whether grouping the rows by these labels explains the scatter of a measured property."""
    for key in (key for key in LEAST_OFFSET if key in table.columns and "T_K" in table.columns):
        y, T = table.columns[key], table.columns["T_K"]
        p = table.columns.get("p_MPa", np.ones(len(T)))
        usable = (y > 0) & (T > 0) & (p >= 0) & np.isfinite([y, T, p]).all(axis=0)
        group = np.unique(labels[usable], return_inverse=True)[1]
        if usable.sum() < 4 or not 0 < group.max() < min(usable.sum() / 2, MOST_GROUPS):
            continue
        state = np.log(p[usable] + 0.1) if key == "y" else p[usable]
        if _groups_differ(np.log(y[usable]), T[usable], state, group, LEAST_OFFSET[key]):
            return True
    return False


def _groups_differ(z: Array, T: Array, p: Array, group: NDArray[np.intp], least: float) -> bool:
    """Return whether the groups of rows have clearly different values of `z`, the logarithm of a property.

    Rows are compared with a smooth surface in T and p, and with any other rows at the same state.
    """
    isotherm, isobar = _levels(T, 0.5), _levels(p, 0.002 * np.ptp(p) + 1e-9)
    # A column that only renames the temperature or the pressure explains nothing new.
    if any(_determines(each, group) and _determines(group, each) for each in (isotherm, isobar)):
        return False
    t, s = ((each - each.mean()) / (np.ptp(each) or 1.0) for each in (T, p))
    most_t, most_s = isotherm.max(), isobar.max()
    smooth = np.column_stack(
        [t**i * s**j for i in range(min(most_t, 3) + 1) for j in range(min(most_s, 3 - i) + 1)]
    )
    state = np.unique(isotherm * len(z) + isobar, return_inverse=True)[1]
    shared = np.isin(state, np.flatnonzero(np.bincount(state) > 1))
    own = np.eye(group.max() + 1)[group]
    trials = [(z, own, smooth)]
    if shared.sum() >= 4:
        trials.append(
            (
                _centred(z[:, None], state)[shared, 0],
                _centred(own, state)[shared],
                np.empty((shared.sum(), 0)),
            )
        )
    for values, levels, surface in trials:
        spent = len(set(state[shared])) * (not surface.size)
        pooled, parted = (
            _scatter(values, surface, spent),
            _scatter(values, np.hstack([surface, levels]), spent),
        )
        if np.isfinite(pooled) and pooled > max(SCATTER_REDUCTION * parted, least / 2):
            return True
    return False


def _levels(values: Array, tolerance: float) -> NDArray[np.intp]:
    """Return the number of the level that each value is on. Neighbours within `tolerance` share a level."""
    ordered = np.sort(values)
    return np.searchsorted(ordered[1:][np.diff(ordered) > tolerance], values, side="right")


def _determines(first: NDArray[np.intp], second: NDArray[np.intp]) -> bool:
    """Return whether rows with the same value in `first` always have the same value in `second`."""
    return len(set(zip(first.tolist(), second.tolist(), strict=True))) == len(set(first.tolist()))


def _centred(columns: Array, state: NDArray[np.intp]) -> Array:
    """Return the columns minus their mean over the rows at the same state."""
    means = np.array([np.bincount(state, column) / np.bincount(state) for column in columns.T]).T
    return np.asarray(columns - means[state])


def _scatter(z: Array, design: Array, spent: int) -> float:
    """Return the standard deviation of `z` about its linear fit, or infinity if too few rows are left.

    `spent` is the number of degrees of freedom that were used before this fit.
    """
    rank, residuals = 0, z
    if design.size:
        solution = np.linalg.lstsq(design, z)
        rank, residuals = int(solution[2]), z - design @ solution[0]
    spare = len(z) - rank - spent
    return float(np.sqrt(residuals @ residuals / spare)) if spare >= 2 else np.inf
