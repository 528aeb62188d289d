"""Holds a pressure with the screw piston: on/off control with a dead band and an adaptive step."""

import math

from virtuallab.base.text import say
from virtuallab.engine.lab import Lab
from virtuallab.instruments.roles import Gauge, Piston

STIFFEST_MPA_CM3 = 100.0
GAIN = 0.7


class PressureControl:
    def __init__(self, lab: Lab) -> None:
        self._lab = lab
        self._piston = lab.instrument("piston", Piston)
        self._gauge = lab.instrument("gauge", Gauge)
        self.dead_band_MPa = lab.bench.constants["dead_band_MPa"]
        self._largest_step_cm3 = lab.bench.constants["piston_step_cm3"]
        self.target_MPa = 0.1
        self.blocked = 0
        """+1 at the front stop with the pressure too low, −1 at the rear stop with it too high."""
        self._stiffness = STIFFEST_MPA_CM3
        self._position_cm3 = self._last_step_cm3 = self._before_MPa = 0.0

    @property
    def active(self) -> bool:
        return self._regulate in self._lab.controllers

    def engage(self) -> None:
        if not self.active:
            self._piston.stop()
            self._position_cm3 = self._piston.position_cm3()
            self._stiffness, self._last_step_cm3, self.blocked = STIFFEST_MPA_CM3, 0.0, 0
            self._lab.controllers.append(self._regulate)

    def release(self) -> None:
        if self.active:
            self._lab.controllers.remove(self._regulate)
        self._lab.settings["regulate"] = 0.0

    def _regulate(self) -> None:
        p_MPa, last = self._lab.latest["p_MPa"], self._last_step_cm3
        if last:
            if self._piston.moving():
                return
            # The last poll may have read the gauge before the move ended.
            self._lab.publish("p_MPa", p_MPa := self._gauge.pressure_MPa())
            self._lab.publish("piston_cm3", self._piston.position_cm3())
            # Believe a stiffer fluid at once and a softer one slowly: a bubble may be about to close.
            self._stiffness = max((p_MPa - self._before_MPa) / last, 0.7 * self._stiffness, 1e-3)
            self._last_step_cm3 = 0.0
        error = self.target_MPa - p_MPa
        if abs(error) <= self.dead_band_MPa * (0.3 if last else 0.75):
            self.blocked = 0
            return
        size = min(GAIN * abs(error) / self._stiffness, self._largest_step_cm3)
        if error * last < 0:
            size = min(size, abs(last) / 2)
        position = min(max(self._position_cm3 + math.copysign(size, error), 0.0), self._piston.stroke_cm3)
        if position == self._position_cm3:
            if not self.blocked:
                self._lab.log(say("The piston is at an end stop and needs recharging"), "warning", "end-stop")
            self.blocked = 1 if error > 0 else -1
            return
        self.blocked = 0
        self._piston.move_to_cm3(position)
        self._last_step_cm3, self._position_cm3, self._before_MPa = (
            position - self._position_cm3,
            position,
            p_MPa,
        )
