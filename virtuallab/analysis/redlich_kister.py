"""Fits the Redlich–Kister equation, x₁·x₂·Σ Aₖ·(x₁ − x₂)ᵏ, to an excess property at each T and p.

Start with `fit_excess`. Throughout, `x` is the mole fraction of the first component.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from physics.correlations.base import linear_fit, terms_needed
from virtuallab.analysis.curves import Rows, same_states
from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.excess import Excess, excess_of
from virtuallab.analysis.loading import Source
from virtuallab.analysis.statistics import Estimate, outlier_rows, outliers_in_words
from virtuallab.base.errors import InputError
from virtuallab.formats.tables.table import listed

MOST_TERMS = 7
POOR_PERCENT = 5.0
PARTIAL = ("V1_cm3_mol", "V2_cm3_mol")
PARTIAL_EXCESS = ("V1E_cm3_mol", "V2E_cm3_mol")


def _terms(x: ArrayLike, count: int) -> Array:
    """Return the first `count` terms of the series without their coefficients, one column each."""
    x = np.asarray(x)[..., None]
    return np.asarray(x * (1 - x) * (2 * x - 1) ** np.arange(count))


@dataclass(frozen=True, eq=False)
class StateFit:
    """The Redlich–Kister fit at one temperature and pressure.

    Attributes
    ----------
    excess : Excess
        The excess values at all states.
    rows : ndarray
        The rows of `excess` that belong to this state.
    coefficients : ndarray
        A0, A1 and so on, in the unit of the excess property.
    sigma : float
        The standard deviation of the fit, in the same unit.
    errors : ndarray
        One column per independent error: the shift that it gives the coefficients, and then the two pure
        values.
    """

    excess: Excess
    rows: Rows
    coefficients: Array
    sigma: float
    errors: Array

    @property
    def T_K(self) -> float:
        """The mean temperature of the points."""
        return float(self.excess.dataset.T_K[self.rows].mean())

    @property
    def p_MPa(self) -> float:
        """The mean pressure of the points."""
        return float(self.excess.dataset.p_MPa[self.rows].mean())

    @property
    def label(self) -> str:
        """The state as text, such as "298.15 K, 0.1 MPa"."""
        return f"{self.T_K:.2f} K" + f", {self.p_MPa:.4g} MPa" * (not self.excess.dataset.saturated)

    @property
    def parameters(self) -> dict[str, Estimate]:
        """The coefficients A0, A1 and so on, each with its standard uncertainty."""
        u = np.linalg.norm(self.errors, axis=1)
        return {f"A{k}": Estimate(float(value), float(u[k])) for k, value in enumerate(self.coefficients)}

    @property
    def infinitely_dilute(self) -> dict[str, Estimate]:
        """The partial molar volume of each component at infinite dilution, in cm³/mol.

        As in `at`, they are excess volumes if a pure volume is unknown. It is empty unless the excess is a
        volume.
        """
        ends = [list(self.at(x).items()) for x in (0.0, 1.0)]
        return dict([ends[0][1], ends[1][2]]) if len(ends[0]) > 1 else {}

    @property
    def dilute_by_symbol(self) -> dict[str, Estimate]:
        """The values of `infinitely_dilute` under short names for display, such as "V1∞"."""
        return {f"{name.partition('_')[0]}∞": each for name, each in self.infinitely_dilute.items()}

    def predict(self, x: ArrayLike) -> Array:
        """Return the fitted excess at these mole fractions of the first component."""
        return _terms(x, len(self.coefficients)) @ self.coefficients

    def at(self, x: float) -> dict[str, Estimate]:
        """Return the excess at one mole fraction, and for volumes also both partial molar volumes.

        The keys carry the units. If a pure volume is unknown, the partial molar excess volumes are given
        instead. Raises InputError unless `x` is from 0 to 1.
        """
        if not 0 <= x <= 1:
            raise InputError(f"A mole fraction is from 0 to 1, not {x:g}.")
        key, count = self.excess.dataset.quantity.key, len(self.coefficients)
        value, slope = _terms(x, count), _terms(x + 1e-30j, count).imag / 1e-30
        ends = self.excess.ends[:, self.rows].mean(axis=1)
        whole = float(np.isfinite(ends).all())
        weights = {key: np.r_[value, 0, 0]}
        if key == "VE_cm3_mol":
            first, second = PARTIAL if whole else PARTIAL_EXCESS
            weights |= {
                first: np.r_[value + (1 - x) * slope, whole, 0],
                second: np.r_[value - x * slope, 0, whole],
            }
        best = np.r_[self.coefficients, np.nan_to_num(ends)]
        return {
            name: Estimate(float(each @ best), float(np.linalg.norm(each @ self.errors)))
            for name, each in weights.items()
        }


@dataclass(frozen=True, eq=False)
class ExcessFit:
    """The Redlich–Kister fits of a binary mixture, one for each temperature and pressure.

    Attributes
    ----------
    excess : Excess
        The excess values that were fitted: Vᴱ in cm³/mol, Δη in mPa·s or Δν in mm²/s.
    states : list of StateFit
        The fit at each state.
    unfitted : list of str
        The states that have too few compositions for a fit.
    parameters : dict of str to Estimate
        The coefficients of all states, in the unit of the excess.
    warnings : list of str
        What to know before using the fit.
    """

    excess: Excess
    states: list[StateFit]
    unfitted: list[str]

    title = "Redlich–Kister"

    @property
    def dataset(self) -> Dataset:
        """The excess values as a data set."""
        return self.excess.dataset

    @property
    def formula(self) -> str:
        """The equation as text, with the names of components 1 and 2."""
        first, second = self.excess.components
        return f"{self.dataset.quantity.symbol} = x₁·x₂·Σ Aₖ·(x₁ − x₂)ᵏ, where 1 is {first} and 2 is {second}"

    @property
    def parameters(self) -> dict[str, Estimate]:
        """The coefficients of all states. If there are several states, each name includes its state."""
        return {
            name + f" ({state.label})" * (len(self.states) > 1): each
            for state in self.states
            for name, each in state.parameters.items()
        }

    @cached_property
    def residuals(self) -> Array:
        """The measured minus the fitted excess at each point, or NaN at a state that has no fit."""
        found = np.full(len(self.dataset), np.nan)
        for state in self.states:
            found[state.rows] = self.dataset.values[state.rows] - state.predict(self.excess.x[state.rows])
        return found

    def miss_percent(self, state: StateFit) -> float:
        """Return the mean absolute residual at one state, in per cent of the mean absolute excess.

        A relative deviation point by point would be useless, because an excess passes through zero.
        """
        size = np.abs(self.dataset.values[state.rows]).sum()
        return float(100 * np.abs(self.residuals[state.rows]).sum() / size) if size else 0.0

    def at(self, T_K: float, p_MPa: float, x: float) -> dict[str, Estimate]:
        """Return `StateFit.at` for the fit within 0.5 K and 0.2 MPa. Raises InputError if there is none."""
        for state in self.states:
            if abs(state.T_K - T_K) <= 0.5 and (abs(state.p_MPa - p_MPa) <= 0.2 or self.dataset.saturated):
                return state.at(x)
        raise InputError(
            f"There is no fit at {T_K:g} K and {p_MPa:g} MPa. Choose from: "
            f"{'; '.join(state.label for state in self.states)}."
        )

    @cached_property
    def outliers(self) -> list[int]:
        """The rows of the outliers. A deviation within the point's U, or a tiny one, does not count."""
        found = []
        for state in self.states:
            rows = _mixture_rows(self.excess, state.rows)
            named = rows[
                outlier_rows(_terms(self.excess.x[rows], len(state.coefficients)), self.residuals[rows])
            ]
            least = np.full(len(self.dataset), 0.003 * np.abs(self.dataset.values[rows]).max())
            least = least if self.dataset.u is None else np.maximum(least, 2 * self.dataset.u)
            found += [row for row in named.tolist() if abs(self.residuals[row]) > least[row]]
        return sorted(found)

    @cached_property
    def warnings(self) -> list[str]:
        """Sentences about the pure values, unfitted states, a poor fit, a narrow range of x, and outliers."""
        found = list(self.excess.warnings)
        if self.unfitted:
            found.append(
                f"Not fitted, with too few mixtures between the ends: {'; '.join(self.unfitted[:10])}."
            )
        if poor := [state for state in self.states if self.miss_percent(state) > POOR_PERCENT]:
            found.append(
                f"The equation misses the excess by up to {max(map(self.miss_percent, poor)):.2g} % of its "
                f"mean size, at {'; '.join(state.label for state in poor[:10])}. It may be no larger than "
                "the scatter."
            )
        mixed = self.excess.x[_mixture_rows(self.excess, np.arange(len(self.dataset)))]
        if mixed.min() > 0.25 or mixed.max() < 0.75:
            found.append(
                f"The mixtures span only x₁ = {mixed.min():.3g} to {mixed.max():.3g}. Beyond that the "
                "curve, and the values at infinite dilution, are extrapolations."
            )
        return found + [outliers_in_words(self.dataset, self.outliers)] * bool(self.outliers)


