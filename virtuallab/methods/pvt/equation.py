"""The PvT cell's results: densities by the vibrating tube's two-fluid equation, and bubble points.

    ρ = ρ_w + (τ² − τ_w²)·(ρ_w − ρ_N)/(τ_w² − τ_N²)

τ is the period, and w and N are water and nitrogen at the same state. The corrections and the budget are in
`virtuallab.subsystems.tube.vibrating_tube`.
"""

from dataclasses import replace
from math import hypot

from virtuallab.engine.context import CheckDeviation, Context
from virtuallab.methods.pvt.constants import PvtConstants
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.records.model import Observation, Result
from virtuallab.subsystems.tube.vibrating_tube import evaluate_tube, evaluate_tube_check
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY

WITH_GAS = DENSITY._replace(per_K=2e-3, per_MPa=4e-3)
"""The density, with bounds on its slopes that are wide enough for dissolved gas. All samples use it."""


def evaluate(observation: Observation, context: Context[PvtPlan]) -> Result:
    """Return the density of a sample point in kg/m³, with its full budget.

    A bubble point also gets the columns ``bubble_MPa`` and ``U_bubble_MPa``. That expanded uncertainty
    combines the gauge's certificate with the uncertainty of the break in the curve.
    """
    result = evaluate_tube(observation, context, WITH_GAS, two_fluid=True, empty_kg_m3=20.0)
    if "ramp_MPa" not in observation.readings:
        return result
    gauge = context.bench.instruments["gauge"].certificate
    U_MPa = hypot(
        gauge.U, gauge.U_relative * observation.p_MPa, 2 * PvtConstants.of(context.bench).bubble_u_MPa
    )
    return replace(result, extras={**result.extras, "bubble_MPa": observation.p_MPa, "U_bubble_MPa": U_MPa})


def evaluate_check(observation: Observation, context: Context[PvtPlan]) -> CheckDeviation:
    """Return the deviation in kg/m³ of a closing check from its known density."""
    return evaluate_tube_check(observation, context, two_fluid=True)
