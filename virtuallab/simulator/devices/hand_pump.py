"""A simulated operator who turns a hand pump as each operator request says."""

import math
from collections.abc import Callable

from physics.constants import CM3
from physics.parts.piston import ScrewPiston

NOTICED_MPA, FIRST_GUESS_MPA_CM3 = 0.05, 100.0
"""The least change of pressure that the operator notices, and the stiffness that they assume at first."""


class HandPumpOperator:
    """A careful operator, who turns the pump to a position, or in small steps to a pressure.

    If the gauge does not respond within the allowed travel, the operator turns that travel back and stops.
    """

    def __init__(self, piston: ScrewPiston, shown_MPa: Callable[[], float], close_MPa: float) -> None:
        """Take the gauge's reading, right or wrong, from `shown_MPa`. Stop within `close_MPa` of a target."""
        self._piston, self._shown_MPa, self._close_MPa = piston, shown_MPa, close_MPa
        self._target_MPa: float | None = None

    def obey(self, value: str) -> None:
        """Begin a hand action: ``position CM3``, ``pressure MPA MOST_BLIND_CM3`` or ``stop``."""
        what, *figures = value.split()
        self._target_MPa = None
        self._piston.stop()
        if what == "position":
            self._piston.move_to(float(figures[0]) * CM3)
        elif what == "pressure":
            self._target_MPa, self._most_blind_cm3 = map(float, figures)
            self._before_MPa = self._noticed_MPa = self._shown_MPa()
            self._stiffness, self._last_cm3, self._blind_cm3 = FIRST_GUESS_MPA_CM3, 0.0, 0.0

    def step(self, dt: float) -> None:
        """Read the gauge and make the next turn towards the target pressure, for a step of `dt` seconds."""
        piston = self._piston
        if self._target_MPa is None or piston.moving:
            return
        p_MPa = self._shown_MPa()
        if self._last_cm3:
            self._stiffness = max((p_MPa - self._before_MPa) / self._last_cm3, self._stiffness / 2, 1e-3)
            if (p_MPa - self._noticed_MPa) * math.copysign(1, self._blind_cm3) >= NOTICED_MPA:
                self._noticed_MPa, self._blind_cm3 = p_MPa, 0.0
        error_MPa, self._before_MPa = self._target_MPa - p_MPa, p_MPa
        left_cm3 = self._most_blind_cm3 - abs(self._blind_cm3)
        if left_cm3 < 1e-9:
            piston.move_to(piston.position - self._blind_cm3 * CM3)
        elif abs(error_MPa) > self._close_MPa:
            size_cm3 = min(0.7 * abs(error_MPa) / self._stiffness, piston.speed * dt / CM3, left_cm3)
            piston.move_to(piston.position + math.copysign(size_cm3, error_MPa) * CM3)
            self._last_cm3 = (piston.target - piston.position) / CM3
            self._blind_cm3 += self._last_cm3
            if self._last_cm3:
                return
        self._target_MPa = None
