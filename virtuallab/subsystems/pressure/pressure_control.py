"""Holds a pressure with the screw piston: on/off control with a dead band and an adaptive step."""

import math

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab
from virtuallab.subsystems.constants import PistonConstants
from virtuallab.subsystems.pressure.hand_pump import HandRegulator
from virtuallab.subsystems.pressure.piston_check import STIFFEST_MPA_CM3
from virtuallab.subsystems.pressure.piston_drive import PistonDrive

GAIN = 0.7
"""The fraction of the pressure error that one step tries to remove."""
OVERSHOOT_MPA = 1.0
"""A step that takes the pressure this far past its target is cut short."""


class PressureControl:
    """The pressure regulator. While it is engaged, it runs after every poll.

    When the pressure is too far from `target_MPa`, it steps the piston by GAIN·error/stiffness. It measures
    the stiffness, in MPa/cm³, from each step. With a hand pump it uses `HandRegulator` instead.
    """

    def __init__(self, lab: Lab) -> None:
        self._lab, self._drive = lab, lab.part(PistonDrive)
        self.dead_band_MPa = PistonConstants.of(lab.bench).dead_band_MPa
        self.target_MPa = 0.1
        self.slack_MPa = 0.0
        """A further rise in pressure that is tolerated, while no measurement depends on it."""
        self.blocked = 0
        """+1 at the front stop with the pressure too low, −1 at the rear stop with it too high, else 0."""
        self._stiffness = STIFFEST_MPA_CM3
        self._last_step_cm3 = self._before_MPa = 0.0
        self._by_hand = HandRegulator(lab) if lab.bench.by_hand("piston") else None

    @property
    def active(self) -> bool:
        """Whether the regulator is on."""
        return self._regulate in self._lab.controllers

    def engage(self) -> None:
        """Switch the regulator on, if it is off. It starts by assuming a very stiff fluid."""
        if not self.active:
            self._drive.halt()
            self._stiffness, self._last_step_cm3, self.blocked = STIFFEST_MPA_CM3, 0.0, 0
            if self._by_hand:
                self._by_hand.restart()
            self._lab.controllers.append(self._regulate)

    def release(self) -> None:
        """Switch the regulator off. A step that is under way still finishes."""
        if self.active:
            self._lab.controllers.remove(self._regulate)
        self._lab.settings["regulate"] = 0.0

    def _regulate(self) -> None:
        lab, last = self._lab, self._last_step_cm3
        if "p_MPa" in lab.late or (last and not self._step_ended()):
            return
        if self._by_hand:
            return self._note_blocked(self._by_hand.regulate(self.target_MPa))
        p_MPa = lab.latest["p_MPa"]
        error = self.target_MPa - p_MPa
        band_MPa = self.dead_band_MPa * (0.3 if last else 0.75)
        if -band_MPa - self.slack_MPa <= error <= band_MPa:
            self.blocked = 0
            return
        size = GAIN * abs(error) / self._stiffness
        if error * last < 0:
            size = min(size, abs(last) / 2)
        self._last_step_cm3 = self._drive.step(math.copysign(size, error), regulating=True)
        self._before_MPa = p_MPa
        self._note_blocked(0 if self._last_step_cm3 else 1 if error > 0 else -1)

    def _note_blocked(self, direction: int) -> None:
        if direction and not self.blocked:
            self._lab.log(
                translatable("The piston is at an end stop and needs recharging"), "warning", "end-stop"
            )
        self.blocked = direction

    def _step_ended(self) -> bool:
        """Return whether the last step is over, and then update the stiffness. Cut an overshoot short."""
        lab, last = self._lab, self._last_step_cm3
        if not self._drive.arrived():
            if (lab.latest["p_MPa"] - self.target_MPa) * math.copysign(1, last) < OVERSHOOT_MPA:
                return False
            self._drive.halt()
        # Believe a stiffer fluid at once and a softer one slowly: a bubble may be about to close.
        self._stiffness = max((lab.latest["p_MPa"] - self._before_MPa) / last, 0.7 * self._stiffness, 1e-3)
        self._last_step_cm3 = 0.0
        return True
