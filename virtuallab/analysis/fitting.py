"""Fits an equation to a data set, and gives what follows from it with its uncertainty."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, overload

import numpy as np
from numpy.typing import ArrayLike

from physics.correlations.base import SAME_ISOBAR_MPA, SAME_ISOTHERM_K, Correlation, isotherms, levels
from physics.correlations.least_squares import STEP, Curve, Solution, independent, jacobian, solve
from physics.fluids.base import PropertyUnavailable
from virtuallab.analysis.composition import SAME_FRACTION, is_gas_mixture
from virtuallab.analysis.dataset import Array, Dataset, from_run, load_dataset
from virtuallab.analysis.models import MODELS, Model, check_points, find_model
from virtuallab.analysis.statistics import Deviations, Estimate
from virtuallab.base.errors import InputError, RunError
from virtuallab.formats.tables import ReadOptions
from virtuallab.records.run import Run

if TYPE_CHECKING:
    from virtuallab.analysis.pcsaft import MixtureFit

__all__ = ["LABELS", "MODELS", "Fit", "Model", "fit", "fit_dataset", "usual_fit"]

LABELS = {
    "rho_kg_m3": "Density ρ / (kg/m³)",
    "alpha_p_per_K": "Expansivity αₚ / (1/K)",
    "kappa_T_per_MPa": "Isothermal compressibility κ / (1/MPa)",
    "internal_pressure_MPa": "Internal pressure π / MPa",
    "eta_mPa_s": "Viscosity η / (mPa·s)",
    "cp_kJ_kg_K": "Heat capacity cₚ / (kJ/(kg·K))",
    "y": "Solubility y / (mol/mol)",
}
POOR_DENSITY_AAD_PERCENT, POOR_DENSITY_WORST_PERCENT = 0.3, 1.0


@dataclass(frozen=True, eq=False)
class Fit(Deviations):
    model: Model
    dataset: Dataset
    """The included points."""
    weighted: bool
    correlation: Correlation
    curve: Curve
    observed: Array
    gain: Array
    """`curve` was fitted to `observed`, which moves by `gain` for each unit of a measured value."""
    solution: Solution
    given_up: frozenset[str]
    """The parameters that were held because the fit did not converge with them free."""

    @cached_property
    def residuals(self) -> Array:
        """Measured less fitted, in the quantity's unit."""
        return self.dataset.values - self.predict(self.dataset.T_K, self.dataset.p_MPa)

    @property
    def deviations_percent(self) -> Array:
        return 100 * self.residuals / self.dataset.values

    @property
    def sigma(self) -> float:
        return float(np.sqrt(self.residuals @ self.residuals / (self.n - self.solution.free.sum())))

    @property
    def worst_number(self) -> int:
        return self.dataset.numbers[int(np.abs(self.deviations_percent).argmax())]

    @property
    def covariance(self) -> Array:
        """In the order of `parameters`."""
        return self.solution.covariance

    @cached_property
    def parameters(self) -> dict[str, Estimate]:
        values, u = self.solution.parameters.tolist(), np.sqrt(np.diag(self.covariance)).tolist()
        return dict(zip(self.correlation.parameters, map(Estimate, values, u), strict=True))

    @cached_property
    def _errors(self) -> Array:
        """Independent shifts of the parameters, a column each."""
        root = self.solution.root
        shared = np.array(list(self.dataset.common.values())).reshape(-1, self.n) * self.gain
        slopes = jacobian(self.curve, self.solution.parameters)
        return np.hstack([self.solution.sigma * root, root @ (slopes @ root).T @ shared.T])

    @cached_property
    def _levels(self) -> tuple[int, int]:
        return isotherms(self.dataset.T_K), levels(self.dataset.p_MPa, SAME_ISOBAR_MPA)

    @cached_property
    def warnings(self) -> list[str]:
        temperatures, pressures = self._levels
        reasons: dict[str, list[str]] = {}
        for (name, each), free in zip(self.parameters.items(), self.solution.free, strict=True):
            if name in self.model.fixed:
                why = self.model.fixed[name]
            elif name in self.correlation.held(temperatures, 99):
                why = f"the data have only {temperatures} isotherm{'s' * (temperatures > 1)}"
            elif name in self.correlation.held(99, pressures):
                why = f"the data have only {pressures} pressure{'s' * (pressures > 1)}"
            elif name in self.given_up:
                why = "the fit does not converge otherwise, as when the range of pressure is narrow"
            else:
                why = "at these states other parameters have the same effect"
            if not free:
                reasons.setdefault(why, []).append(f"{name} = {each.value:.6g}")
        found = [f"Held, not fitted, because {why}: {', '.join(held)}." for why, held in reasons.items()]
        if "A+C*T" in self.parameters:
            found.append(
                "One isotherm cannot separate A from C: only B and the sum A+C*T are determined, "
                f"and they hold at {self.dataset.T_K.mean():.2f} K alone."
            )
        if loose := [name for name, each in self.parameters.items() if each.u > abs(each.value)]:
            found.append(
                f"Poorly determined, with an uncertainty larger than the value: {', '.join(loose)}. "
                "Use the coefficients only together, and within the range of the data."
            )
        poor = self.aad_percent > POOR_DENSITY_AAD_PERCENT or self.worst_percent > POOR_DENSITY_WORST_PERCENT
        if poor and self.model.quantity == "rho_kg_m3":
            found.append(
                f"The equation misses the densities by {self.aad_percent:.2g} % on average, and by "
                f"{self.worst_percent:.2g} % at point {self.worst_number}. "
                "Look for wrong points, and for states near the critical point."
            )
        return found

    def predict(self, T_K: ArrayLike, p_MPa: ArrayLike) -> Array:
        """NaN where the equation has no value."""
        T, p = np.broadcast_arrays(np.asarray(T_K, dtype=float), np.asarray(p_MPa, dtype=float))
        try:
            with np.errstate(all="ignore"):
                return np.asarray(self.correlation.function(self.solution.parameters, T, p))
        except PropertyUnavailable:
            each = [self.predict(*state) for state in zip(T.flat, p.flat, strict=True)] if T.ndim else np.nan
            return np.reshape(each, T.shape)

    def extrapolated(self, T_K: float, p_MPa: float) -> bool:
        return _outside(T_K, self.dataset.T_K, SAME_ISOTHERM_K) or _outside(p_MPa, self.dataset.p_MPa, 0.2)

    def derived(self, parameters: Array, T_K: float, p_MPa: float) -> dict[str, Any]:
        """For each column of `parameters`. Slopes that the data say nothing about are left out."""
        function, (temperatures, pressures) = self.correlation.function, self._levels
        with np.errstate(all="ignore"):
            value = function(parameters, T_K, p_MPa)
            found = {self.model.quantity: value}
            if self.model.quantity != "rho_kg_m3":
                return found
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
        """The quantity and those derived from it, uncertain by the scatter and by the common errors."""
        data, state = self.dataset, f"{T_K:g} K and {p_MPa:g} MPa"
        if not (0 < T_K < np.inf and 0 <= p_MPa < np.inf and 0 < self.predict(T_K, p_MPa) < np.inf):
            raise InputError(f"The fitted equation has no value at {state}. Choose a state near the data.")
        if self._levels[0] == 1 and _outside(T_K, data.T_K, SAME_ISOTHERM_K):
            raise InputError(f"The one isotherm at {data.T_K.mean():.2f} K says nothing about {state}.")
        if self._levels[1] == 1 and _outside(p_MPa, data.p_MPa, 0.2):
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
        """With so many digits that no fitted value moves by a thousandth of the relative scatter."""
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


