"""The working equation of a vibrating tube, with its corrections and its uncertainty budget.

The density follows from the period τ by comparison with two references:

    ρ = ρ_w + A·(τ² − τ_w²),  with  A = (ρ_w − ρ_2)/(τ_w² − τ_2²)

The first reference, w, is a liquid, usually water. In the two-fluid method the second is another fluid at the
same T and p. In Lagourette's method it is the vacuum, and A is taken at the lowest pressure. This is his ρ =
A·τ² − B with B written out, which keeps A and B correlated.
"""

import math
from functools import partial
from typing import Any, NamedTuple

from physics.constants import MPA
from physics.correlations.damping import damping_share
from physics.fluids.base import Fluid, PropertyUnavailable
from virtuallab.analysis.budget import Budget, Uncertain, at_state, value_of
from virtuallab.base.text import translatable
from virtuallab.engine.context import CheckDeviation, Context, NotEvaluable
from virtuallab.records.model import Observation, Result
from virtuallab.samples.references import declared_reference
from virtuallab.samples.sample import sample_of
from virtuallab.subsystems.constants import TubeConstants, VacuumCalibrationConstants
from virtuallab.subsystems.tube.tube_points import (
    VACUUM,
    WATER,
    interpolation_points,
    on_isotherm,
    reference_pair,
)
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.uncertainty.sample_terms import MeasuredProperty, MeasuredValue, finish_budget
from virtuallab.subsystems.uncertainty.slopes import Slopes


def density(period: Any, water_period: Any, water_density: Any, A: Any) -> Any:
    """Return the density in kg/m³ by ρ = ρ_w + A·(τ² − τ_w²), with the periods in µs."""
    return water_density + A * (period**2 - water_period**2)


def slope(water_period: Any, water_density: Any, second_period: Any, second_density: Any) -> Any:
    """Return the tube's constant A = (ρ_w − ρ_2)/(τ_w² − τ_2²), in kg/(m³·µs²)."""
    return (water_density - second_density) / (water_period**2 - second_period**2)


class TubeBudget(Budget):
    """The budget of one result at `T_K`, which supplies the uncertain periods and reference densities.

    Each calibration point becomes an input only once, so that its errors stay correlated wherever it is used.
    """

    def __init__(self, context: Context[Any], T_K: float) -> None:
        super().__init__()
        self._T_K, self._constants = T_K, TubeConstants.of(context.bench)
        certificates = {role: spec.certificate for role, spec in context.bench.instruments.items()}
        self._resolution_us = certificates["counter"].resolution
        self.temperature = self.instrument(
            translatable("Thermometer calibration"),
            translatable("Temperature readings"),
            certificates["thermometer"],
            "K",
        )
        self.pressure = self.instrument(
            translatable("Gauge calibration"), translatable("Pressure readings"), certificates["gauge"], "MPa"
        )
        per_K = self._constants.period_per_K
        self._period_per_K = self.rectangular(
            translatable("Tube's temperature coefficient"),
            per_K,
            self._constants.period_per_K_relative * per_K,
            "1/K",
        )
        self._errors: dict[str, Uncertain] = {}
        self._made: dict[int, tuple[Uncertain, Uncertain]] = {}

    def period(self, observation: Observation) -> Uncertain:
        """Return the mean period in µs, corrected over the few mK to the result's temperature T.

        The correction is τ·[1 + period_per_K·(T − T_observed)]. The tube's lag behind the thermometer adds to
        the uncertainty.
        """
        period = self.mean(
            translatable("Period readings"), observation.readings["period_us"], self._resolution_us, "µs"
        )
        lag_K = self.rectangular(
            translatable("Tube not at equilibrium"), 0.0, self._constants.tube_lag_K, "K"
        )
        return period * (1 + self._period_per_K * (self._T_K - observation.T_K + lag_K))

    def reference(self, observation: Observation) -> tuple[Uncertain, Uncertain]:
        """Return the period in µs and the known density in kg/m³ of a calibration point or a check."""
        if id(observation) not in self._made:
            known: Uncertain = 0.0
            if observation.declared.get("fluid"):
                fluid = declared_reference(observation.declared).fluid
                known = at_state(
                    lambda T, p: fluid.density(T, p * MPA),
                    self.temperature(observation.readings["T_K"]),
                    self.pressure(observation.readings["p_MPa"]),
                )
                known = known + self._error(observation) * (
                    1.0 if observation.declared["fluid"] == WATER else value_of(known)
                )
            self._made[id(observation)] = self.period(observation), known
        return self._made[id(observation)]

    def slope(self, water: Observation, second: Observation) -> Uncertain:
        """Return A from a point of each reference.

        Raises NotEvaluable if their periods differ by less than 0.1 µs, or if A is not positive.
        """
        first, other = self.reference(water), self.reference(second)
        if abs(value_of(first[0]) - value_of(other[0])) < 0.1 or (A := slope(*first, *other)).x <= 0:
            raise NotEvaluable(
                translatable("The periods of the two references make no sense: was the tube full?")
            )
        return A

    def _error(self, observation: Observation) -> Uncertain:
        """Return the error of a reference's density: in kg/m³ for water, and relative for any other fluid."""
        name, constants = observation.declared["fluid"], self._constants
        if name not in self._errors:
            source = translatable("Density of {name}", name=name)
            if name == WATER:
                self._errors[name] = self.rectangular(
                    source, 0.0, constants.water_density_kg_m3, "kg/m³", common=True
                )
            else:
                stated = declared_reference(observation.declared).u_relative("density")
                u = stated or constants.second_density_relative / math.sqrt(3)
                self._errors[name] = self.normal(source, 0.0, u, "", common=True)
        return self._errors[name]