def fit_excess(
    dataset: Dataset, *, terms: int | None = None, pure: Mapping[str, Source] | None = None
) -> ExcessFit:
    """Fit the excess property of a binary mixture, from densities, viscosities or excess values.

    An F-test chooses the number of `terms` unless it is given. `pure` is as for `excess_of`. Raises
    InputError if no state has enough compositions.
    """
    if terms is not None and not 1 <= terms <= 12:
        raise InputError(f"Redlich–Kister takes 1 to 12 terms, not {terms}.")
    excess, states, unfitted = excess_of(dataset, pure), [], []
    for rows in same_states(excess.dataset):
        if found := _at_one_state(excess, rows, terms):
            states.append(found)
        else:
            unfitted.append(
                f"{excess.dataset.T_K[rows].mean():.2f} K, {excess.dataset.p_MPa[rows].mean():.4g} MPa"
            )
    if not states:
        raise InputError(
            f"{dataset.source}: Redlich–Kister needs at least {(terms or 1) + 1} mixtures between the pure "
            f"ends at one T and p. No state has so many ({listed(unfitted, 3)}). Add compositions."
        )
    return ExcessFit(excess, states, unfitted)


def _mixture_rows(excess: Excess, rows: Rows) -> Rows:
    """Return those of the rows that are not a pure component."""
    return rows[(excess.x[rows] > 1e-6) & (excess.x[rows] < 1 - 1e-6)]


