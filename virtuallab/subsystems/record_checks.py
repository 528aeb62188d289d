"""Checks of what is about to be recorded: that it is at the planned state, and that its signal is new."""

from collections.abc import Callable
from typing import Any

import numpy as np

from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab
from virtuallab.engine.plan import State
from virtuallab.records.model import Observation, Trace
from virtuallab.subsystems.constants import PistonConstants


def off_plan(pressure_share: float) -> Callable[[Observation, State, Context[Any]], str | None]:
    """Return a function for `Method.off_plan`, which says why a point is too far from its planned state.

    The temperature may be off by twice the plan's tolerance plus 0.05 K. The pressure may be off by five dead
    bands of the regulator plus the fraction `pressure_share` of the planned pressure. For a planned pressure
    of 0, only the temperature is compared.
    """

    def reason_off_plan(observation: Observation, planned: State, context: Context[Any]) -> str | None:
        near_K = (
            abs(observation.T_K - planned.T_K) <= 2 * context.plan.stability.temperature_tolerance_K + 0.05
        )
        piston = PistonConstants.if_present(context.bench)
        dead_band_MPa = piston.dead_band_MPa if piston else 0.02
        near_MPa = (
            abs(observation.p_MPa - planned.p_MPa) <= 5 * dead_band_MPa + pressure_share * planned.p_MPa
        )
        if not near_K:
            return translatable(
                "Taken at {T:.2f} K, where {planned:g} K was planned. Check the bath and the thermometer.",
                T=observation.T_K,
                planned=planned.T_K,
            )
        if planned.p_MPa and not near_MPa:
            return translatable(
                "Taken at {p:.2f} MPa, where {planned:g} MPa was planned. "
                "Look for a leak, and check the gauge.",
                p=observation.p_MPa,
                planned=planned.p_MPa,
            )
        return None

    return reason_off_plan


class RepeatedTraceCheck:
    """Detects a frozen digitiser or chromatograph: no two traces of a real signal are identical."""

    def __init__(self, lab: Lab) -> None:
        self._lab, self._last = lab, b""

    def require_new(self, role: str, trace: Trace) -> None:
        """Trip ``frozen-ROLE`` if the trace is identical to the previous one, unless it is flat."""
        last, self._last = self._last, trace.values.tobytes()
        if self._lab.cross_checked and last == self._last and np.ptp(trace.values):
            raise self._lab.trip(
                f"frozen-{role}",
                translatable("The {role} gave the very same record twice. It is frozen.", role=role),
            )
