"""Summarises a vibrating tube's calibration, and checks that a reused one covers a plan."""

from collections.abc import Iterator
from typing import Any

from virtuallab.analysis.budget import value_of
from virtuallab.base.text import translatable
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.records.model import CalibrationSummary, Chart, Constant, Curve
from virtuallab.subsystems.plan_checks.plan_limits import listed
from virtuallab.subsystems.tube.tube_points import (
    FIRST,
    SAME_T_K,
    WATER,
    on_isotherm,
    reference_pair,
    require_coverage,
)
from virtuallab.subsystems.tube.vibrating_tube import TubeBudget


def describe_tube(context: Context[Any], two_fluid: bool) -> CalibrationSummary:
    """Return the constant A of ρ = A·τ² − B for each isotherm, and a chart of B against pressure."""
    temperatures: list[float] = []
    for observation in context.calibration:
        if observation.kind in FIRST and all(abs(observation.T_K - T_K) > SAME_T_K for T_K in temperatures):
            temperatures.append(observation.T_K)
    constants, curves = [], []
    for T_K in temperatures:
        budget = TubeBudget(context, T_K)
        water = sorted(
            on_isotherm(context.calibration, WATER, T_K), key=lambda observation: observation.p_MPa
        )
        try:
            A = budget.slope(*reference_pair(context.calibration, water[0], two_fluid))
        except NotEvaluable:
            continue
        constants.append(Constant(f"A({T_K:.2f} K)", A.x, A.u, "kg·m⁻³·µs⁻²"))
        B = [value_of(A * period**2 - rho) for period, rho in map(budget.reference, water)]
        curves.append(
            Curve(f"{T_K:.2f} K", [observation.p_MPa for observation in water], [b - B[0] for b in B], True)
        )
    chart = Chart(translatable("How B changes with pressure"), "p / MPa", "B − B(p₀) / kg·m⁻³", tuple(curves))
    return CalibrationSummary(tuple(constants), (chart,) if curves else ())


def coverage_problems(context: Context[Any], two_fluid: bool) -> Iterator[Problem]:
    """Yield an error if the reused calibration does not cover all the planned states."""
    missed, reason = [], ""
    for state in context.plan.states():
        try:
            require_coverage(context.calibration, state.T_K, state.p_MPa, two_fluid)
        except NotEvaluable as error:
            missed.append(state)
            reason = reason or str(error)
    if missed:
        yield Problem(
            "calibration-span",
            f"{context.plan.calibration} does not cover {listed(missed)}. {reason}",
            "Leave those states out, or remove the calibration key to calibrate afresh.",
        )
