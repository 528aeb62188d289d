"""Calculates the excess volume or the viscosity deviation of a binary mixture.

The excess is the mixture's molar volume or viscosity, minus the mole-fraction average of the two pure
components (the "ends") at the same temperature and pressure. `redlich_kister` fits it.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from virtuallab.analysis import deviations
from virtuallab.analysis.composition import SAME_FRACTION, component_name, mole_fractions
from virtuallab.analysis.curves import same_states
from virtuallab.analysis.dataset import EXCESSES, QUANTITIES, Array, Dataset
from virtuallab.analysis.fitting import usual_fit
from virtuallab.analysis.loading import Source, load_source, names_a_file
from virtuallab.analysis.models import check_points
from virtuallab.base.errors import InputError
from virtuallab.formats.tables import NeedsAnswer
from virtuallab.formats.tables.table import listed

TAKES = (*EXCESSES, *EXCESSES.values())
"""The quantities that an excess can be calculated from, and the excess quantities themselves."""
SAME_K, SAME_MPA = 0.06, 0.11
"""A pure component further than this from the mixture's state gets a warning, unless a fit corrects it."""


@dataclass(frozen=True, eq=False)
class Excess:
    """The excess property of a binary mixture at every point, and the pure values behind it."""

    dataset: Dataset
    """The excess values. The first column of its composition is `x`."""
    components: tuple[str, str]
    x: Array
    """The mole fraction of the first component at each point."""
    ends: Array
    """One row per pure component: its molar volume in cm³/mol or its viscosity at each point, or NaN."""
    ends_u: Array
    """The standard uncertainties of `ends`."""
    warnings: list[str]


def excess_of(dataset: Dataset, pure: Mapping[str, Source] | None = None) -> Excess:
    """Return the excess property at the included points of a binary mixture.

    The data are densities, viscosities or excess values. `pure` gives, by component, a file or the name of a
    sample from which to take the pure values. Points that lack a pure value are left out with a warning.
    Raises InputError if the mixture is not binary or a pure component is missing.
    """
    data = dataset.included()
    check_points(TAKES, data, False)
    names, x, masses = _binary(data)
    stated = {f"x_{names[0]}": x} | {
        key: each for key, each in data.composition.items() if key != f"x_{names[0]}"
    }
    data = replace(data, composition=stated)
    if data.quantity.key not in EXCESSES:
        return Excess(data, names, x, np.full((2, len(x)), np.nan), np.zeros((2, len(x))), [])
    sources = _sources(data, names, pure or {})
    shares, warnings = np.array([x, 1 - x]), list[str]()
    found = [
        _pure_values(data, name, share, sources.get(name), warnings)
        for name, share in zip(names, shares, strict=True)
    ]
    ends, ends_u = np.array(found).swapaxes(0, 1)
    values, u = data.values, np.full(len(x), np.nan) if data.u is None else data.u
    if data.quantity.key == "rho_kg_m3":
        values, u = 1000 * (masses @ shares) / values, 1000 * (masses @ shares) * u / values**2
        ends, ends_u = 1000 * masses[:, None] / ends, 1000 * masses[:, None] * ends_u / ends**2
    is_own_end = np.any((shares == 1) & np.array([[name not in sources] for name in names]), axis=0)
    excess = replace(
        data,
        quantity=QUANTITIES[EXCESSES[data.quantity.key]],
        values=values - np.sum(shares * ends, axis=0),
        u=None if data.u is None else ~is_own_end * np.sqrt(u**2 + np.nansum((shares * ends_u) ** 2, axis=0)),
        common={},
    )
    known = np.isfinite(excess.values)
    if not known.any():
        raise InputError(
            f"{data.source}: no state has both pure ends. Measure them at the mixtures' T and p."
        )
    if not known.all():
        warnings.append(
            f"Left out, for want of a pure end at their T and p: points "
            f"{listed(map(data.place, np.flatnonzero(~known).tolist()), 6)}."
        )
    return Excess(excess.rows(known), names, x[known], ends[:, known], ends_u[:, known], warnings)


