"""Fits the binary interaction parameter k_ij of PC-SAFT to the densities of a binary mixture.

Start with `fit_mixture`. The equation of state itself is in `physics.fluids.pcsaft`.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from physics.correlations.base import SAME_ISOTHERM_K
from physics.fluids.base import PropertyUnavailable
from physics.fluids.pcsaft import COMPONENTS, PARAMETER_SETS, PcSaftComponent, PcSaftMixture
from virtuallab.analysis.composition import SAME_FRACTION, component_name
from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.models import check_points
from virtuallab.analysis.multi_fluid import from_multi_fluid
from virtuallab.analysis.statistics import Deviations, Estimate
from virtuallab.base.errors import InputError, RunError
from virtuallab.base.text import translatable

Pair = tuple[PcSaftComponent, PcSaftComponent]
GROUPINGS = ("all", "isotherm", "isotherm-composition")
TWO_PHASES = translatable("PC-SAFT finds two phases at this state")
NO_STATE = translatable("PC-SAFT has no solution at this state")
PURE = translatable("a pure fluid says nothing about k_ij")
STEP, TOLERANCE, LONGEST_STEP, POOR_AAD_PERCENT = 1e-5, 2e-6, 0.25, 3.0
"""The first three are in k_ij: the step for derivatives, the limit of convergence and the longest step.

A fit whose average absolute deviation is above the last gets a warning.
"""


@dataclass(frozen=True, eq=False)
class MixtureFit(Deviations):
    """The k_ij of PC-SAFT that best fits the densities of a binary mixture.

    Attributes
    ----------
    dataset : Dataset
        The points that were fitted.
    components : tuple
        The PC-SAFT parameters of the two pure components.
    weighted : bool
        Whether the points were weighted by 1/u².
    k_ij : Estimate
        The interaction parameter, with its standard uncertainty from the scatter.
    residuals : ndarray
        Measured minus fitted densities, in kg/m³.
    aad_percent, bias_percent, worst_percent : float
        The mean absolute, the mean and the largest absolute deviation, in per cent.
    left_out : tuple of (int, str)
        The numbers of the points that the fit set aside, each with the reason, such as two phases.
    groups : tuple of MixtureFit
        The separate fits of each isotherm, or of each isotherm and composition, if they were asked for.
    warnings : tuple of str
        What to know before using the fit.
    """

    dataset: Dataset
    components: Pair
    weighted: bool
    k_ij: Estimate
    residuals: Array
    left_out: tuple[tuple[int, str], ...] = ()
    groups: tuple["MixtureFit", ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def parameters(self) -> dict[str, Estimate]:
        """The fitted parameter by name, in the same form as for other fits."""
        return {"k_ij": self.k_ij}

    @property
    def sigma(self) -> float:
        """The standard deviation of the fit, in kg/m³."""
        return float(np.sqrt(self.residuals @ self.residuals / (self.n - 1)))

    @property
    def deviations_percent(self) -> Array:
        return 100 * self.residuals / self.dataset.values

    @property
    def T_K(self) -> float:
        """The mean temperature of the points, by which the fit of one isotherm is labelled."""
        return float(self.dataset.T_K.mean())

    @property
    def x(self) -> float | None:
        """The mole fraction of the first component, or None if the points have several compositions."""
        x = _first_fraction(self.dataset)
        return float(x.mean()) if np.ptp(x) <= SAME_FRACTION else None

    @cached_property
    def reference_percent(self) -> Array | None:
        """The deviations in per cent from CoolProp's multi-fluid model, or None if it lacks the pair."""
        return from_multi_fluid(self.dataset)

    @property
    def reference_aad_percent(self) -> float | None:
        """The mean absolute value of `reference_percent`, or None."""
        return None if self.reference_percent is None else float(np.nanmean(np.abs(self.reference_percent)))

    def at(self, T_K: float, p_MPa: float, x: float | None = None) -> dict[str, Estimate]:
        """Return the density at one state as ``rho_kg_m3``, with the uncertainty that k_ij gives it.

        `x` is the mole fraction of the first component, and is needed if the data have several. Raises
        InputError if PC-SAFT finds no single phase there.
        """
        x, state = self.x if x is None else x, f"{T_K:g} K and {p_MPa:g} MPa"
        if x is None or not (0 < x < 1 and 0 < T_K < np.inf and 0 < p_MPa < np.inf):
            name = self.components[0].name
            raise InputError(f"{state}: give T_K,p_MPa,x, all above 0, with x of {name} below 1.")
        best, beside = (PcSaftMixture(*self.components, self.k_ij.value + step) for step in (0, STEP))
        if why := _refusal(best, T_K, p_MPa, x):
            raise InputError(f"{state}: {why}. Choose another.")
        value, moved = (each.density(T_K, 1e6 * p_MPa, x) for each in (best, beside))
        return {"rho_kg_m3": Estimate(value, abs(moved - value) / STEP * self.k_ij.u)}


