"""The working equation of a vibrating tube, with its budget.

Between a liquid, usually water, and a second reference,
ρ = ρ_w + A·(τ² − τ_w²) with A = (ρ_w − ρ_2)/(τ_w² − τ_2²). In the
two-fluid form the second is another fluid at the same T and p. In Lagourette's it is the vacuum, and A is
taken at the lowest pressure. This is his ρ = A·τ² − B with B written out, which keeps the two correlated.
"""

import math
from collections.abc import Sequence
from typing import Any

from physics.constants import MPA
from physics.fluids.base import Fluid
from virtuallab.analysis.budget import Budget, Uncertain, at_state, value_of
from virtuallab.base.text import say
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.methods.common.phases import lowest_liquid_MPa
from virtuallab.methods.common.sample_terms import Measured, Property, for_the_sample
from virtuallab.methods.common.slopes import Slopes
from virtuallab.records.model import Observation, Result
from virtuallab.samples.references import declared_reference

VACUUM, WATER, LIQUID, SECOND = "vacuum", "water", "reference liquid", "second fluid"
FIRST = (WATER, LIQUID)

SAME_T_K = 0.1
SAME_P_MPA = 0.1
BELOW_BOILING_MPA = 2.0
BOILS_NEAR_MPA, GOOD_GAUGE_MPA = 0.075, 0.05


def first_kind(name: str) -> str:
    return WATER if name == WATER else LIQUID


def anchor_MPa(liquid: Fluid, T_K: float, gauge_U_MPa: float = 0.0) -> float:
    """Where Lagourette's A is taken: as low as the reference stays safely liquid, by this gauge."""
    boiling_MPa = liquid.vapour_pressure(min(T_K, liquid.critical_K - 0.01)) / MPA
    if boiling_MPa < BOILS_NEAR_MPA and gauge_U_MPa <= GOOD_GAUGE_MPA:
        return 0.1
    return max(math.ceil(2 * (1.1 * boiling_MPa + 2 * gauge_U_MPa * (gauge_U_MPa > GOOD_GAUGE_MPA))) / 2, 1.0)


def density(period: Any, water_period: Any, water_density: Any, A: Any) -> Any:
    return water_density + A * (period**2 - water_period**2)


def slope(water_period: Any, water_density: Any, second_period: Any, second_density: Any) -> Any:
    return (water_density - second_density) / (water_period**2 - second_period**2)


def on_isotherm(calibration: Sequence[Observation], kind: str, T_K: float) -> list[Observation]:
    """The latest come first, so that they win over what they repeat."""
    kinds = FIRST if kind in FIRST else (kind,)
    found = [seen for seen in reversed(calibration) if seen.kind in kinds and abs(seen.T_K - T_K) <= SAME_T_K]
    if not found:
        raise NotEvaluable(say("The calibration has no {kind} point at {T:.2f} K.", kind=kind, T=T_K))
    return found


def nodes(calibration: Sequence[Observation], T_K: float, p_MPa: float) -> list[tuple[Observation, float]]:
    """The water point at this state, or the two on either side of it, with their weights."""
    water = on_isotherm(calibration, WATER, T_K)
    if same := [seen for seen in water if abs(seen.p_MPa - p_MPa) <= SAME_P_MPA]:
        return [(same[0], 1.0)]
    below = [seen for seen in water if seen.p_MPa < p_MPa]
    above = [seen for seen in water if seen.p_MPa > p_MPa]
    if above and not below:
        # A sample may stay liquid where the reference boils.
        lowest, *others = sorted(above, key=lambda seen: seen.p_MPa)
        boils = p_MPa < lowest_liquid_MPa(declared_reference(lowest.declared).fluid, T_K) + SAME_P_MPA / 2
        if boils and (gap_MPa := lowest.p_MPa - p_MPa) <= BELOW_BOILING_MPA:
            for other in (seen for seen in others if seen.p_MPa - lowest.p_MPa > 2 * gap_MPa):
                beyond = gap_MPa / (other.p_MPa - lowest.p_MPa)
                return [(lowest, 1 + beyond), (other, -beyond)]
            return [(lowest, 1.0)]
    if not below or not above:
        raise NotEvaluable(
            say(
                "At {T:.2f} K the calibration spans {low:.2f} to {high:.2f} MPa, not {p:.2f} MPa.",
                T=T_K,
                low=min(seen.p_MPa for seen in water),
                high=max(seen.p_MPa for seen in water),
                p=p_MPa,
            )
        )
    low, high = max(below, key=lambda seen: seen.p_MPa), min(above, key=lambda seen: seen.p_MPa)
    weight = (p_MPa - low.p_MPa) / (high.p_MPa - low.p_MPa)
    return [(low, 1 - weight), (high, weight)]


def partner(
    calibration: Sequence[Observation], node: Observation, two_fluid: bool
) -> tuple[Observation, Observation]:
    """The water point and the second reference that give A for this node."""
    if two_fluid:
        for second in on_isotherm(calibration, SECOND, node.T_K):
            if abs(second.p_MPa - node.p_MPa) <= SAME_P_MPA:
                return node, second
        raise NotEvaluable(
            say("The calibration lacks its second fluid at {T:.2f} K, {p:.2f} MPa.", T=node.T_K, p=node.p_MPa)
        )
    water = on_isotherm(calibration, WATER, node.T_K)
    lowest_MPa = anchor_MPa(declared_reference(node.declared).fluid, node.T_K)
    anchor = min(water, key=lambda seen: round(abs(seen.p_MPa - lowest_MPa), 1))
    return anchor, on_isotherm(calibration, VACUUM, node.T_K)[0]


