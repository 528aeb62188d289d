"""Chooses the x axis for a plot of a data set, and groups its points into curves such as isotherms."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from physics.correlations.base import SAME_ISOTHERM_K
from virtuallab.analysis.dataset import EXCESSES, Array, Dataset

Rows = NDArray[np.intp]
SAME_MPA, SAME_SHARE_OF_P = 0.15, 0.003
"""Pressures are on one isobar if they differ by at most this many MPa plus this fraction of p."""


class Abscissa(NamedTuple):
    """The x axis of a plot: the key of its column, its label, and its value at every point."""

    key: str
    label: str
    values: Array


def abscissa(dataset: Dataset) -> Abscissa:
    """Choose the x axis for a data set.

    It is the composition for an excess property, or if there are more compositions than pressures. It is the
    temperature for saturated states or a single isobar. Otherwise it is the pressure.
    """
    shares = [key for basis in ("x_", "w_") for key in dataset.composition if key.startswith(basis)]
    pressures = 1 if dataset.saturated else len(_groups(np.arange(len(dataset)), dataset.p_MPa, "p_MPa"))
    if shares and (dataset.quantity.key in EXCESSES.values() or len(dataset.parts()) > pressures):
        return Abscissa(shares[0], f"{shares[0][0]}({shares[0][2:]})", dataset.composition[shares[0]])
    if dataset.saturated or (pressures == 1 and len(isotherm_groups(dataset)) > 1):
        return Abscissa("T_K", "T / K", dataset.T_K)
    return Abscissa("p_MPa", "p / MPa", dataset.p_MPa)


def curves(dataset: Dataset, along: str) -> list[tuple[str, Rows]]:
    """Return the legend label and the rows of each curve. `along` is the key of the x axis."""
    if along not in ("T_K", "p_MPa"):
        states = same_states(dataset)
        isobar = len(states) == len(isotherm_groups(dataset))
        return [
            (
                f"{dataset.T_K[rows].mean():.2f} K"
                + f", {dataset.p_MPa[rows].mean():.4g} MPa" * (not isobar),
                rows,
            )
            for rows in states
        ]
    parts, found = dataset.parts(), []
    for part in parts:
        own = np.flatnonzero(np.isin(dataset.numbers, part.numbers))
        label = part.composition_label * (len(parts) > 1)
        if along == "T_K":
            found.append((label, own))
        else:
            found += [
                (f"{T:.2f} K" + (label and f", {label}"), own[rows]) for T, rows in isotherm_groups(part)
            ]
    return found


def along_curve(dataset: Dataset, rows: Rows, along: str) -> tuple[Array, Array]:
    """Return 60 temperatures in K and pressures in MPa at which to draw a fit through these rows."""
    T, p = (np.linspace(each[rows].min(), each[rows].max(), 60) for each in (dataset.T_K, dataset.p_MPa))
    return (T, np.full(60, p.mean())) if along == "T_K" else (np.full(60, dataset.T_K[rows].mean()), p)


def isotherm_groups(dataset: Dataset) -> list[tuple[float, Rows]]:
    """Return the mean temperature in K of each isotherm, and its rows in order of pressure."""
    return [
        (float(dataset.T_K[rows].mean()), rows[np.argsort(dataset.p_MPa[rows], kind="stable")])
        for rows in _groups(np.arange(len(dataset)), dataset.T_K, "T_K")
    ]


def same_states(dataset: Dataset) -> list[Rows]:
    """Return the rows in groups that have the same temperature and pressure."""
    return [state for _, rows in isotherm_groups(dataset) for state in _groups(rows, dataset.p_MPa, "p_MPa")]


def _groups(rows: Rows, values: Array, key: str) -> list[Rows]:
    """Sort the rows by `values`, and split them wherever the gap means another isotherm or isobar."""
    order = rows[np.argsort(values[rows], kind="stable")]
    gap = SAME_ISOTHERM_K if key == "T_K" else SAME_MPA + SAME_SHARE_OF_P * values[order][1:]
    return [each for each in np.split(order, np.flatnonzero(np.diff(values[order]) > gap) + 1) if len(each)]
