"""Charts the points of a plan in the plane of temperature and pressure."""

from contextlib import suppress

import numpy as np

from physics.fluids.base import PropertyUnavailable
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource, prepare
from virtuallab.records.model import Chart, Curve


def plan_map(plan: PlanSource, bench: BenchSource = None) -> Chart:
    """Return a chart of the planned points, the rig's limits, any phase boundary and calibrated range."""
    setup = prepare(plan, bench)
    context, limits = setup.context, setup.context.bench.limits
    curves = [_box(translatable("Rig's limits"), [limits.T_min_K, limits.T_max_K], [0.0, limits.p_max_MPa])]
    if seen := [
        each
        for each in context.calibration
        if "weighed_g" not in each.declared and "flask_g" not in each.declared
    ]:
        curves.append(
            _box(translatable("Calibrated range"), [each.T_K for each in seen], [each.p_MPa for each in seen])
        )
    temperatures = np.linspace(limits.T_min_K, limits.T_max_K, 25).tolist()
    with suppress(InputError, PropertyUnavailable):
        boundary = {
            T_K: p_MPa for T_K in temperatures if (p_MPa := setup.method.phase_boundary(context.plan, T_K))
        }
        curves += [
            Curve(translatable("Phase boundary"), list(boundary), list(boundary.values()), True)
        ] * bool(boundary)
    states = context.plan.states()
    curves.append(
        Curve(
            translatable("Planned points"), [state.T_K for state in states], [state.p_MPa for state in states]
        )
    )
    return Chart(translatable("The plan"), "T / K", "p / MPa", tuple(curves))


def _box(label: str, T_K: list[float], p_MPa: list[float]) -> Curve:
    left, right, low, high = min(T_K), max(T_K), min(p_MPa), max(p_MPa)
    return Curve(label, [left, right, right, left, left], [low, low, high, high, low], True)