def require_coverage(calibration: Sequence[Observation], T_K: float, p_MPa: float, two_fluid: bool) -> None:
    for node, _ in nodes(calibration, T_K, p_MPa):
        partner(calibration, node, two_fluid)


class TubeBudget(Budget):
    """Uncertain periods and reference densities, each made once, for a result at `T_K`."""

    def __init__(self, context: Context[Any], T_K: float) -> None:
        super().__init__()
        self._T_K, self._constants = T_K, context.bench.constants
        certificates = {role: spec.certificate for role, spec in context.bench.instruments.items()}
        self._resolution_us = certificates["counter"].resolution
        self.temperature = self.instrument(
            say("Thermometer calibration"), say("Temperature readings"), certificates["thermometer"], "K"
        )
        self.pressure = self.instrument(
            say("Gauge calibration"), say("Pressure readings"), certificates["gauge"], "MPa"
        )
        per_K = self._constants["period_per_K"]
        self._period_per_K = self.rectangular(
            say("Tube's temperature coefficient"), per_K, 0.2 * per_K, "1/K"
        )
        self._errors: dict[str, Uncertain] = {}
        self._made: dict[int, tuple[Uncertain, Uncertain]] = {}

    def period(self, seen: Observation) -> Uncertain:
        """The period, moved the few millikelvin to the result's temperature."""
        period = self.mean(say("Period readings"), seen.readings["period_us"], self._resolution_us, "µs")
        lag_K = self.rectangular(say("Tube not at equilibrium"), 0.0, self._constants["tube_lag_K"], "K")
        return period * (1 + self._period_per_K * (self._T_K - seen.T_K + lag_K))

    def reference(self, seen: Observation) -> tuple[Uncertain, Uncertain]:
        """The period and the known density of a calibration point."""
        if id(seen) not in self._made:
            known: Uncertain = 0.0
            if seen.kind != VACUUM:
                fluid = declared_reference(seen.declared).fluid
                known = at_state(
                    lambda T, p: fluid.density(T, p * MPA),
                    self.temperature(seen.readings["T_K"]),
                    self.pressure(seen.readings["p_MPa"]),
                )
                known = known + self._error(seen) * (1.0 if seen.kind == WATER else value_of(known))
            self._made[id(seen)] = self.period(seen), known
        return self._made[id(seen)]

    def slope(self, water: Observation, second: Observation) -> Uncertain:
        first, other = self.reference(water), self.reference(second)
        if abs(value_of(first[0]) - value_of(other[0])) < 0.1 or (A := slope(*first, *other)).x <= 0:
            raise NotEvaluable(say("The periods of the two references make no sense: was the tube full?"))
        return A

    def _error(self, seen: Observation) -> Uncertain:
        """Of a reference's density: absolute for water, relative for any other."""
        name, constants = seen.declared["fluid"], self._constants
        if name not in self._errors:
            source = say("Density of {name}", name=name)
            if seen.kind == WATER:
                self._errors[name] = self.rectangular(
                    source, 0.0, constants["water_density_kg_m3"], "kg/m³", common=True
                )
            else:
                stated = declared_reference(seen.declared).u_relative("density")
                u = stated or constants["second_density_relative"] / math.sqrt(3)
                self._errors[name] = self.normal(source, 0.0, u, "", common=True)
        return self._errors[name]


def evaluate_tube(
    seen: Observation, context: Context[Any], what: Property, *, two_fluid: bool, empty_kg_m3: float
) -> Result:
    calibration, constants, p_MPa = context.calibration, context.bench.constants, seen.p_MPa
    budget = TubeBudget(context, seen.T_K)
    period = budget.period(seen)
    rho: Uncertain = 0.0
    around = nodes(calibration, seen.T_K, p_MPa)
    if not two_fluid:
        drift = budget.rectangular(
            say("Working equation: A changes with pressure"),
            0.0,
            constants["slope_per_MPa"],
            "1/MPa",
            common=True,
        )
    for node, weight in around:
        water, second = partner(calibration, node, two_fluid)
        A = budget.slope(water, second)
        if not two_fluid:
            A = A * (1 + drift * (p_MPa - water.p_MPa))
        rho += weight * density(period, *budget.reference(node), A)
    gaps = [abs(node.p_MPa - p_MPa) for node, _ in around]
    bound = (
        constants["offset_per_MPa"] * gaps[0]
        if len(gaps) == 1
        else constants["curvature_per_MPa2"] * gaps[0] * gaps[1]
    )
    rho += budget.rectangular(say("Between calibration pressures"), 0.0, bound, "kg/m³")
    if rho.x < empty_kg_m3:
        raise NotEvaluable(
            say("The period is that of an empty tube: the sample has boiled or never came in.")
        )
    state = budget.temperature(seen.readings["T_K"]), budget.pressure(seen.readings["p_MPa"])
    stated = Slopes(context.plan.expansivity_per_K, context.plan.compressibility_per_MPa)
    return for_the_sample(
        Measured(rho, *state, extras={"period_us": seen.mean("period_us")}),
        what,
        budget,
        seen,
        context,
        stated,
    )
