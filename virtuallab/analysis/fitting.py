"""Fits a correlation in T and p to a data set, and derives properties from it with their uncertainties.

`fit_dataset` returns a `Fit`. The equations are listed in `models`, and `physics.correlations` does the least
squares.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from physics.correlations import virial
from physics.correlations.base import (
    SAME_ISOBAR_MPA,
    SAME_ISOTHERM_K,
    Correlation,
    CorrelationFit,
    TooFewPoints,
    isotherms,
    levels,
    plain,
)
from physics.correlations.least_squares import STEP, Curve, Solution, jacobian
from physics.fluids.base import PropertyUnavailable
from virtuallab.analysis.composition import SAME_FRACTION, is_gas_mixture
from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.models import (
    Model,
    along_saturation,
    check_points,
    find_model,
    models_for,
    suitable_model,
)
from virtuallab.analysis.statistics import Deviations, Estimate, outlier_rows, outliers_in_words
from virtuallab.base.errors import InputError, RunError
from virtuallab.formats.tables.table import listed

LABELS = {
    "rho_kg_m3": "Density ρ / (kg/m³)",
    "alpha_p_per_K": "Expansivity αₚ / (1/K)",
    "kappa_T_per_MPa": "Isothermal compressibility κ / (1/MPa)",
    "internal_pressure_MPa": "Internal pressure π / MPa",
    "eta_mPa_s": "Viscosity η / (mPa·s)",
    "B_cm3_mol": "Second virial coefficient B / (cm³/mol)",
    "nu_mm2_s": "Kinematic viscosity ν / (mm²/s)",
    "cp_kJ_kg_K": "Heat capacity cₚ / (kJ/(kg·K))",
    "y": "Solubility y / (mol/mol)",
}
POOR_PERCENT = {
    "rho_kg_m3": (0.3, 1.0),
    "eta_mPa_s": (3.0, 10.0),
    "nu_mm2_s": (3.0, 10.0),
    "cp_kJ_kg_K": (1.0, 3.0),
    "y": (5.0, 25.0),
}
"""For each quantity, the mean and the largest deviation in per cent above which a fit gets a warning."""
POOR_IN_U = 3.0
"""A fit also gets a warning if its RMS residual is above this many standard uncertainties."""
GIVEN_UP = {
    "few": "there are too few points for the whole equation",
    "diverges": "the fit does not converge otherwise, as when the range of T or p is narrow",
    "idle": "the data do not distinguish it from zero",
}
"""The words for each reason why the solver held a parameter that it would normally fit."""


@dataclass(frozen=True, eq=False)
class Fit(Deviations):
    """A correlation in temperature and pressure that has been fitted to one sample.

    Use `predict` for values of the equation, and `at` for values with uncertainties and derived properties.

    Attributes
    ----------
    model : Model
        The equation, with its `key` and `title`.
    dataset : Dataset
        The points that were fitted, without the excluded ones.
    weighted : bool
        Whether the points were weighted by 1/u².
    parameters : dict of str to Estimate
        Each coefficient's `value` and standard uncertainty `u`, for T in K and p in MPa.
    covariance : ndarray
        The covariance matrix of `parameters`.
    n : int
        The number of points.
    residuals : ndarray
        Measured minus fitted values, in the unit of the quantity.
    sigma : float
        The standard deviation of the fit, in the unit of the quantity.
    aad_percent, bias_percent, worst_percent : float
        The mean absolute, the mean and the largest absolute deviation, in per cent of the measured value.
    warnings : list of str
        What to know before using the fit, such as held parameters and outliers.
    instead : str
        Why another model was fitted than the one asked for. It is normally empty.
    correlation, fitted
        The numerical form of the equation and the solver's result, for internal use.
    """

    model: Model
    dataset: Dataset
    weighted: bool
    correlation: Correlation
    fitted: CorrelationFit
    instead: str = ""

    @property
    def solution(self) -> Solution:
        """The least-squares solution."""
        return self.fitted.solution

    @property
    def curve(self) -> Curve:
        """The function from the parameters to the weighted ordinate, such as ln η, at every point."""
        return self.fitted.curve

    @property
    def observed(self) -> Array:
        """The weighted ordinates of the measured values, to which `curve` was fitted."""
        return self.fitted.observed

    @property
    def gain(self) -> Array:
        """The derivative of `observed` with respect to the measured value, at every point."""
        return self.fitted.gain

    @property
    def given_up(self) -> frozenset[str]:
        """The parameters that were held although there are enough isotherms and isobars for them."""
        return self.fitted.given_up

    @property
    def formula(self) -> str:
        """The equation as text, with the symbol of the fitted quantity."""
        return self.model.formula.replace("η", self.dataset.quantity.symbol)

    @cached_property
    def residuals(self) -> Array:
        """The measured minus the fitted values, in the unit of the quantity."""
        return self.dataset.values - self.predict(self.dataset.T_K, self.dataset.p_MPa)

    @property
    def deviations_percent(self) -> Array:
        return 100 * self.residuals / self.dataset.values

    @property
    def sigma(self) -> float:
        """The standard deviation √(Σr²/(N − m)) for m free parameters, in the unit of the quantity."""
        return float(np.sqrt(self.residuals @ self.residuals / (self.n - self.solution.free.sum())))

    @property
    def worst_number(self) -> int:
        """The number of the point with the largest relative deviation."""
        return self.dataset.numbers[int(np.abs(self.deviations_percent).argmax())]

    @property
    def covariance(self) -> Array:
        """The covariance matrix of `parameters`, from the scatter and the common errors."""
        return np.asarray(self._errors @ self._errors.T)

    @property
    def basis(self) -> str:
        """A sentence that says which errors the first-order uncertainties include."""
        data, words = self.dataset, "u is the standard uncertainty from the scatter about the fit"
        if any(part.any() for part in data.common.values()):
            return f"{words} and the errors that the points share."
        words += " alone: a table does not say which errors its points share"
        if data.u is None:
            return f"{words}."
        return (
            f"{words}. Its own u, typically {np.median(data.u):.2g} {data.quantity.unit}, "
            "may be one of those."
        )

    @cached_property
    def parameters(self) -> dict[str, Estimate]:
        """The coefficients by name, each with its standard uncertainty, which is zero if it was held."""
        values, u = self.solution.parameters.tolist(), np.sqrt(np.diag(self.covariance)).tolist()
        return dict(zip(self.correlation.parameters, map(Estimate, values, u), strict=True))

    @cached_property
    def _errors(self) -> Array:
        """A matrix with one column per independent error: the shift that it gives the parameters."""
        root = self.solution.root
        shared = np.array(list(self.dataset.common.values())).reshape(-1, self.n) * self.gain
        slopes = jacobian(self.curve, self.solution.parameters)
        return np.hstack([self.solution.sigma * root, root @ (slopes @ root).T @ shared.T])

    @cached_property
    def _levels(self) -> tuple[int, int]:
        """The numbers of isotherms and of isobars in the data."""
        data = self.dataset
        return isotherms(data.T_K), 1 if data.saturated else levels(data.p_MPa, SAME_ISOBAR_MPA)

    @cached_property
    def outliers(self) -> list[int]:
        """The rows of the outliers. A deviation within the point's own U, or a tiny one, does not count."""
        data, solution = self.dataset, self.solution
        slopes = jacobian(self.curve, solution.parameters) @ solution.root
        rows = outlier_rows(slopes, self.observed - self.curve(solution.parameters))
        own, least = data.independent_u, 1e-4 * POOR_PERCENT[data.quantity.key][0] * data.values
        least = least if own is None else np.maximum(least, 2 * own)
        return [row for row in rows if abs(self.residuals[row]) > least[row]]

    @cached_property
    def warnings(self) -> list[str]:
        """Sentences about held or poorly determined parameters, a poor fit, and outliers."""
        found = [f"{self.instead} This is a fit of the {self.model.title.lower()} instead."] * bool(
            self.instead
        )
        found += self._held() + self.model.remarks(self.dataset)
        if "A+C*T" in self.parameters:
            found.append(
                "One isotherm cannot separate A from C: only B and the sum A+C*T are determined, "
                f"and they hold at {self.dataset.T_K.mean():.2f} K alone."
            )
        scatter = np.sqrt(np.diag(self.solution.covariance))
        if loose := [
            name
            for (name, each), u in zip(self.parameters.items(), scatter, strict=True)
            if u > abs(each.value)
        ]:
            found.append(
                f"Poorly determined, with an uncertainty larger than the value: {', '.join(loose)}. "
                "Use the coefficients only together, and within the range of the data."
            )
        return found + self._misfit() + [outliers_in_words(self.dataset, self.outliers)] * bool(self.outliers)

    def _held(self) -> list[str]:
        """Return sentences that say which parameters were held, and why."""
        (temperatures, pressures), held = self._levels, self.correlation.held
        reasons: dict[str, list[str]] = {}
        for (name, each), free in zip(self.parameters.items(), self.solution.free, strict=True):
            if name in self.model.fixed:
                why = self.model.fixed[name]
            elif name in self.given_up:
                why = GIVEN_UP[self.fitted.why]
                why += "; this is the Arrhenius equation" * ("f" in self.given_up)
            elif self.dataset.saturated and name in held(99, 1):
                why = "the pressure follows from the temperature"
            elif name in held(99, 99):
                why = "an F-test finds no need for them"
            elif name in held(temperatures, 99):
                why = f"the data have only {temperatures} isotherm{'s' * (temperatures > 1)}"
            elif name in held(99, pressures):
                why = f"the data have only {pressures} pressure{'s' * (pressures > 1)}"
            else:
                why = "at these states other parameters have the same effect"
            if not free:
                reasons.setdefault(why, []).append(f"{name} = {each.value:.6g}")
        return [f"Held, not fitted, because {why}: {', '.join(names)}." for why, names in reasons.items()]

    def _misfit(self) -> list[str]:
        """Return a warning if the equation fits the data poorly."""
        data, (mean, worst) = self.dataset, POOR_PERCENT[self.dataset.quantity.key]
        in_u = 0.0 if data.u is None else float(np.sqrt(np.mean((self.residuals / data.u) ** 2)))
        if self.aad_percent <= mean and self.worst_percent <= worst and not in_u > POOR_IN_U:
            return []
        return [
            f"The equation misses the data by {self.aad_percent:.3g} % on average"
            + f" ({in_u:.2g} times their standard uncertainty)" * (in_u > POOR_IN_U)
            + f", and by {self.worst_percent:.3g} % at point "
            f"{data.place(int(np.abs(self.deviations_percent).argmax()))}. "
            "Look for wrong points, a second sample, a change of phase or states near the critical point."
        ]

    def predict(self, T_K: ArrayLike, p_MPa: ArrayLike) -> Array:
        """Return the values of the equation at these states, in the unit of the quantity.

        The arguments may be numbers or arrays. The result is NaN where the equation has no value.
        """
        T, p = np.broadcast_arrays(np.asarray(T_K, dtype=float), np.asarray(p_MPa, dtype=float))
        try:
            with np.errstate(all="ignore"):
                return np.asarray(self.correlation.function(self.solution.parameters, T, p))
        except PropertyUnavailable:
            each = [self.predict(*state) for state in zip(T.flat, p.flat, strict=True)] if T.ndim else np.nan
            return np.reshape(each, T.shape)

    def extrapolated(self, T_K: float, p_MPa: float) -> bool:
        """Return whether this state is more than 0.5 K or 0.2 MPa outside the range of the data.

        The pressure is ignored if the data are saturated states.
        """
        data = self.dataset
        return _outside(T_K, data.T_K, SAME_ISOTHERM_K) or (
            not data.saturated and _outside(p_MPa, data.p_MPa, 0.2)
        )

    def derived(self, parameters: Array, T_K: float, p_MPa: float) -> dict[str, Any]:
        """Return the quantity and its derived properties at one state, for each column of `parameters`.

        The keys are those of `LABELS`. Only densities that are not saturated have derived properties. A
        derivative in T needs more than one isotherm in the data, and one in p more than one isobar.
        """
        function, (temperatures, pressures) = self.correlation.function, self._levels
        with np.errstate(all="ignore"):
            value = function(parameters, T_K, p_MPa)
            found = {self.dataset.quantity.key: value}
            if self.model.quantity != "rho_kg_m3" or self.dataset.saturated:
                return found
            if self.model.key == "virial" and pressures > 1:
                found["B_cm3_mol"] = virial.coefficients(parameters, T_K)[0]
            alpha = -function(parameters, T_K + 1j * STEP, p_MPa).imag / STEP / value
            kappa = function(parameters, T_K, p_MPa + 1j * STEP).imag / STEP / value
            if temperatures > 1:
                found["alpha_p_per_K"] = alpha
            if pressures > 1:
                found["kappa_T_per_MPa"] = kappa
            if temperatures > 1 and pressures > 1:
                found["internal_pressure_MPa"] = T_K * alpha / kappa - p_MPa
        return found

    def at(self, T_K: float, p_MPa: float) -> dict[str, Estimate]:
        """Return the quantity and its derived properties at one state, with standard uncertainties.

        The keys carry the units. A density fit gives ``rho_kg_m3``, and if the data allow it
        ``alpha_p_per_K``, ``kappa_T_per_MPa``, ``internal_pressure_MPa`` and, for the virial equation,
        ``B_cm3_mol``. The uncertainties come from the scatter and the common errors. Raises InputError if the
        equation has no value there, or if the data have only one isotherm or isobar and the state is not on
        it.
        """
        data, state = self.dataset, f"{T_K:g} K and {p_MPa:g} MPa"
        if not (0 < T_K < np.inf and 0 <= p_MPa < np.inf and 0 < self.predict(T_K, p_MPa) < np.inf):
            raise InputError(f"The fitted equation has no value at {state}. Choose a state near the data.")
        if self._levels[0] == 1 and _outside(T_K, data.T_K, SAME_ISOTHERM_K):
            raise InputError(f"The one isotherm at {data.T_K.mean():.2f} K says nothing about {state}.")
        if self._levels[1] == 1 and not data.saturated and _outside(p_MPa, data.p_MPa, 0.2):
            raise InputError(f"The one isobar at {data.p_MPa.mean():.4g} MPa says nothing about {state}.")
        best, share = self.solution.parameters[:, None], 1e-3
        steps = share * self._errors
        found = {}
        for key, values in self.derived(np.hstack([best, best + steps, best - steps]), T_K, p_MPa).items():
            if not np.isfinite(values).all():
                raise InputError(f"The fitted equation gives no {key} at {state}.")
            above, below = values[1:].reshape(2, -1)
            found[key] = Estimate(float(values[0]), float(np.linalg.norm(above - below) / (2 * share)))
        return found

    def formatted(self) -> dict[str, str]:
        """Return the coefficients as text, with enough digits to reproduce the fit.

        The rounding moves no fitted value by more than a thousandth of the mean absolute deviation.
        """
        data = self.dataset
        fitted = data.values - self.residuals
        allowed = max(1e-5 * self.aad_percent, 1e-12) * np.abs(fitted)
        for digits in range(6, 18):
            texts = {name: f"{each.value:.{digits}g}" for name, each in self.parameters.items()}
            with np.errstate(all="ignore"):
                again = self.correlation.function(
                    [float(text) for text in texts.values()], data.T_K, data.p_MPa
                )
            if np.all(np.abs(again - fitted) <= allowed):
                break
        return texts