@overload
def fit(  # type: ignore[overload-overlap]
    model: Literal["pcsaft"], source: str | Path | Run | Dataset, **choices: Any
) -> "MixtureFit": ...
@overload
def fit(
    model: str,
    source: str | Path | Run | Dataset,
    *,
    where: Mapping[str, str] | None = None,
    data_set: int | None = None,
    weighted: bool = False,
    options: ReadOptions | None = None,
) -> Fit: ...
def fit(
    model: str,
    source: str | Path | Run | Dataset,
    *,
    where: Mapping[str, str] | None = None,
    data_set: int | None = None,
    weighted: bool = False,
    options: ReadOptions | None = None,
    **choices: Any,
) -> "Fit | MixtureFit":
    """Fit one of `MODELS` or ``pcsaft`` to a run, a table, a ThermoML file or a data set.

    `choices` are those of `fit_mixture`, for ``pcsaft``.
    """
    mixture = model.lower() == "pcsaft"
    if choices and not mixture:
        raise InputError(f"{model} does not take {', '.join(choices)}.")
    quantity = "rho_kg_m3" if mixture else find_model(model).quantity
    if not isinstance(source, Run | Dataset):
        source = load_dataset(
            source, quantity, where=where, data_set=data_set, options=options, compositions=mixture
        )
    elif where or data_set:
        raise InputError("`where` and `data_set` choose within a file. Give its path, or exclude points.")
    dataset = from_run(source) if isinstance(source, Run) else source
    if mixture:
        from virtuallab.analysis.pcsaft import fit_mixture

        return fit_mixture(dataset, weighted=weighted, **choices)
    return fit_dataset(model, dataset, weighted=weighted)