def _at_one_state(excess: Excess, rows: Rows, terms: int | None) -> StateFit | None:
    """Fit the rows of one state, or return None if they have too few compositions."""
    mixed = _mixture_rows(excess, rows)
    x, y = excess.x[mixed], excess.dataset.values[mixed]
    distinct = len(np.unique(x.round(3)))
    if distinct <= (terms or 1):
        return None
    counts = [terms] if terms else list(range(1, min(MOST_TERMS, distinct - 1) + 1))
    fits = [linear_fit(list(_terms(x, count).T), y) for count in counts]
    squares = [float(np.sum((_terms(x, len(each)) @ each - y) ** 2)) for each in fits]
    best = terms_needed(squares, counts, len(y))
    sigma, gain = np.sqrt(squares[best] / (len(y) - counts[best])), np.linalg.pinv(_terms(x, counts[best]))
    # A pure value that is too large lowers every excess in proportion to its mole fraction.
    # If it has no stated u, it is given the scatter of the other points.
    ends_u = np.nan_to_num(excess.ends_u[:, rows].mean(axis=1), nan=sigma)
    by_ends = np.vstack([-gain @ np.column_stack([x, 1 - x]), np.eye(2)]) * ends_u
    errors = np.hstack([np.pad(sigma * gain, ((0, 2), (0, 0))), by_ends])
    return StateFit(excess, rows, fits[best], float(sigma), errors)