class TubeDensity(NamedTuple):
    """A density from the tube's period, without the budget lines for reproducibility and the sample."""

    density: Uncertain
    """The corrected density in kg/m³."""
    reproducibility_factor: float
    """The factor on the reproducibility, which is 1 for a sample as dense as either reference.

    It is √{[1 + s² + (1 − s)²]/2} with s = (ρ − ρ_2)/(ρ_w − ρ_2), because the fillings of the sample and of
    both references all scatter.
    """


def read_density(
    observation: Observation,
    viscosity_mPa_s: float | None,
    context: Context[Any],
    budget: TubeBudget,
    *,
    two_fluid: bool,
) -> TubeDensity:
    """Return the density that an observation's period gives, with the tube's corrections and budget lines.

    - The density is interpolated between the calibration pressures, with a budget line for the gap.
    - In Lagourette's method, A is multiplied by 1 + slope_change_per_MPa·(p − p_anchor).
    - The tube's non-linearity is a budget line in proportion to (ρ − ρ_w)·(ρ − ρ_2).
    - Viscous damping makes the tube read high. The sample's damping is subtracted, less the part that the
      references put into the calibration. If the viscosity is None, there is only a budget line for it.
    """
    calibration, constants, p_MPa = context.calibration, TubeConstants.of(context.bench), observation.p_MPa
    period, around = budget.period(observation), interpolation_points(calibration, observation.T_K, p_MPa)
    rho: Uncertain = 0.0
    if not two_fluid:
        source = translatable("Working equation: A changes with pressure")
        lagourette = VacuumCalibrationConstants.of(context.bench)
        change = budget.rectangular(
            source, lagourette.slope_change_per_MPa, lagourette.slope_per_MPa, "1/MPa", common=True
        )
    for node, weight in around:
        water, second = reference_pair(calibration, node, two_fluid)
        A = budget.slope(water, second)
        if not two_fluid:
            A = A * (1 + change * (p_MPa - water.p_MPa))
        rho += weight * density(period, *budget.reference(node), A)
    gaps = [abs(node.p_MPa - p_MPa) for node, _ in around]
    bound = (
        constants.offset_per_MPa * gaps[0]
        if len(gaps) == 1
        else constants.curvature_per_MPa2 * gaps[0] * gaps[1]
    )
    rho += budget.rectangular(translatable("Between calibration pressures"), 0.0, bound, "kg/m³")
    value, (first, other) = rho.x, (value_of(budget.reference(each)[1]) for each in (node, second))
    nonlinearity = budget.normal(
        translatable("Non-linearity of the tube"), 0.0, constants.nonlinearity_kg_m3, "kg/m³", common=True
    )
    rho += nonlinearity * (value - first) * (value - other) / 500**2
    share = (value - other) / (first - other)
    # The references were damped too, and the calibration has absorbed that into the tube's constants.
    references_damping = sum(
        part * rho_each * _damping(each)
        for each, part, rho_each in ((node, share, first), (second, 1 - share, other))
    )
    if viscosity_mPa_s is None:
        source = translatable("Damping by an unknown viscosity")
        rho *= budget.normal(source, 1.0, constants.unknown_damping_relative, "", common=True)
    else:
        size = constants.damping
        size = budget.normal(
            translatable("Viscous damping"), size, size * constants.damping_u_relative, "", common=True
        )
        rho -= size * (value * damping_share(viscosity_mPa_s) - references_damping)
    return TubeDensity(rho, math.sqrt((1 + share**2 + (1 - share) ** 2) / 2))


