"""From weighings to densities."""

import math
from contextlib import suppress
from statistics import fmean, stdev

from physics.constants import MPA
from physics.fluids.base import PropertyUnavailable
from virtuallab.analysis.budget import Budget, Uncertain, value_of
from virtuallab.base.text import say
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.methods.common.sample_terms import DENSITY, Measured, for_the_sample
from virtuallab.methods.sinker.gases import gas_of
from virtuallab.methods.sinker.plan import SinkerPlan
from virtuallab.methods.sinker.weighing import VACUUM
from virtuallab.records.model import CalibrationSummary, Constant, Observation, Result
from virtuallab.samples.sample import sample_of

RESOLUTION_G = 1e-5
VOLUME_AT_K = 293.15
SPAN_TOLERANCE = 1e-3
LOWEST_MPA = 0.001


def apparent_g(seen: Observation, context: Context[SinkerPlan], budget: Budget, source: str) -> Uncertain:
    """What the sinker weighs in whatever surrounds it."""
    constants = context.bench.constants

    def read(name: str) -> Uncertain:
        values = seen.readings[name]
        # A handful of readings can agree by chance better than the balance repeats.
        s_g = max(stdev(values), constants["repeatability_mg"] / 1000)
        u_g = math.hypot(s_g / math.sqrt(len(values)), RESOLUTION_G / math.sqrt(12))
        return budget.normal(source, fmean(values), u_g, "g")

    step_g = read("sinker_g") - read("zero_g")
    if "titanium_g" not in seen.readings:
        for _ in ("zero", "loaded"):
            step_g += budget.rectangular(
                say("Non-linearity of the balance"), 0.0, constants["linearity_mg"] / 1000, "g", common=True
            )
        return step_g * budget.arcsine(say("Drift of the balance"), 1.0, constants["drift_relative"], "")
    masses_g = constants["tantalum_g"] - constants["titanium_g"]
    span_g = read("tantalum_g") - read("titanium_g")
    if abs(value_of(span_g) / masses_g - 1) > SPAN_TOLERANCE:
        raise NotEvaluable(
            say(
                "Exchanging the masses changed the reading by {seen:.3f} g, not {known:.3f} g.",
                seen=value_of(span_g),
                known=masses_g,
            )
        )
    slope = budget.normal(
        say("Non-linearity of the balance"), 1.0, constants["slope_relative"], "", common=True
    )
    return masses_g + masses_g / span_g * slope * step_g


def evaluate(seen: Observation, context: Context[SinkerPlan]) -> Result:
    bench, constants, budget, gas = (
        context.bench,
        context.bench.constants,
        Budget(),
        gas_of(sample_of(context.plan, seen)),
    )
    # Later weighings must not change a result when its run is evaluated again.
    known = context.calibration[: seen.declared["vacuum_weighings"]] or context.calibration
    if not (empty := [each for each in known if each.kind == VACUUM]):
        raise NotEvaluable(say("The rig is not calibrated: weigh the sinker in vacuum."))
    if seen.p_MPa < LOWEST_MPA:
        raise NotEvaluable(say("The cell is empty."))
    T_K = budget.instrument(
        say("Thermometer calibration"),
        say("Temperature readings"),
        bench.instruments["thermometer"].certificate,
        "K",
    )(seen.readings["T_K"])
    T_K += budget.rectangular(say("Temperature uniformity"), 0.0, constants["uniformity_K"], "K")
    p_MPa = budget.instrument(
        say("Gauge calibration"),
        say("Pressure readings"),
        bench.instruments[seen.declared["gauge"]].certificate,
        "MPa",
    )(seen.readings["p_MPa"])
    volume_cm3 = budget.normal(
        say("Volume of the sinker"), constants["sinker_cm3"], constants["sinker_u_cm3"], "cm³", common=True
    ) * (
        1
        + constants["expansion_per_K"] * (seen.T_K - VOLUME_AT_K)
        - constants["compression_per_MPa"] * seen.p_MPa
    )
    vacuum_g = apparent_g(empty[-1], context, budget, say("Weighing in vacuum"))
    rho = 1000 * (vacuum_g - apparent_g(seen, context, budget, say("Weighing in the gas"))) / volume_cm3
    flags = []
    with suppress(PropertyUnavailable):
        if gas.condenses(seen.T_K, seen.p_MPa * MPA):
            flags.append(say("Beyond the dew line: liquid on the sinker spoils the weighing"))
    # Twice an ideal gas's slopes.
    what = DENSITY._replace(per_K=2 / seen.T_K, per_MPa=2 / seen.p_MPa, per_fraction=20.0)
    return for_the_sample(Measured(rho, T_K, p_MPa, flags), what, budget, seen, context)


def describe_calibration(context: Context[SinkerPlan]) -> CalibrationSummary:
    constants = []
    for seen in context.calibration:
        try:
            mass = apparent_g(seen, context, Budget(), VACUUM)
        except NotEvaluable:
            continue
        constants.append(Constant(f"m_vacuum ({seen.T_K:.1f} K)", value_of(mass), float(mass.u), "g"))
    return CalibrationSummary(tuple(constants))