def fit_dataset(model: str, dataset: Dataset, *, weighted: bool = False, absolute: bool = False) -> Fit:
    """Fit the named model to the included points by least squares.

    With `weighted`, the weights are 1/u². With `absolute`, the squares are taken in the quantity itself, even
    if the model would use another ordinate such as its logarithm. Raises InputError if the data do not suit
    the model, and RunError if the fit does not converge.
    """
    chosen, data = find_model(model), dataset.included()
    check_points(chosen.quantities, data, weighted)
    if len(parts := data.parts()) > 1:
        choices = listed(part.composition_label.replace(" = ", "=") for part in parts)
        raise InputError(
            f"{data.source}: holds several compositions. Fit all with --each, or choose one with --where, "
            f"from: {choices}."
        )
    if any(np.ptp(x) > SAME_FRACTION for x in data.fractions.values()):
        raise InputError(f"{data.source}: holds several compositions. Fit one at a time, or use PC-SAFT.")
    chosen, instead = suitable_model(chosen, data)
    try:
        correlation = chosen.correlation(data)
        correlation = along_saturation(correlation) if data.saturated else correlation
        correlation = replace(correlation, ordinate=plain) if absolute else correlation
        fitted = correlation.fit(data.T_K, data.p_MPa, data.values, data.u if weighted else None)
    except TooFewPoints as error:
        (count,) = error.args
        raise InputError(
            f"{data.source}: {chosen.title} needs at least {count + 1} points to fit {count} parameters and "
            f"estimate the scatter, and there are {len(data)}. Add points."
        ) from None
    except PropertyUnavailable as error:
        raise InputError(f"{data.source}: {error}. Check the units of T and p.") from None
    except InputError:
        raise
    except ValueError:
        fitted = None
    if fitted is None or not fitted.solution.converged:
        raise RunError(
            f"{data.source}: the {chosen.title} fit does not converge: no best set of parameters was found "
            "for these points. Look for wrong points or units, widen the range of T and p, or choose "
            "another model."
        )
    return Fit(chosen, data, weighted, correlation, fitted, instead)


def _outside(value: float, values: Array, margin: float) -> bool:
    return not values.min() - margin <= value <= values.max() + margin


def usual_fit(dataset: Dataset) -> Fit | None:
    """Return the fit of the first model for this quantity, or None if that fit fails.

    A mixture of gases has no usual model, and also gives None.
    """
    models = models_for(dataset.quantity.key)
    try:
        return (
            fit_dataset(models[0].key, dataset) if models and not is_gas_mixture(dataset.fractions) else None
        )
    except (InputError, RunError):
        return None
