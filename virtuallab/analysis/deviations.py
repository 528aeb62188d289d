"""Calculates the deviations of a data set from a reference equation or another data set, and merges sets."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from physics.constants import MPA
from physics.fluids.base import PropertyUnavailable
from physics.fluids.solutes import SOLUTE_NAMES, shipped_solutes
from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.fitting import usual_fit
from virtuallab.base.errors import InputError
from virtuallab.samples.catalogue import find_fluid
from virtuallab.samples.own import own_sample_data

PROPERTIES = {
    "rho_kg_m3": ("density", 1.0),
    "eta_mPa_s": ("viscosity", 1e3),
    "cp_kJ_kg_K": ("heat_capacity", 1e-3),
}
"""For each quantity, the method of a fluid that gives it, and the factor from SI to our unit."""
REACH_K, REACH_MPA = 0.5, 0.2
"""How far an equation or a fit may be used beyond its range."""
SAME_K, SAME_MPA = 0.1, 0.1
"""Two points are at the same state if they differ by no more than this."""


def percent_from_fluid(dataset: Dataset, name: str) -> Array:
    """Return 100·(value/reference − 1) against the equation of the sample `name`, or NaN outside it.

    Raises InputError if the equation covers none of the states.
    """
    return _percent(dataset, by_equation(dataset, name), name)


def by_equation(dataset: Dataset, name: str) -> Array:
    """Return the values that the equation of the sample `name` gives at the states of `dataset`.

    They are in the unit of the data set. They are NaN outside the range of the equation, and where the
    property is only estimated.
    """
    reference = np.full(len(dataset), np.nan)
    states = list(enumerate(zip(dataset.T_K.tolist(), (dataset.p_MPa * MPA).tolist(), strict=True)))
    if dataset.quantity.key in PROPERTIES:
        quantity, per_si = PROPERTIES[dataset.quantity.key]
        fluid = find_fluid(name, own_sample_data(name))
        for index, (T, p) in states if quantity not in fluid.estimated else ():
            with suppress(PropertyUnavailable):
                span = fluid.span(quantity)
                if span.T_min - REACH_K <= T <= span.T_max + REACH_K and p <= span.p_max + REACH_MPA * MPA:
                    reference[index] = getattr(fluid, quantity)(T, p) * per_si
    elif name.lower() in SOLUTE_NAMES:
        solute = shipped_solutes()[name.lower()]
        for index, (T, p) in states:
            with suppress(PropertyUnavailable):
                reference[index] = np.nan if solute.extrapolated(T) else solute.solubility(T, p)
    return reference


def percent_from_table(dataset: Dataset, other: Dataset) -> Array:
    """Return 100·(value/reference − 1) against another data set, or NaN where that has no value.

    The reference is the fit of `other` within its range. If that gives nothing, it is the points of `other`
    at the same states. Raises InputError if there are none either.
    """
    _require_alike([dataset, other])
    reference = values_by_fit(dataset, other)
    return _percent(
        dataset, at_same_states(dataset, other) if np.isnan(reference).all() else reference, other.source
    )


def at_same_states(dataset: Dataset, other: Dataset) -> Array:
    """Return the mean that `other` measured at each state of `dataset`, or NaN where it has no point."""
    _require_alike([dataset, other])
    other, T, p = other.included(), dataset.T_K, dataset.p_MPa
    same = (np.abs(T[:, None] - other.T_K) <= SAME_K) & (np.abs(p[:, None] - other.p_MPa) <= SAME_MPA)
    return np.array([other.values[row].mean() if row.any() else np.nan for row in same])


def values_by_fit(dataset: Dataset, other: Dataset) -> Array:
    """Return the values of the usual fit of `other` at the states of `dataset`, or NaN outside its range.

    All are NaN if `other` has no usual fit.
    """
    other, T, p = other.included(), dataset.T_K, dataset.p_MPa
    values = np.full(len(dataset), np.nan)
    if fit := usual_fit(other):
        inside = np.abs(T - T.clip(other.T_K.min(), other.T_K.max())) <= REACH_K
        inside &= np.abs(p - p.clip(other.p_MPa.min(), other.p_MPa.max())) <= REACH_MPA
        values[inside] = fit.predict(T[inside], p[inside])
    return values


def combine(datasets: Sequence[Dataset]) -> Dataset:
    """Merge the included points of several data sets, and number them from 1.

    Common errors stay common only within the set that they came from. A single set is returned unchanged.
    """
    _require_alike(datasets)
    if len(datasets) == 1:
        return datasets[0]
    parts = [dataset.included() for dataset in datasets]
    ends = np.cumsum([len(part) for part in parts])
    known = [part.u for part in parts if part.u is not None]
    one_sample = len({part.chemicals for part in parts}) == 1
    one_pair = all(part.fractions.keys() == parts[0].fractions.keys() for part in parts)
    return Dataset(
        " + ".join(part.source for part in parts),
        " + ".join(dict.fromkeys(part.sample for part in parts)),
        parts[0].quantity,
        np.concatenate([part.T_K for part in parts]),
        np.concatenate([part.p_MPa for part in parts]),
        np.concatenate([part.values for part in parts]),
        tuple(range(1, ends[-1] + 1)),
        np.concatenate(known) if len(known) == len(parts) else None,
        {
            f"{source} ({index + 1})": np.pad(values, (end - len(part), ends[-1] - end))
            for index, (part, end) in enumerate(zip(parts, ends, strict=True))
            for source, values in part.common.items()
        },
        simulated=any(part.simulated for part in parts),
        fractions={
            name: np.concatenate([part.fractions[name] for part in parts])
            for name in (parts[0].fractions if one_pair else ())
        },
        chemicals=parts[0].chemicals * one_sample,
        phase=parts[0].phase,
        saturated=parts[0].saturated,
    )


def _require_alike(datasets: Sequence[Dataset]) -> None:
    keys = dict.fromkeys(dataset.quantity.key for dataset in datasets)
    if len(keys) != 1:
        raise InputError(f"The data sets must hold one quantity, not {' and '.join(keys) or 'none'}.")
    if len({dataset.saturated for dataset in datasets}) > 1:
        raise InputError("Saturated states can only be set beside other saturated states.")


def _percent(dataset: Dataset, reference: Array, name: str) -> Array:
    if np.isnan(reference).all():
        raise InputError(f"{name} gives no {dataset.quantity.label.lower()} at any of these states.")
    return 100 * (dataset.values / reference - 1)
