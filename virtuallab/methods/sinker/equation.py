"""The sinker's working equation, from weighings to a gas density with its uncertainty budget.

    ρ = (m_vacuum − m_gas)/V(T, p),  with  V = V₀·[1 + expansion·(T − 293.15 K) − compression·p]

m is the sinker's apparent mass, and V its volume. The density is then corrected for the force transmission
error of the magnetic coupling, which depends on the magnetic susceptibility of the gas.
"""

import math
from contextlib import suppress
from statistics import fmean, stdev

from physics.constants import MPA
from physics.fluids.base import PropertyUnavailable
from physics.fluids.gases import PureGas
from physics.fluids.magnetism import Susceptibility
from physics.fluids.pure import pure_fluid
from virtuallab.analysis.budget import Budget, Uncertain, at_state, value_of
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import CheckDeviation, Context, NotEvaluable
from virtuallab.methods.sinker.constants import SinkerConstants
from virtuallab.methods.sinker.gases import gas_of
from virtuallab.methods.sinker.plan import SinkerPlan
from virtuallab.methods.sinker.weighing import VACUUM
from virtuallab.records.model import CalibrationSummary, Constant, Observation, Result
from virtuallab.samples.sample import sample_of
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY, MeasuredValue, finish_budget

VOLUME_AT_K = 293.15
"""The temperature at which the bench states the sinker's volume."""
SPAN_TOLERANCE = 1e-3
"""The fraction by which the reading of the mass exchange may differ from the known masses."""
LOWEST_MPA = 0.001
"""Below this pressure the cell counts as empty."""


def apparent_g(
    observation: Observation, context: Context[SinkerPlan], budget: Budget, source: str
) -> Uncertain:
    """Return the sinker's apparent mass in gas or vacuum. `source` names the readings' budget line.

    With the exchange of the tantalum and titanium weights, which also calibrates the balance, it is

        m = (m_Ta − m_Ti)·[1 + (W − W_zero)/(W_Ta − W_Ti)]

    Without the exchange it is W − W_zero, and the balance's full non-linearity and drift enter the budget.
    Raises NotEvaluable if W_Ta − W_Ti does not match the known masses.
    """
    constants = SinkerConstants.of(context.bench)

    def read(name: str) -> Uncertain:
        values = observation.readings[name]
        # A handful of readings can agree by chance better than the balance repeats.
        s_g = max(stdev(values) if len(values) > 1 else 0.0, constants.repeatability_mg / 1000)
        u_g = math.hypot(s_g / math.sqrt(len(values)), constants.resolution_mg / 1000 / math.sqrt(12))
        return budget.normal(source, fmean(values), u_g, "g")

    step_g = read("sinker_g") - read("zero_g")
    if "titanium_g" not in observation.readings:
        for _ in ("zero", "loaded"):
            step_g += budget.rectangular(
                translatable("Non-linearity of the balance"),
                0.0,
                constants.linearity_mg / 1000,
                "g",
                common=True,
            )
        return step_g * budget.arcsine(
            translatable("Drift of the balance"), 1.0, constants.drift_relative, ""
        )
    masses_g = constants.tantalum_g - constants.titanium_g
    span_g = read("tantalum_g") - read("titanium_g")
    if abs(value_of(span_g) / masses_g - 1) > SPAN_TOLERANCE:
        raise NotEvaluable(
            translatable(
                "Exchanging the masses changed the reading by {seen:.3f} g, not {known:.3f} g.",
                seen=value_of(span_g),
                known=masses_g,
            )
        )
    slope = budget.normal(
        translatable("Non-linearity of the balance"), 1.0, constants.slope_relative, "", common=True
    )
    return masses_g + masses_g / span_g * slope * step_g


def _vacuum_of(observation: Observation, context: Context[SinkerPlan]) -> Observation:
    """Return the last calibration weighing in vacuum that was made before this observation."""
    # Later weighings must not change a result when its run is evaluated again.
    known = context.calibration[: observation.declared.get("vacuum_weighings", 0)] or context.calibration
    if not (empty := [each for each in known if each.kind == VACUUM]):
        raise NotEvaluable(translatable("The rig is not calibrated: weigh the sinker in vacuum."))
    return empty[-1]


def _state(observation: Observation, bench: Bench, budget: Budget) -> tuple[Uncertain, Uncertain]:
    """Return the uncertain temperature in K and pressure in MPa, by the gauge that was used."""
    constants = SinkerConstants.of(bench)
    T_K = budget.instrument(
        translatable("Thermometer calibration"),
        translatable("Temperature readings"),
        bench.instruments["thermometer"].certificate,
        "K",
    )(observation.readings["T_K"])
    T_K += budget.rectangular(translatable("Temperature uniformity"), 0.0, constants.uniformity_K, "K")
    p_MPa = budget.instrument(
        translatable("Gauge calibration"),
        translatable("Pressure readings"),
        bench.instruments[observation.declared.get("gauge", "gauge")].certificate,
        "MPa",
    )(observation.readings["p_MPa"])
    return T_K, p_MPa


