"""Moves the screw piston one small step at a time, and checks each step when it has ended.

The regulator and all moves to a position go through here, unless the piston is a hand pump. If the program
dies or the gauge falls silent, the piston therefore stops by itself at the end of its step.
"""

import math

from virtuallab.base.text import translatable
from virtuallab.engine.bench import SECOND_MPA
from virtuallab.engine.lab import Lab
from virtuallab.instruments.roles import Piston
from virtuallab.subsystems.constants import PistonConstants
from virtuallab.subsystems.pressure.piston_check import PistonCrossCheck

POSITION_TOLERANCE_SHARE = 0.02
"""The tolerance of the piston's position, as a fraction of the largest step."""
LONGEST_STEP_S = 120.0
"""A step that takes longer than this trips the ``position`` alarm."""


class PistonDrive:
    """Sends steps to the piston, and keeps track of where it should be.

    It trips ``position`` if the piston is not where it was sent. `PistonCrossCheck` limits each step, and
    checks the gauge's response to it. Both checks are left out if `lab.cross_checked` is False, as in a fault
    trial without cross-checks.
    """

    def __init__(self, lab: Lab) -> None:
        self._lab, self._piston, self._cross_check = (
            lab,
            lab.instrument("piston", Piston),
            lab.part(PistonCrossCheck),
        )
        self._largest_cm3 = PistonConstants.of(lab.bench).piston_step_cm3
        self._tolerance_cm3 = POSITION_TOLERANCE_SHARE * self._largest_cm3
        self._position_cm3 = math.nan
        """The position that the piston was last sent to, or NaN if that is unknown."""
        self._step: tuple[float, float, float, float] | None = None
        """The travel under way, with the pressure, the temperature and the time before it."""
        self._located_s = -math.inf
        self._shortfall_cm3 = 0.0
        """The travel that an inexact piston has failed to make since it last moved properly."""

    def halt(self) -> None:
        """Stop the piston at once. Its position is then unknown until it is read again."""
        if self._step:
            self._cross_check.still_since_s = self._lab.now() + self._lab.poll_s
        self._position_cm3, self._step = math.nan, None
        self._piston.stop()

    def arrived(self) -> bool:
        """Return whether the last step has ended.

        If it has just ended, the piston and the gauge are read, and an alarm trips unless both agree with it.
        """
        lab, step = self._lab, self._step
        if step is None:
            return True
        if self._piston.moving():
            if lab.cross_checked and lab.now() - step[-1] > LONGEST_STEP_S:
                raise self._trip_position(lab.read("piston_cm3"))
            return False
        self._step, self._located_s = None, -math.inf
        try:
            if not self._piston.exact:
                step = (self._accept_position(step[0]), *step[1:])
            self.locate()
            # The last poll may have read the gauge before the move ended.
            lab.read("p_MPa")
            if lab.bench.reads_second_gauge:
                lab.read(SECOND_MPA)
        finally:
            self._cross_check.still_since_s = lab.read_at_s["p_MPa"]
        if lab.cross_checked:
            self._cross_check.check_step(*step)
        return True

    def locate(self) -> float:
        """Return the position in cm³ to which the piston was sent, and trip ``position`` if it is elsewhere.

        It is read at most once in a poll interval. If the expected position is unknown, two successive
        readings must agree instead.
        """
        lab, expected = self._lab, self._position_cm3
        if not math.isnan(expected) and lab.now() - self._located_s < lab.poll_s:
            return expected
        found = lab.read("piston_cm3")
        for _ in range(3 * lab.cross_checked):
            if abs(found - expected) <= self._tolerance_cm3:
                break
            expected = found if math.isnan(self._position_cm3) else expected
            found = lab.read("piston_cm3")
        if lab.cross_checked and not abs(found - expected) <= self._tolerance_cm3:
            raise self._trip_position(found, expected)
        if math.isnan(self._position_cm3):
            self._position_cm3 = found
        self._located_s = lab.now()
        return self._position_cm3

    def step(self, travel_cm3: float, *, regulating: bool = False) -> float:
        """Start a step towards `travel_cm3`, which is positive forward, and return the travel that was sent.

        The step is limited by `piston_step_cm3`, the cross-check and the end stops. It is 0 if the piston is
        already at the end stop in that direction. `regulating` says that the pressure regulator asks for it.
        """
        lab, stroke_cm3 = self._lab, self._piston.stroke_cm3
        if self._position_cm3 == (stroke_cm3 if travel_cm3 > 0 else 0.0):
            return 0.0
        start_cm3 = self.locate()
        travel_cm3 = math.copysign(min(abs(travel_cm3), self._largest_cm3), travel_cm3)
        if lab.cross_checked:
            travel_cm3 = self._cross_check.allow(travel_cm3, regulating=regulating)
        target_cm3 = min(max(start_cm3 + travel_cm3, 0.0), stroke_cm3)
        if target_cm3 != start_cm3:
            self._step = (target_cm3 - start_cm3, lab.latest["p_MPa"], lab.latest["T_K"], lab.now())
            self._position_cm3 = target_cm3
            self._cross_check.begin(target_cm3 - start_cm3)
            self._piston.move_to_cm3(target_cm3)
        return target_cm3 - start_cm3

    def _accept_position(self, asked_cm3: float) -> float:
        """Accept the position that an inexact piston reports, and return the most that it may have travelled.

        An inexact piston, such as a syringe pump, gets only roughly where it is sent. ``position`` trips if
        it went backwards, or if the steps that it failed to make add up to more than three of the largest.
        """
        found_cm3 = self._lab.read("piston_cm3")
        made_cm3 = (found_cm3 - self._position_cm3 + asked_cm3) * math.copysign(1, asked_cm3)
        self._shortfall_cm3 = 0.0 if made_cm3 > abs(asked_cm3) / 4 else self._shortfall_cm3 + abs(asked_cm3)
        if self._lab.cross_checked and (
            made_cm3 < -2 * self._tolerance_cm3 or self._shortfall_cm3 > 3 * self._largest_cm3
        ):
            self._shortfall_cm3 = 0.0
            raise self._trip_position(found_cm3)
        self._position_cm3 = found_cm3
        return math.copysign(max(made_cm3, abs(asked_cm3)), asked_cm3)

    def _trip_position(self, found_cm3: float, expected_cm3: float | None = None) -> Exception:
        """Trip the ``position`` alarm, and return the exception to raise."""
        text = translatable(
            "The piston reads {found:.3f} cm³, but should be at {expected:.3f}. "
            "It has stalled, lost its count or been moved by hand.",
            found=found_cm3,
            expected=self._position_cm3 if expected_cm3 is None else expected_cm3,
        )
        self._position_cm3 = math.nan
        return self._lab.trip("position", text, part="piston_cm3")
