"""Moves the screw piston to a position, and guards it."""

from virtuallab.base.text import say
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import CLOSED
from virtuallab.instruments.roles import Piston
from virtuallab.methods.common.pressure_control import PressureControl

ARRIVED_CM3 = 1e-4
LEAST_RESPONSE_MPA = 0.05
LONGEST_AT_STOP_S = 900.0


class PistonTravel:
    """One small step a poll: if the program or the gauge falls silent, the piston stops by itself."""

    def __init__(self, lab: Lab) -> None:
        self._lab, self._piston = lab, lab.instrument("piston", Piston)
        self._step_cm3 = lab.bench.constants["piston_step_cm3"]
        self._target_cm3 = 0.0

    @property
    def active(self) -> bool:
        return self._advance in self._lab.controllers

    def go(self, position_cm3: float) -> None:
        self._target_cm3 = position_cm3
        if not self.active:
            self._lab.controllers.append(self._advance)

    def release(self) -> None:
        if self.active:
            self._lab.controllers.remove(self._advance)

    def _advance(self) -> None:
        position = self._piston.position_cm3()
        self._lab.publish("piston_cm3", position)
        if abs(self._target_cm3 - position) < ARRIVED_CM3:
            self.release()
        else:
            self._piston.move_to_cm3(
                min(max(self._target_cm3, position - self._step_cm3), position + self._step_cm3)
            )


class NoResponse:
    """The piston pushes into a filled, shut circuit and the gauge does not follow.

    Behind a blocked line or a shut isolation valve the pressure would rise unseen.
    """

    name = "no-response"

    def __init__(self, travel_cm3: float) -> None:
        self._travel_cm3 = travel_cm3
        self._from_cm3 = self._from_MPa = self._seen_cm3 = float("nan")

    def check(self, lab: Lab) -> str | None:
        position, p_MPa = lab.latest["piston_cm3"], lab.latest["p_MPa"]
        if position == self._seen_cm3:
            return None
        self._seen_cm3 = position
        # Drawing back can open a void, so only ground beyond the last response counts.
        if not self._sealed(lab) or not abs(p_MPa - self._from_MPa) < LEAST_RESPONSE_MPA:
            self._from_cm3, self._from_MPa = position, p_MPa
        if not position - self._from_cm3 > self._travel_cm3:
            return None
        return say(
            "The piston advanced {travel:.2f} cm³ and the pressure did not follow. "
            "Look for a blocked line, a shut valve, a leak or vapour.",
            travel=position - self._from_cm3,
        )

    def acknowledge(self, lab: Lab) -> None:
        self._from_cm3 = lab.latest["piston_cm3"]

    def _sealed(self, lab: Lab) -> bool:
        if "fill_valve" not in lab.declared:
            return True
        when = lab.changed_at_s
        filled = (
            when.get("fill_valve", -1)
            >= when.get("pour", 0)
            > max(when.get("drain", -1), when.get("rinse", -1))
        )
        return filled and lab.declared["fill_valve"] == lab.declared["vacuum_valve"] == CLOSED


class EndStop:
    """The stepper reports a place beyond its stops, or the regulator has long been stuck at one."""

    name = "end-stop"

    def __init__(self, stroke_cm3: float) -> None:
        self._stroke_cm3, self._free_at_s = stroke_cm3, 0.0

    def check(self, lab: Lab) -> str | None:
        position = lab.latest["piston_cm3"]
        if 0 < position < self._stroke_cm3:
            self._free_at_s = lab.read_at_s["piston_cm3"]
            return None
        if not -ARRIVED_CM3 <= position <= self._stroke_cm3 + ARRIVED_CM3:
            return say("The piston reads {position:.3f} cm³, beyond its end stops.", position=position)
        control = lab.part(PressureControl)
        if not (control.active and control.blocked):
            self._free_at_s = lab.now()
        elif lab.now() - self._free_at_s > LONGEST_AT_STOP_S:
            return say("The piston is at an end stop, and the pressure cannot be held. Recharge it.")
        return None

    def acknowledge(self, lab: Lab) -> None:
        self._free_at_s = lab.now()