def _binary(data: Dataset) -> tuple[tuple[str, str], Array, Array]:
    """Return the two components' names, the mole fractions of the first, and the molar masses in g/mol."""
    stated = [key for key in data.composition if key[:2] in ("x_", "w_")]
    if len(data.chemicals) > 2:
        raise InputError(
            f"{data.source}: Redlich–Kister is for two components, and there are {len(data.chemicals)}: "
            f"{listed(each.name for each in data.chemicals)}. Choose a binary mixture."
        )
    if not stated:
        raise InputError(
            f"{data.source}: Redlich–Kister needs the composition of a binary mixture. Give a column of "
            "mole or mass fractions from 0 to 1, such as x1, x_ethanol or w_water."
        )
    fractions = mole_fractions(data.chemicals, data.composition)
    masses = {each.name: each.molar_mass_g or np.nan for each in data.chemicals}
    unknown = [name for name, mass in masses.items() if np.isnan(mass)]
    if unknown and (not fractions or data.quantity.key == "rho_kg_m3"):
        raise NeedsAnswer(
            f"{data.source}: the molar mass of {' and of '.join(unknown)} is needed, in g/mol.",
            "molar_mass",
            [],
            "NAME",
        )
    (first, x), (second, other) = fractions.items()
    for row in np.flatnonzero(~((x >= 0) & (other >= 0) & (np.abs(x + other - 1) <= SAME_FRACTION))).tolist():
        raise InputError(
            f"{data.source}, point {data.place(row)}: the mole fractions are {x[row]:g} and {other[row]:g}, "
            "which do not add up to 1. Correct them, or exclude the point."
        )
    return (first, second), x, np.array([masses[first], masses[second]])


def _sources(data: Dataset, names: tuple[str, str], pure: Mapping[str, Source]) -> dict[str, Source]:
    """Return `pure` with its keys, which may be names or the numbers 1 and 2, replaced by `names`."""
    keys = {key: name for at, name in enumerate(names, 1) for key in (component_name(name), str(at))}
    for name in (name for name in pure if component_name(name) not in keys):
        raise InputError(f"{data.source}: has no component {name}. Choose from: {listed(names)}.")
    return {keys[component_name(name)]: source for name, source in pure.items()}


def _pure_values(
    data: Dataset, name: str, share: Array, source: Source | None, warnings: list[str]
) -> tuple[Array, Array]:
    """Return a pure component's value and standard uncertainty at each point's state, or NaN.

    `share` is its mole fraction at each point. Without a `source`, the pure points of `data` are used.
    """
    if source is None:
        if share.max() < 1 - SAME_FRACTION:
            raise InputError(
                f"{data.source}: the pure end {name} is missing; "
                f"its mole fraction only reaches {share.max():.4g}. "
                f'Add rows of pure {name}, or say where it is with --pure "{name}=SOURCE": a file, '
                "FILE#SET or "
                "a shipped sample's name."
            )
        if share.max() < 1 - 1e-6:
            warnings.append(f"A mole fraction of {share.max():.5f} is taken for pure {name}.")
        own = replace(data.rows(share >= share.max() - 1e-6), composition={}, fractions={}, chemicals=())
    else:
        warnings.append(f"Pure {name} comes from another source, so errors of calibration do not cancel.")
        if isinstance(source, str) and not names_a_file(source):
            return deviations.by_equation(data, source), np.full(len(data), np.nan)
        own = load_source(source, data.quantity.key).included()
    return _at_states(data, own, name, warnings)


def _at_states(data: Dataset, end: Dataset, name: str, warnings: list[str]) -> tuple[Array, Array]:
    """Return the values of the pure component `end` at the states of `data`, with their uncertainties.

    Its measured points near a state are corrected to that state with its fit. Where it has no point, the fit
    itself is used. Doubts are appended to `warnings`.
    """
    fit, values, u = usual_fit(end), deviations.values_by_fit(data, end), np.full(len(data), np.nan)
    if fit:
        u[:] = np.hypot(fit.sigma, 0.0 if end.u is None else np.median(end.u))
    fitted, apart = np.zeros(len(data), dtype=bool), False
    for rows in same_states(data):
        T, p = data.T_K[rows, None], data.p_MPa[rows, None]
        near = (np.abs(end.T_K - T.mean()) <= deviations.REACH_K) & (
            np.abs(end.p_MPa - p.mean()) <= deviations.REACH_MPA + 0.003 * p.mean()
        )
        if not near.any():
            fitted[rows] = np.isfinite(values[rows])
            continue
        step = fit.predict(T, p) / fit.predict(end.T_K[near], end.p_MPa[near]) if fit else 1.0
        values[rows] = np.mean(step * end.values[near] + 0 * T, axis=1)
        u[rows] = np.nan if end.u is None else end.u[near].mean()
        sloped_T, sloped_p = (bool(fit and np.ptp(each) > 1) for each in (end.T_K, end.p_MPa))
        apart |= not sloped_T and bool(np.abs(T - end.T_K[near].mean()).max() > SAME_K)
        apart |= not sloped_p and bool(np.abs(p - end.p_MPa[near].mean()).max() > SAME_MPA)
    if fitted.any():
        warnings.append(
            f"At {fitted.sum()} points pure {name} has no value of its own, and comes from its fit."
        )
    if apart:
        warnings.append(
            f"Pure {name} is not at quite the T and p of the mixtures, and has too few states to be carried "
            "there. The difference passes for an excess."
        )
    return values, u
