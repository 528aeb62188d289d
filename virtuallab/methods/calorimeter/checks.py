"""What stands in the way of a calorimeter plan."""

from physics.constants import ROOM_K
from physics.fluids.base import PropertyUnavailable
from virtuallab.engine.method import Context, NotEvaluable, Problem
from virtuallab.engine.plan import State
from virtuallab.methods.calorimeter.equation import ELECTRICAL, THERMISTOR, calibration_at
from virtuallab.methods.calorimeter.plan import COOLING_K, CalorimeterPlan
from virtuallab.methods.common import checks
from virtuallab.methods.common.density import density_problems
from virtuallab.methods.samples import sample_of


def problems(context: Context[CalorimeterPlan]) -> list[Problem]:
    plan, limits = context.plan, context.bench.limits
    states = checks.reachable(plan.states(), limits)
    found = [
        *checks.within_limits(plan.states(), limits),
        *checks.usable_sample(context, states, "heat_capacity", "viscosity", "density"),
    ]
    known = all(problem.severity == "warning" for problem in found)
    if known:
        found += density_problems(context, [State(ROOM_K, state.p_MPa) for state in states])
    if known and plan.friction and plan.viscosity_mPa_s is None:
        try:
            sample_of(plan).viscosity(states[0].T_K, 25e6)
        except PropertyUnavailable as error:
            found.append(Problem("no-data", f"{error}.", "Give an estimate as viscosity_mPa_s."))
    for T_K in dict.fromkeys(state.T_K for state in plan.states() if plan.calibration):
        try:
            calibration_at(context.calibration, THERMISTOR, T_K - COOLING_K / 2)
            calibration_at(context.calibration, ELECTRICAL, T_K + COOLING_K / 2)
        except NotEvaluable:
            found.append(
                Problem(
                    "calibration-span",
                    f"{plan.calibration} does not cover {T_K:g} K.",
                    "Leave that isotherm out, or remove the calibration key to calibrate afresh.",
                )
            )
    return found
