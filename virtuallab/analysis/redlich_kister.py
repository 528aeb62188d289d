"""The Redlich–Kister fit of an excess, x₁·x₂·Σ Aₖ·(x₁ − x₂)ᵏ, at each temperature and pressure."""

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
from virtuallab.analysis.statistics import Estimate, outliers_in_words, outlying
from virtuallab.base.errors import InputError
from virtuallab.formats.tables.table import listed

MOST_TERMS = 7
POOR_PERCENT = 5.0
PARTIAL = ("V1_cm3_mol", "V2_cm3_mol")
PARTIAL_EXCESS = ("V1E_cm3_mol", "V2E_cm3_mol")


def _terms(x: ArrayLike, count: int) -> Array:
    x = np.asarray(x)[..., None]
    return np.asarray(x * (1 - x) * (2 * x - 1) ** np.arange(count))


@dataclass(frozen=True, eq=False)
class StateFit:
    """At one temperature and pressure."""

    excess: Excess
    rows: Rows
    coefficients: Array
    sigma: float
    errors: Array
    """Independent shifts of the coefficients and then of the two ends, a column each."""

    @property
    def T_K(self) -> float:
        return float(self.excess.dataset.T_K[self.rows].mean())

    @property
    def p_MPa(self) -> float:
        return float(self.excess.dataset.p_MPa[self.rows].mean())

    @property
    def label(self) -> str:
        return f"{self.T_K:.2f} K" + f", {self.p_MPa:.4g} MPa" * (not self.excess.dataset.saturated)

    @property
    def parameters(self) -> dict[str, Estimate]:
        u = np.linalg.norm(self.errors, axis=1)
        return {f"A{k}": Estimate(float(value), float(u[k])) for k, value in enumerate(self.coefficients)}

    @property
    def infinitely_dilute(self) -> dict[str, Estimate]:
        """The partial molar volume of each component in the other."""
        ends = [list(self.at(x).items()) for x in (0.0, 1.0)]
        return dict([ends[0][1], ends[1][2]]) if len(ends[0]) > 1 else {}

    @property
    def dilute_by_symbol(self) -> dict[str, Estimate]:
        return {f"{name.partition('_')[0]}∞": each for name, each in self.infinitely_dilute.items()}

    def predict(self, x: ArrayLike) -> Array:
        return _terms(x, len(self.coefficients)) @ self.coefficients

    def at(self, x: float) -> dict[str, Estimate]:
        """The excess, and for a volume the partial molar ones, as excesses if an end is unknown."""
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
    excess: Excess
    states: list[StateFit]
    unfitted: list[str]
    """The states that have too few compositions."""

    title = "Redlich–Kister"

    @property
    def dataset(self) -> Dataset:
        return self.excess.dataset

    @property
    def formula(self) -> str:
        first, second = self.excess.components
        return f"{self.dataset.quantity.symbol} = x₁·x₂·Σ Aₖ·(x₁ − x₂)ᵏ, where 1 is {first} and 2 is {second}"

    @property
    def parameters(self) -> dict[str, Estimate]:
        """With several states, each name says which."""
        return {
            name + f" ({state.label})" * (len(self.states) > 1): each
            for state in self.states
            for name, each in state.parameters.items()
        }

    @cached_property
    def residuals(self) -> Array:
        """Measured less fitted; NaN at a state that has no fit."""
        found = np.full(len(self.dataset), np.nan)
        for state in self.states:
            found[state.rows] = self.dataset.values[state.rows] - state.predict(self.excess.x[state.rows])
        return found

    def miss_percent(self, state: StateFit) -> float:
        """The mean miss over the mean size, since an excess passes through nought."""
        size = np.abs(self.dataset.values[state.rows]).sum()
        return float(100 * np.abs(self.residuals[state.rows]).sum() / size) if size else 0.0

    def at(self, T_K: float, p_MPa: float, x: float) -> dict[str, Estimate]:
        for state in self.states:
            if abs(state.T_K - T_K) <= 0.5 and (abs(state.p_MPa - p_MPa) <= 0.2 or self.dataset.saturated):
                return state.at(x)
        raise InputError(
            f"There is no fit at {T_K:g} K and {p_MPa:g} MPa. Choose from: "
            f"{'; '.join(state.label for state in self.states)}."
        )

    @cached_property
    def outliers(self) -> list[int]:
        found = []
        for state in self.states:
            rows = _mixed(self.excess, state.rows)
            named = rows[outlying(_terms(self.excess.x[rows], len(state.coefficients)), self.residuals[rows])]
            least = np.full(len(self.dataset), 0.003 * np.abs(self.dataset.values[rows]).max())
            least = least if self.dataset.u is None else np.maximum(least, 2 * self.dataset.u)
            found += [row for row in named.tolist() if abs(self.residuals[row]) > least[row]]
        return sorted(found)

    @cached_property
    def warnings(self) -> list[str]:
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
        mixed = self.excess.x[_mixed(self.excess, np.arange(len(self.dataset)))]
        if mixed.min() > 0.25 or mixed.max() < 0.75:
            found.append(
                f"The mixtures span only x₁ = {mixed.min():.3g} to {mixed.max():.3g}. Beyond that the "
                "curve, and the values at infinite dilution, are extrapolations."
            )
        return found + [outliers_in_words(self.dataset, self.outliers)] * bool(self.outliers)


def fit_excess(
    dataset: Dataset, *, terms: int | None = None, pure: Mapping[str, Source] | None = None
) -> ExcessFit:
    """From densities, viscosities or the excesses themselves.

    An F-test chooses `terms`, unless it is given.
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


def _mixed(excess: Excess, rows: Rows) -> Rows:
    return rows[(excess.x[rows] > 1e-6) & (excess.x[rows] < 1 - 1e-6)]


def _at_one_state(excess: Excess, rows: Rows, terms: int | None) -> StateFit | None:
    mixed = _mixed(excess, rows)
    x, y = excess.x[mixed], excess.dataset.values[mixed]
    distinct = len(np.unique(x.round(3)))
    if distinct <= (terms or 1):
        return None
    counts = [terms] if terms else list(range(1, min(MOST_TERMS, distinct - 1) + 1))
    fits = [linear_fit(list(_terms(x, count).T), y) for count in counts]
    squares = [float(np.sum((_terms(x, len(each)) @ each - y) ** 2)) for each in fits]
    best = terms_needed(squares, counts, len(y))
    sigma, gain = np.sqrt(squares[best] / (len(y) - counts[best])), np.linalg.pinv(_terms(x, counts[best]))
    # An end that is too large lowers every excess by its share. One with no stated u scatters as the rest do.
    ends_u = np.nan_to_num(excess.ends_u[:, rows].mean(axis=1), nan=sigma)
    by_ends = np.vstack([-gain @ np.column_stack([x, 1 - x]), np.eye(2)]) * ends_u
    errors = np.hstack([np.pad(sigma * gain, ((0, 2), (0, 0))), by_ends])
    return StateFit(excess, rows, fits[best], float(sigma), errors)