def viscosity_of(fluid: Fluid, observation: Observation) -> float | None:
    """Return the fluid's viscosity in mPa·s at the observation's state, or None if it is unknown."""
    try:
        return 1e3 * fluid.as_liquid("viscosity", observation.T_K, observation.p_MPa * MPA)
    except PropertyUnavailable:
        return None


def _damping(observation: Observation) -> float:
    """Return the relative error in density that a reference's viscosity causes, or 0 if that is unknown."""
    viscosity = (
        viscosity_of(declared_reference(observation.declared).fluid, observation)
        if observation.declared.get("fluid")
        else None
    )
    return damping_share(viscosity or 0.0)


def evaluate_tube_check(
    observation: Observation, context: Context[Any], *, two_fluid: bool
) -> CheckDeviation:
    """Return the deviation in kg/m³ of a check from its known density, which is 0 for the evacuated tube."""
    budget, name = TubeBudget(context, observation.T_K), observation.declared["fluid"]
    period, known = budget.reference(observation)
    if name:
        viscosity = viscosity_of(declared_reference(observation.declared).fluid, observation)
        deviation = read_density(observation, viscosity, context, budget, two_fluid=two_fluid).density - known
    else:
        water, vacuum = reference_pair(
            context.calibration, on_isotherm(context.calibration, WATER, observation.T_K)[0], False
        )
        deviation = density(period, *budget.reference(vacuum), budget.slope(water, vacuum))
    return CheckDeviation(
        name or VACUUM,
        float(deviation.x),
        float(deviation.u),
        TubeConstants.of(context.bench).reproducibility_kg_m3,
    )


def evaluate_tube(
    observation: Observation,
    context: Context[Any],
    measured_property: MeasuredProperty,
    *,
    two_fluid: bool,
    empty_kg_m3: float,
) -> Result:
    """Return the density of a sample point in kg/m³, with its full budget.

    `measured_property` gives the bounds on the density's slopes. A density below `empty_kg_m3` means that the
    tube is empty, and raises NotEvaluable.
    """
    budget, sample, flags = (
        TubeBudget(context, observation.T_K),
        sample_of(context.plan, observation),
        list[str](),
    )
    viscosity = sample.facts.viscosity_mPa_s or viscosity_of(sample.fluid, observation)
    rho, reproducibility_factor = read_density(observation, viscosity, context, budget, two_fluid=two_fluid)
    if rho.x < empty_kg_m3:
        raise NotEvaluable(
            translatable("The period is that of an empty tube: the sample has boiled or never came in.")
        )
    evaluate_check, stated = (
        partial(evaluate_tube_check, two_fluid=two_fluid),
        TubeConstants.of(context.bench).reproducibility_kg_m3,
    )
    rho += reproducibility_factor * closing_checks.reproducibility(
        budget, context, evaluate_check, stated, "kg/m³", flags
    )
    state = budget.temperature(observation.readings["T_K"]), budget.pressure(observation.readings["p_MPa"])
    bounds = Slopes(context.plan.expansivity_per_K, context.plan.compressibility_per_MPa)
    return finish_budget(
        MeasuredValue(rho, *state, flags, {"period_us": observation.mean("period_us")}),
        measured_property,
        budget,
        observation,
        context,
        bounds,
    )