def fit_dataset(model: str, dataset: Dataset, *, weighted: bool = False) -> Fit:
    """Least squares on the included points, with weights 1/u² on request."""
    chosen, data = find_model(model), dataset.included()
    check_points(chosen.quantity, data, weighted)
    if len(parts := data.parts()) > 1:
        choices = "; ".join(part.composition_label.replace(" = ", "=") for part in parts)
        raise InputError(
            f"{data.source}: holds several compositions. Choose one with --where, from: {choices}."
        )
    if any(np.ptp(x) > SAME_FRACTION for x in data.fractions.values()):
        raise InputError(f"{data.source}: holds several compositions. Fit one at a time, or use PC-SAFT.")
    T, p, y = data.T_K, data.p_MPa, data.values
    correlation = chosen.correlation(data)
    free = correlation.free(T, p)
    if len(data) <= free.sum():
        raise InputError(
            f"{data.source}: {chosen.title} needs at least {free.sum() + 1} points to fit {free.sum()} "
            f"parameters and estimate the scatter, and there are {len(data)}. Add points."
        )
    slope = chosen.ordinate(y + 1j * STEP, T, p).imag / STEP
    weights = 1 / (slope * data.u) if weighted and data.u is not None else None

    def scaled(values: Any) -> Any:
        ordinate = chosen.ordinate(values, T, p)
        return ordinate if weights is None else ordinate * weights

    def curve(parameters: Any) -> Any:
        return scaled(correlation.function(parameters, T, p))

    failure = RunError(
        f"{data.source}: the {chosen.title} fit does not converge: no best set of parameters was found for "
        "these points. Look for wrong points or units, widen the range of T and p, or choose another model."
    )
    try:
        with np.errstate(all="ignore"):
            start = correlation.start(T, p, y)
            free = independent(jacobian(curve, start), free)
            solution, given_up = solve(curve, scaled(y), start, free), frozenset[str]()
            if not solution.converged:
                # Where the data show no curvature in p, the parameter that describes it runs away.
                curving = np.isin(correlation.parameters, list(correlation.held(99, 2)))
                given_up = frozenset(np.array(correlation.parameters)[free & curving].tolist())
                solution = solve(curve, scaled(y), start, free & ~curving) if given_up else solution
    except PropertyUnavailable as error:
        raise InputError(f"{data.source}: {error}. Check the units of T and p.") from None
    except ValueError:
        raise failure from None
    if not solution.converged:
        raise failure
    gain = slope if weights is None else slope * weights
    return Fit(chosen, data, weighted, correlation, curve, scaled(y), gain, solution, given_up)


def _outside(value: float, values: Array, margin: float) -> bool:
    return not values.min() - margin <= value <= values.max() + margin


def usual_fit(dataset: Dataset) -> Fit | None:
    """The first model for this quantity, if the data allow it. None of them describes a gas."""
    if is_gas_mixture(dataset.fractions):
        return None
    try:
        return fit_dataset(
            next(k for k, model in MODELS.items() if model.quantity == dataset.quantity.key), dataset
        )
    except (InputError, RunError):
        return None
