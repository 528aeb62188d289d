"""Moves the screw piston to a position, and guards its end stops."""

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab
from virtuallab.instruments.roles import Piston
from virtuallab.subsystems.pressure.piston_drive import PistonDrive
from virtuallab.subsystems.pressure.pressure_control import PressureControl

ARRIVED_CM3, ROUGHLY_CM3 = 1e-4, 5e-3
SIMULATED_TURNING_S = 200.0
LONGEST_AT_STOP_S = 900.0


class PistonTravel:
    def __init__(self, lab: Lab) -> None:
        self._lab, self._drive = lab, lab.part(PistonDrive)
        self._piston = lab.instrument("piston", Piston)
        self._target_cm3 = self._turned_s = 0.0

    @property
    def active(self) -> bool:
        return self._advance in self._lab.controllers

    def go(self, position_cm3: float) -> None:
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
        if self.active:
            self._lab.controllers.remove(self._advance)

    def _advance(self) -> None:
        if self._lab.bench.by_hand("piston"):
            return self._await_hand()
        if "p_MPa" in self._lab.late or not self._drive.arrived():
            return
        remaining_cm3 = self._target_cm3 - self._drive.locate()
        near_cm3 = ARRIVED_CM3 if self._piston.exact else ROUGHLY_CM3
        if abs(remaining_cm3) < near_cm3 or not self._drive.step(remaining_cm3):
            self.release()

    def _await_hand(self) -> None:
        """On a simulated rig the turning only begins when the prompt is answered."""
        lab = self._lab
        if self._piston.moving():
            self._turned_s = lab.now()
        elif lab.bench.hardware or lab.now() - self._turned_s > SIMULATED_TURNING_S:
            self.release()


class EndStop:
    """The stepper reports a place beyond its stops, or the regulator has long been stuck at one."""

    name, channel = "end-stop", "piston_cm3"

    def __init__(self, stroke_cm3: float) -> None:
        self._stroke_cm3, self._free_at_s = stroke_cm3, 0.0

    def check(self, lab: Lab) -> str | None:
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
        self._free_at_s = lab.now()
