"""Holds a pressure by asking the operator to turn a hand pump, as seldom as possible."""

import math

from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Near
from virtuallab.engine.lab import Lab
from virtuallab.instruments.roles import HandPump
from virtuallab.subsystems.constants import PistonConstants

LOOSE_MPA, LOOSE_SHARE = 2.0, 0.05
"""A reached pressure may wander by at most this, plus this fraction of it, before a new request."""
STILL_S = 30.0
"""A turn has ended when the pressure has been still for this long."""
TRIES_AT_A_STOP = 2
"""After this many turns without effect, the pump is taken to be at an end stop."""


class HandRegulator:
    """The pressure regulator for a hand pump. `PressureControl` calls it after each poll."""

    def __init__(self, lab: Lab) -> None:
        self._lab, self._pump = lab, lab.instrument("piston", HandPump)
        self._band_MPa = PistonConstants.of(lab.bench).dead_band_MPa
        self._reached_MPa = self._asked_MPa = self._from_MPa = self._seen_MPa = math.nan
        self._seen_s, self._failed_tries = 0.0, 0

    def restart(self) -> None:
        """Forget the last request, and the turns that had no effect."""
        self._reached_MPa = self._asked_MPa = math.nan
        self._failed_tries = 0

    def regulate(self, target_MPa: float) -> int:
        """Ask for a turn of the pump if one is needed and the last one has ended.

        Returns +1 or −1 once turning up or down has had no effect, as at an end stop, and otherwise 0.
        """
        lab, p_MPa = self._lab, self._lab.latest["p_MPa"]
        if not math.isnan(self._asked_MPa) and not self._turn_ended(p_MPa):
            return 0
        error_MPa = target_MPa - p_MPa
        if abs(error_MPa) <= self._band_MPa:
            self._reached_MPa, self._failed_tries = target_MPa, 0
            return 0
        if self._failed_tries >= TRIES_AT_A_STOP:
            return 1 if error_MPa > 0 else -1
        awaited = isinstance(lab.waiting_for, Near) and lab.waiting_for.channel == "p_MPa"
        if awaited or self._reached_MPa != target_MPa or not self._may_wander(target_MPa, p_MPa):
            self._ask(target_MPa, p_MPa)
        return 0

    def _may_wander(self, target_MPa: float, p_MPa: float) -> bool:
        """Return whether the pressure is close enough to a target that was reached before."""
        loose_MPa = LOOSE_MPA + LOOSE_SHARE * target_MPa
        return (
            max(target_MPa - loose_MPa, 0.8 * target_MPa)
            <= p_MPa
            <= min(target_MPa + loose_MPa, self._lab.bench.limits.p_max_MPa)
        )

    def _ask(self, target_MPa: float, p_MPa: float) -> None:
        """Ask the operator to turn the pump towards the target.

        A large rise is split into stages. Each request limits the travel without a response from the gauge to
        what is still safe at the end of that stage.
        """
        lab, constants = self._lab, PistonConstants.of(self._lab.bench)
        ceiling_MPa = lab.bench.limits.ceiling_MPa
        leg_MPa = min(target_MPa, math.ceil((p_MPa + ceiling_MPa) / 2))
        room_cm3 = (ceiling_MPa - leg_MPa) / constants.stiffest_MPa_cm3
        self._asked_MPa, self._from_MPa, self._seen_MPa, self._seen_s = leg_MPa, p_MPa, p_MPa, lab.now()
        lab.log(
            translatable("Turn the hand pump to {p:g} MPa", p=round(leg_MPa, 3)),
            "hand",
            f"hand_pump={leg_MPa:g}",
        )
        self._pump.turn_to_MPa(leg_MPa, min(room_cm3, constants.response_cm3))

    def _turn_ended(self, p_MPa: float) -> bool:
        """Return whether the requested turn is over, and count it if it had no effect."""
        lab, turning = self._lab, self._pump.moving()
        if turning or abs(p_MPa - self._seen_MPa) > self._band_MPa:
            self._seen_MPa, self._seen_s = p_MPa, lab.now()
        arrived = abs(p_MPa - self._asked_MPa) <= self._band_MPa
        # Heating keeps the pressure moving, but away from where it was asked to go.
        passed = abs(p_MPa - self._asked_MPa) > abs(self._from_MPa - self._asked_MPa) + LOOSE_MPA / 4
        if turning or not (arrived or passed or lab.now() - self._seen_s > STILL_S):
            return False
        gained_MPa = (p_MPa - self._from_MPa) * math.copysign(1, self._asked_MPa - self._from_MPa)
        self._failed_tries = 0 if arrived or gained_MPa > self._band_MPa else self._failed_tries + 1
        if arrived:
            lab.confirmed_s["p_MPa"] = lab.now()
        self._asked_MPa = math.nan
        return True