def fit_mixture(
    dataset: Dataset,
    *,
    by: str = "all",
    weighted: bool = False,
    components: Sequence[PcSaftComponent] = (),
    start: float = 0.0,
) -> MixtureFit:
    """Fit k_ij by least squares in the relative residuals of density, or in residual/u if `weighted`.

    Points of a pure fluid, and those at which PC-SAFT finds two phases or no solution, are left out. `by` is
    one of `GROUPINGS`, and asks for a further fit of each group. `components` replace the shipped parameters,
    and `start` is the first guess of k_ij. Raises InputError if the data do not suit, and RunError if the fit
    does not converge.
    """
    if by not in GROUPINGS:
        raise InputError(f"--by takes one of {', '.join(GROUPINGS)}, not {by!r}.")
    if not -1 <= start <= 1:
        raise InputError(f"--start takes a k_ij from -1 to 1, not {start:g}.")
    data = dataset.included()
    _check(data, weighted)
    pair = _pair(data, components)
    k, left_out = _starting_k_ij(data, pair, start), None
    # Which states have two phases depends on k_ij, so the two are found in turn. After the first rounds a
    # point that was left out stays out, so that the loop ends.
    for turn in range(len(data) + 3):
        mixture = PcSaftMixture(*pair, k)
        states = zip(data.numbers, data.T_K, data.p_MPa, _first_fraction(data), strict=True)
        refused = {number: why for number, *state in states if (why := _refusal(mixture, *state))}
        refused |= left_out if left_out and turn > 2 else {}
        if refused == left_out:
            break
        left_out, kept = refused, replace(data, excluded=refused).included()
        if len(kept) < 2:
            reasons = "".join(f" Left out: {why}." for why in dict.fromkeys(refused.values()))
            raise InputError(f"{data.source}: k_ij needs two single-phase points. Add points.{reasons}")
        whole = _solve(kept, pair, k, weighted)
        k = whole.k_ij.value
    groups, warnings = [], []
    for part in _parts(whole.dataset, by):
        if len(part) > 1:
            groups.append(_solve(part, pair, k, weighted))
        else:
            state = f"{part.T_K[0]:.2f} K and {part.p_MPa[0]:.4g} MPa"
            warnings.append(f"The point at {state} is alone in its group, which gets no k_ij.")
    if whole.aad_percent > POOR_AAD_PERCENT or abs(k) > 1:
        warnings.append("The fit is poor. Check the units, the mole fractions and the parameters.")
    return replace(whole, left_out=tuple(refused.items()), groups=tuple(groups), warnings=tuple(warnings))


def compare_sets(fitted: MixtureFit, start: float = 0.0) -> dict[str, MixtureFit]:
    """Fit the points of `fitted` with each published set of pure parameters, and return the fits by title.

    The mixture must contain hydrogen. If it has no propane, only the parameters of hydrogen vary. The
    parameters of `fitted` are included too, if they match no published set.
    """
    data, names = fitted.dataset, [each.name for each in fitted.components]
    if "hydrogen" not in names:
        raise InputError(f"{data.source}: the published parameter sets are for mixtures with hydrogen.")
    pairs: dict[Pair, str] = {}
    for title, published in PARAMETER_SETS.items():
        first, second = ({c.name: c for c in published}.get(each.name, each) for each in fitted.components)
        pairs.setdefault((first, second), title if "propane" in names else title.partition(" + ")[0])
    pairs.setdefault(fitted.components, translatable("Your own"))
    return {
        title: _solve(data, pair, _starting_k_ij(data, pair, start), fitted.weighted)
        for pair, title in pairs.items()
    }


def parse_component(text: str) -> PcSaftComponent:
    """Read ``NAME=M,m,sigma,epsilon``, in g/mol, 1, Å and K. Raises InputError for any other text."""
    name, _, figures = text.partition("=")
    with suppress(ValueError):
        values = [float(each) for each in figures.split(",")]
        if name.strip() and len(values) == 4 and all(0 < each < np.inf for each in values):
            return PcSaftComponent(name.strip(), *values)
    raise InputError(
        "A component is NAME=M,m,sigma,epsilon, four numbers above 0 in g/mol, 1, Å and K, "
        f"as in methane=16.043,1,3.7039,150.03, not {text!r}."
    )


def _check(data: Dataset, weighted: bool) -> None:
    check_points(("rho_kg_m3",), data, weighted)
    if not data.fractions:
        raise InputError(
            f"{data.source}: PC-SAFT needs the mole fractions of one binary mixture. Give columns such as "
            "x_hydrogen and x_propane, or component1, component2 and mole_fraction_component1, "
            "with nothing but a number in each cell of a fraction."
        )
    x, other = data.fractions.values()
    sound = (x >= 0) & (other >= 0) & (np.abs(x + other - 1) <= SAME_FRACTION) & (data.p_MPa > 0)
    for index in np.flatnonzero(~sound):
        raise InputError(
            f"{data.source}, point {data.numbers[index]}: the mole fractions are {x[index]:g} and "
            f"{other[index]:g} at {data.p_MPa[index]:g} MPa. Give two from 0 to 1 that add up to 1, "
            "and an absolute pressure above 0."
        )


