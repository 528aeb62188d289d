"""How a data set falls into curves on a plot."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from physics.correlations.base import SAME_ISOTHERM_K
from virtuallab.analysis.dataset import EXCESSES, Array, Dataset

Rows = NDArray[np.intp]
SAME_MPA, SAME_SHARE_OF_P = 0.15, 0.003


class Abscissa(NamedTuple):
    key: str
    label: str
    values: Array


def abscissa(dataset: Dataset) -> Abscissa:
    """The composition if that was varied most; else the pressure, or on an isobar the temperature."""
    shares = [key for basis in ("x_", "w_") for key in dataset.composition if key.startswith(basis)]
    pressures = 1 if dataset.saturated else len(_groups(np.arange(len(dataset)), dataset.p_MPa, "p_MPa"))
    if shares and (dataset.quantity.key in EXCESSES.values() or len(dataset.parts()) > pressures):
        return Abscissa(shares[0], f"{shares[0][0]}({shares[0][2:]})", dataset.composition[shares[0]])
    if dataset.saturated or (pressures == 1 and len(isotherm_groups(dataset)) > 1):
        return Abscissa("T_K", "T / K", dataset.T_K)
    return Abscissa("p_MPa", "p / MPa", dataset.p_MPa)


def curves(dataset: Dataset, along: str) -> list[tuple[str, Rows]]:
    """The name and the rows of each curve, for the abscissa with this key."""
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
    """The temperatures and pressures of a smooth line through one curve."""
    T, p = (np.linspace(each[rows].min(), each[rows].max(), 60) for each in (dataset.T_K, dataset.p_MPa))
    return (T, np.full(60, p.mean())) if along == "T_K" else (np.full(60, dataset.T_K[rows].mean()), p)


def isotherm_groups(dataset: Dataset) -> list[tuple[float, Rows]]:
    """Each isotherm's mean temperature, and its points' indices in order of pressure."""
    return [
        (float(dataset.T_K[rows].mean()), rows[np.argsort(dataset.p_MPa[rows], kind="stable")])
        for rows in _groups(np.arange(len(dataset)), dataset.T_K, "T_K")
    ]


def same_states(dataset: Dataset) -> list[Rows]:
    """The rows that share a temperature and a pressure."""
    return [state for _, rows in isotherm_groups(dataset) for state in _groups(rows, dataset.p_MPa, "p_MPa")]


def _groups(rows: Rows, values: Array, key: str) -> list[Rows]:
    order = rows[np.argsort(values[rows], kind="stable")]
    gap = SAME_ISOTHERM_K if key == "T_K" else SAME_MPA + SAME_SHARE_OF_P * values[order][1:]
    return [each for each in np.split(order, np.flatnonzero(np.diff(values[order]) > gap) + 1) if len(each)]