def _density(
    observation: Observation, chi: Susceptibility, context: Context[SinkerPlan], budget: Budget
) -> Uncertain:
    """Return the density in kg/m³, corrected for the sinker's deformation and the force transmission error.

    The latter correction solves ρ = ρ_raw + (m_gas/V)·ρ·ε·χ/(1 + ε·χ·ρ/1000) by iteration. Here m_gas/V is in
    g/cm³, ε is the bench's `force_transmission`, and χ is the susceptibility in 10⁻⁸ m³/kg.
    """
    constants = SinkerConstants.of(context.bench)

    def deformation(coefficient: float) -> Uncertain:
        u = coefficient * constants.deformation_u_relative
        return budget.normal(translatable("Deformation of the sinker"), coefficient, u, "", common=True)

    volume_cm3 = budget.normal(
        translatable("Volume of the sinker"),
        constants.sinker_cm3,
        constants.sinker_u_cm3,
        "cm³",
        common=True,
    )
    volume_cm3 *= (
        1
        + deformation(constants.expansion_per_K) * (observation.T_K - VOLUME_AT_K)
        - deformation(constants.compression_per_MPa) * observation.p_MPa
    )
    vacuum_g = apparent_g(
        _vacuum_of(observation, context), context, budget, translatable("Weighing in vacuum")
    )
    in_gas_g = apparent_g(observation, context, budget, translatable("Weighing in the gas"))
    source = translatable("Force transmission")
    coupling = budget.normal(source, 1.0, constants.coupling_u_relative, "", common=True)
    epsilon = budget.normal(
        source, constants.force_transmission, constants.force_transmission_u, "", common=True
    )
    susceptibility = budget.normal(
        translatable("Susceptibility of the gas"), chi.at(observation.T_K), chi.u, "10⁻⁸ m³/kg", common=True
    )
    rho = raw = 1000 * (vacuum_g - in_gas_g) / volume_cm3
    # The coupling pulls harder through a paramagnetic gas, in proportion to the very density that is sought.
    for _ in range(4):
        rho = raw + value_of(in_gas_g / volume_cm3) * rho * epsilon * susceptibility / (
            1 + value_of(epsilon * susceptibility * rho) / 1000
        )
    return rho * coupling


def evaluate_check(observation: Observation, context: Context[SinkerPlan]) -> CheckDeviation:
    """Return the deviation of a check: from zero in kg/m³ for the vacuum, and relative for a gas."""
    budget, name, constants = Budget(), observation.declared.get("fluid"), SinkerConstants.of(context.bench)
    if not name:
        deviation = _density(observation, Susceptibility(u=0.0), context, budget)
        return CheckDeviation(VACUUM, float(deviation.x), float(deviation.u), constants.reproducibility_kg_m3)
    gas = PureGas(name, pure_fluid(name))
    known = at_state(lambda T, p: gas.density(T, p * MPA), *_state(observation, context.bench, budget))
    rho = _density(observation, gas.susceptibility, context, budget)
    ratio = (rho + budget.normal(VACUUM, 0.0, constants.reproducibility_kg_m3, "")) / known
    return CheckDeviation(
        name, float(ratio.x) - 1, float(ratio.u), constants.reproducibility_relative, relative=True
    )


def evaluate(observation: Observation, context: Context[SinkerPlan]) -> Result:
    """Return the density of a sample point in kg/m³, with its full budget.

    Sorption on the walls is not corrected, but a mixture gets a budget line for it. A point beyond the dew
    line is flagged. Raises NotEvaluable if the cell is empty or the rig is not calibrated.
    """
    sample, constants, budget, flags = (
        sample_of(context.plan, observation),
        SinkerConstants.of(context.bench),
        Budget(),
        list[str](),
    )
    gas, stated = gas_of(sample), sample.facts.susceptibility
    rho = _density(
        observation,
        gas.susceptibility if stated is None else Susceptibility(stated, u=0.03 * abs(stated)),
        context,
        budget,
    )
    if observation.p_MPa < LOWEST_MPA:
        raise NotEvaluable(translatable("The cell is empty."))
    T_K, p_MPa = _state(observation, context.bench, budget)
    rho += closing_checks.reproducibility(
        budget, context, evaluate_check, constants.reproducibility_kg_m3, "kg/m³", flags
    )
    rho *= 1 + closing_checks.reproducibility(
        budget, context, evaluate_check, constants.reproducibility_relative, "", flags
    )
    if len(sample.components) > 1:
        rho *= budget.normal(translatable("Sorption"), 1.0, constants.sorption_relative, "", common=True)
    with suppress(PropertyUnavailable):
        if gas.condenses(observation.T_K, observation.p_MPa * MPA):
            flags.append(translatable("Beyond the dew line: liquid on the sinker spoils the weighing"))
    # The bounds on the slopes are twice the slopes of an ideal gas.
    measured_property = DENSITY._replace(
        per_K=2 / observation.T_K, per_MPa=2 / observation.p_MPa, per_fraction=20.0
    )
    return finish_budget(
        MeasuredValue(rho, T_K, p_MPa, flags), measured_property, budget, observation, context
    )


def describe_calibration(context: Context[SinkerPlan]) -> CalibrationSummary:
    """Return the sinker's mass in g from each calibration weighing in vacuum."""
    constants = []
    for observation in context.calibration:
        try:
            mass = apparent_g(observation, context, Budget(), VACUUM)
        except NotEvaluable:
            continue
        constants.append(Constant(f"m_vacuum ({observation.T_K:.1f} K)", value_of(mass), float(mass.u), "g"))
    return CalibrationSummary(tuple(constants))