def _pair(data: Dataset, components: Sequence[PcSaftComponent]) -> Pair:
    """Return the parameters of the two components of the data, preferring those that the user gave."""
    own = {component_name(each.name): each for each in components}
    for name in own.keys() - data.fractions.keys():
        raise InputError(f"{data.source}: holds {' and '.join(data.fractions)}, not {name}. Check the name.")
    known = COMPONENTS | own
    for name in sorted(data.fractions.keys() - known.keys()):
        raise InputError(
            f"{data.source}: there are no PC-SAFT parameters for {name}. "
            f'Give them with --component "{name}=M,m,sigma,epsilon".'
        )
    first, second = (known[name]._replace(name=name) for name in data.fractions)
    return first, second


def _first_fraction(data: Dataset) -> Array:
    return next(iter(data.fractions.values()))


def _refusal(mixture: PcSaftMixture, T_K: float, p_MPa: float, x: float) -> str:
    """Return why this state cannot be fitted, or an empty string if it can."""
    if not 0 < x < 1:
        return PURE
    try:
        return "" if mixture.is_stable(T_K, 1e6 * p_MPa, x) else TWO_PHASES
    except PropertyUnavailable:
        return NO_STATE


def _at_each_point(function: Callable[[float, float, float], float], data: Dataset, second: Array) -> Array:
    """Return function(T, second, x) at each point, or NaN. `second` is a pressure or a density."""
    found = np.full(len(data), np.nan)
    for index, state in enumerate(np.c_[data.T_K, second, _first_fraction(data)].tolist()):
        with suppress(PropertyUnavailable):
            found[index] = function(*state)
    return found


def _starting_k_ij(data: Dataset, pair: Pair, k: float) -> float:
    """Return a first estimate of k_ij: the median of the values that give each point its pressure.

    At the measured density the pressure is smooth in k_ij, whereas the density at the measured pressure jumps
    between roots. A median is not pulled away by two-phase points that are still among the data.
    """
    for _ in range(30):
        p, moved = (
            _at_each_point(PcSaftMixture(*pair, k + step).pressure, data, data.values) for step in (0, STEP)
        )
        with np.errstate(all="ignore"):
            steps = (1e6 * data.p_MPa - p) * STEP / (moved - p)
        if not np.isfinite(steps).any():
            break
        step = float(np.clip(np.median(steps[np.isfinite(steps)]), -LONGEST_STEP, LONGEST_STEP))
        k = min(max(k + step, -1.0), 1.0)
        if abs(step) < 0.02:
            break
    return k


def _solve(data: Dataset, pair: Pair, k: float, weighted: bool) -> MixtureFit:
    """Fit k_ij by Gauss–Newton steps from `k`, halving any step that does not lower the sum of squares."""
    scale = data.u if weighted and data.u is not None else data.values

    def misses(k_ij: float) -> Array:
        return (
            data.values - _at_each_point(PcSaftMixture(*pair, k_ij).density, data, 1e6 * data.p_MPa)
        ) / scale

    now = misses(k)
    for _ in range(60):
        slope = (misses(k + STEP) - now) / STEP
        if not 0 < slope @ slope < np.inf:
            break
        step = float(np.clip(-(slope @ now) / (slope @ slope), -LONGEST_STEP, LONGEST_STEP))
        while abs(step) > TOLERANCE and not (trial := misses(k + step)) @ trial < now @ now:
            step /= 2
        if abs(step) <= TOLERANCE:
            u = float(np.sqrt(now @ now / (len(data) - 1) / (slope @ slope)))
            return MixtureFit(data, pair, weighted, Estimate(k, u), now * scale)
        k, now = k + step, trial
    raise RunError(
        f"{data.source}: the PC-SAFT fit does not converge. Check the units, the mole fractions and the "
        "components' parameters."
    )


def _parts(data: Dataset, by: str) -> Iterator[Dataset]:
    """Yield the groups of points that get a k_ij of their own."""

    def split(rows: list[int], values: Array, gap: float) -> list[list[int]]:
        order = np.array(rows)[np.argsort(values[rows])]
        return [each.tolist() for each in np.split(order, np.flatnonzero(np.diff(values[order]) > gap) + 1)]

    gap = SAME_FRACTION if by == "isotherm-composition" else np.inf
    for isotherm in [] if by == "all" else split(list(range(len(data))), data.T_K, SAME_ISOTHERM_K):
        for rows in split(isotherm, _first_fraction(data), gap):
            others = set(data.numbers) - {data.numbers[row] for row in rows}
            yield replace(data, excluded=dict.fromkeys(others, "")).included()
