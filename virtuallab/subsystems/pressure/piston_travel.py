"""Moves the screw piston to a position, and guards its end stops."""

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab
from virtuallab.instruments.roles import Piston
from virtuallab.subsystems.pressure.piston_drive import PistonDrive
from virtuallab.subsystems.pressure.pressure_control import PressureControl

ARRIVED_CM3, ROUGHLY_CM3 = 1e-4, 5e-3
"""How close to its target a piston must come: one that steps exactly, and one that does not."""
SIMULATED_TURNING_S = 200.0
"""How long a simulated hand pump must stand still before its move counts as finished."""
LONGEST_AT_STOP_S = 900.0
"""How long the regulator may be stuck at an end stop before the interlock trips."""


class PistonTravel:
    """A controller that takes the piston to a position in checked steps, or asks the operator to."""

    def __init__(self, lab: Lab) -> None:
        self._lab, self._drive = lab, lab.part(PistonDrive)
        self._piston = lab.instrument("piston", Piston)
        self._target_cm3 = self._turned_s = 0.0

    @property
    def active(self) -> bool:
        """Whether a move is under way."""
        return self._advance in self._lab.controllers

    def go(self, position_cm3: float) -> None:
        """Start moving to a position, without waiting for the piston to arrive."""
        lab, self._target_cm3 = self._lab, position_cm3
        if lab.bench.by_hand("piston"):
            lab.log(
                translatable("Turn the hand pump to {position:.1f} cm³", position=position_cm3),
                "hand",
                "hand_pump=",
            )
            self._piston.move_to_cm3(position_cm3)
            self._turned_s = lab.now()
        if not self.active:
            self._lab.controllers.append(self._advance)

    def release(self) -> None:
        """Cancel the move. A step that is under way still finishes."""
        if self.active:
            self._lab.controllers.remove(self._advance)

    def _advance(self) -> None:
        """Send the next step once the last has ended, and finish at the target or at an end stop."""
        if self._lab.bench.by_hand("piston"):
            return self._await_hand()
        if "p_MPa" in self._lab.late or not self._drive.arrived():
            return
        remaining_cm3 = self._target_cm3 - self._drive.locate()
        near_cm3 = ARRIVED_CM3 if self._piston.exact else ROUGHLY_CM3
        if abs(remaining_cm3) < near_cm3 or not self._drive.step(remaining_cm3):
            self.release()

    def _await_hand(self) -> None:
        """Finish the move once the hand pump is still.

        On a simulated rig the turning begins only when the prompt is answered, so the wait is longer.
        """
        lab = self._lab
        if self._piston.moving():
            self._turned_s = lab.now()
        elif lab.bench.hardware or lab.now() - self._turned_s > SIMULATED_TURNING_S:
            self.release()


class EndStop:
    """The ``end-stop`` interlock of a motor-driven piston.

    It trips if the piston reads a position beyond its stops, or if the regulator has been stuck at a stop for
    `LONGEST_AT_STOP_S`.
    """

    name, channel = "end-stop", "piston_cm3"

    def __init__(self, stroke_cm3: float) -> None:
        self._stroke_cm3, self._free_at_s = stroke_cm3, 0.0

    def check(self, lab: Lab) -> str | None:
        """Return the alarm's text if the interlock trips, or else None."""
        position = lab.latest["piston_cm3"]
        if 0 < position < self._stroke_cm3:
            self._free_at_s = lab.read_at_s["piston_cm3"]
            return None
        if not -ARRIVED_CM3 <= position <= self._stroke_cm3 + ARRIVED_CM3:
            return translatable(
                "The piston reads {position:.3f} cm³, beyond its end stops.", position=position
            )
        control = lab.part(PressureControl)
        if not (control.active and control.blocked):
            self._free_at_s = lab.now()
        elif lab.now() - self._free_at_s > LONGEST_AT_STOP_S:
            return translatable("The piston is at an end stop, and the pressure cannot be held. Recharge it.")
        return None

    def acknowledge(self, lab: Lab) -> None:
        """Restart the time that the regulator may spend at a stop."""
        self._free_at_s = lab.now()
