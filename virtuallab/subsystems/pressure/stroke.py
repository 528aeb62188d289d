"""Checks before a run that there is enough sample, and that the piston's stroke is enough for the plan."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from physics.constants import MPA, ROOM_K
from physics.fluids.base import Fluid, PropertyUnavailable
from virtuallab.engine.context import Context, Problem
from virtuallab.engine.plan import State
from virtuallab.samples.sample import Sample
from virtuallab.subsystems.constants import CircuitConstants, FillingConstants
from virtuallab.subsystems.plan_checks import plan_limits
from virtuallab.subsystems.plan_checks.phases import lowest_liquid_MPa
from virtuallab.subsystems.sample_preparation import preparation

RESERVE = 0.02
"""The fraction of the stroke that is kept free at each end."""
WORST_STROKES = 3
"""A plan that needs more than this many further strokes is refused."""


def stroke_problems(context: Context[Any], fluid: Fluid, states: Sequence[State]) -> Iterator[Problem]:
    """Yield a problem if compressing the fluid, or its thermal expansion, takes the piston to an end stop.

    The piston's position at each state follows from the mass that was loaded at room temperature. The
    problem is a warning, because the procedure recharges the piston. It is an error if the plan forbids
    recharging, or needs more than `WORST_STROKES` further strokes.
    """
    constants, filling, stroke = (
        CircuitConstants.of(context.bench),
        context.plan.filling,
        context.bench.stroke_cm3,
    )
    cold, cell, start = constants.cold_cm3, constants.cell_cm3, filling.piston_share * stroke
    filled_Pa = max(0.1, lowest_liquid_MPa(fluid, ROOM_K)) * MPA
    mass = (cold - start + cell) * fluid.density(ROOM_K, filled_Pa)

    def position(state: State) -> float:
        p = state.p_MPa * MPA
        held = mass / (1 + constants.compliance_per_MPa * state.p_MPa) - cell * fluid.density(state.T_K, p)
        return float(cold - held / fluid.density(ROOM_K, p))

    positions = {state: position(state) for state in states}
    beyond = max(
        max(positions.values(), default=0) / stroke - 1, -min(positions.values(), default=0) / stroke
    )
    hopeless = not filling.recharge or beyond > WORST_STROKES
    severity: Any = "error" if hopeless else "warning"
    outcome = "" if hopeless else " A person must then recharge it."
    if short := [state for state, at in positions.items() if at > max((1 - RESERVE) * stroke, start)]:
        yield Problem(
            "piston-stroke",
            f"The piston's stroke runs out compressing {fluid.name} to {plan_limits.listed(short)}.{outcome}",
            "Lower filling.piston_share, or those pressures.",
            severity,
        )
    if swollen := [state for state, at in positions.items() if at < min(RESERVE * stroke, start - 1e-3)]:
        share = filling.piston_share - min(positions.values()) / stroke + 2 * RESERVE
        yield Problem(
            "heating",
            f"Heated to {plan_limits.listed(swollen)}, {fluid.name} drives the piston to its rear stop, "
            "and then "
            f"the pressure rises.{outcome}",
            f"Raise filling.piston_share to {min(math.ceil(20 * share) / 20, 1):g}, or heat less.",
            severity,
        )


def filling_problems(context: Context[Any], sample: Sample, states: Sequence[State]) -> Iterator[Problem]:
    """Yield the problems of filling the circuit with a sample: its amount, its weighing and the stroke.

    The sample must have passed the other checks.
    """
    needed_cm3 = FillingConstants.of(context.bench).filling_cm3
    yield from plan_limits.enough_sample(context.plan, needed_cm3)
    yield from preparation.problems(context, sample, needed_cm3)
    with suppress(PropertyUnavailable):
        yield from stroke_problems(context, sample.fluid if context.bench.live else sample.stand_in, states)
