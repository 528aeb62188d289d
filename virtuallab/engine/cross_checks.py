"""The kinds of cross-check: each compares a reading with another one, or with what it has to be.

A method builds its cross-checks from these. All follow the protocol `interlocks.CrossCheck`: `check` is
called after every poll and returns the reason to trip, and the points taken after `trusted_s` are then
withdrawn. `name` names the alarm, `channel` is the reading under test, and `advice` ends the alarm's text.
"""

import math
from collections.abc import Callable, Mapping

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab

SKEW_S = 4.0
"""Two sensors are not read at the same instant, so their readings of this many seconds are compared."""
AFTER_A_HAND_S = 10.0
"""For this long after a hand action, a jump or a disagreement of two sensors does not trip."""


def formatted_reading(lab: Lab, channel: str, value: float | None = None) -> str:
    """Return `value`, or else the channel's latest reading, with the channel's decimals and unit."""
    about = lab.channels[channel]
    return f"{lab.latest[channel] if value is None else value:z.{about.decimals}f} {about.unit}"


def hand_action_since(lab: Lab, time_s: float) -> bool:
    """Return whether a hand action can explain a change in a reading since the lab time `time_s`.

    An open prompt counts too, because the operator acts before confirming.
    """
    return bool(lab.prompt) or time_s <= lab.disturbed_s + AFTER_A_HAND_S


class SensorsAgree:
    """Trips when two sensors of one quantity disagree on two readings in a row.

    `tolerance` gives the allowed difference at a value of `channel`. The sensors are compared only while
    `joined` says that they see the same thing. With `at_most`, `other` may read lower but not higher.
    """

    def __init__(
        self,
        name: str,
        channel: str,
        other: str,
        tolerance: Callable[[float], float],
        advice: str,
        *,
        joined: Callable[[Lab], bool] = lambda lab: True,
        at_most: bool = False,
    ) -> None:
        self.name, self.channel, self._other, self._advice = name, channel, other, advice
        self._tolerance, self._joined, self._at_most = tolerance, joined, at_most
        self.trusted_s, self._other_s, self._mismatches = math.inf, math.nan, 0

    def check(self, lab: Lab) -> str | None:
        """Compare the two at each new reading of `other`, and return the reason to trip, if any."""
        other_s = lab.read_at_s[self._other]
        if other_s == self._other_s:
            return None
        self._other_s, self.trusted_s = other_s, min(self.trusted_s, other_s)
        if not self._joined(lab) or self.channel in lab.late:
            self._mismatches = 0
            return None
        if not self._apart(lab):
            self._mismatches, self.trusted_s = 0, other_s
            lab.confirmed_s[self.channel] = other_s
            return None
        self._mismatches += not hand_action_since(lab, other_s)
        if self._mismatches < 2:
            return None
        return translatable(
            "{name} reads {value}, but {other} {other_value}. {advice}",
            name=lab.channels[self.channel].label,
            value=formatted_reading(lab, self.channel),
            other=lab.channels[self._other].label,
            other_value=formatted_reading(lab, self._other),
            advice=self._advice,
        )

    def acknowledge(self, lab: Lab) -> None:
        """Start counting the disagreements again."""
        self._mismatches = 0

    def _apart(self, lab: Lab) -> bool:
        value = lab.latest[self.channel]
        tolerance = self._tolerance(value)
        if not abs(lab.latest[self._other] - value) > tolerance:
            return False
        # The two are not read at the same instant, and either may be slow.
        ours, theirs = (
            lab.recent(key, 1 if lab.channels[key].every_s else 1 + math.ceil(SKEW_S / lab.poll_s))
            for key in (self.channel, self._other)
        )
        return min(theirs) - max(ours) > tolerance or (
            not self._at_most and min(ours) - max(theirs) > tolerance
        )


class KnownValue:
    """Trips when three readings in a row are more than `tolerance` from a value that is known to be true.

    `expected` returns that value and the advice for the alarm, or None at times when the value is not known.
    """

    def __init__(
        self, name: str, channel: str, tolerance: float, expected: Callable[[Lab], tuple[float, str] | None]
    ) -> None:
        self.name, self.channel, self._tolerance, self._expected = name, channel, tolerance, expected
        self.trusted_s, self._read_s, self._mismatches = math.inf, math.nan, 0

    def check(self, lab: Lab) -> str | None:
        """Compare each new reading with the known value, and return the reason to trip, if any."""
        expected, read_s = self._expected(lab), lab.read_at_s[self.channel]
        if expected is None:
            self._mismatches = 0
            return None
        if read_s == self._read_s:
            return None
        self._read_s, self.trusted_s = read_s, min(self.trusted_s, read_s)
        if not abs(lab.latest[self.channel] - expected[0]) > self._tolerance:
            self._mismatches, self.trusted_s = 0, read_s
            return None
        self._mismatches += 1
        if self._mismatches < 3:
            return None
        return translatable(
            "{name} reads {value} where it must be {expected}. {advice}",
            name=lab.channels[self.channel].label,
            value=formatted_reading(lab, self.channel),
            expected=formatted_reading(lab, self.channel, expected[0]),
            advice=expected[1],
        )

    def acknowledge(self, lab: Lab) -> None:
        """Start counting the wrong readings again."""
        self._mismatches = 0


class UnexplainedJump:
    """Trips when a reading jumps from one poll to the next, and nothing explains it.

    A jump is a step of more than `size(value)`, plus `per_s` for each second between the two readings.
    `explained` is given the lab, the time of the earlier reading and the step, and says whether it has a
    cause.
    """

    def __init__(
        self,
        name: str,
        channel: str,
        size: Callable[[float], float],
        per_s: float,
        explained: Callable[[Lab, float, float], bool],
        advice: str,
    ) -> None:
        self.name, self.channel, self._advice = name, channel, advice
        self._size, self._per_s, self._explained = size, per_s, explained
        self._least, self._before, self.trusted_s, self._read_s = size(0.0), math.nan, 0.0, 0.0

    def check(self, lab: Lab) -> str | None:
        """Compare the latest reading with the one before, and return the reason to trip, if any."""
        before, before_s = self._before, self._read_s
        value = self._before = lab.latest[self.channel]
        read_s = self._read_s = lab.read_at_s[self.channel]
        step = value - before
        if not abs(step) > self._least or abs(step) <= self._size(before) + self._per_s * (read_s - before_s):
            return None
        if hand_action_since(lab, before_s) or self._explained(lab, before_s, step):
            return None
        self.trusted_s = read_s
        return translatable(
            "{name} jumped from {before} to {value} with nothing to cause it. {advice}",
            name=lab.channels[self.channel].label,
            before=formatted_reading(lab, self.channel, before),
            value=formatted_reading(lab, self.channel),
            advice=self._advice,
        )

    def acknowledge(self, lab: Lab) -> None:
        """Start again from the latest reading."""
        self._before, self._read_s = lab.latest[self.channel], lab.read_at_s[self.channel]


class FrozenReading:
    """Trips when a reading stays the same to its last digit, though something has moved that changes it.

    `causes` maps other channels to the change in each that must show in this one within `PATIENCE_S`.
    """

    PATIENCE_S = 30.0

    def __init__(self, name: str, channel: str, causes: Mapping[str, float]) -> None:
        self.name, self.channel, self._causes = name, channel, causes
        self.trusted_s, self._value, self._moved_s = 0.0, math.nan, math.inf
        self._then: dict[str, float] | None = None

    def check(self, lab: Lab) -> str | None:
        """Return the reason to trip, if the reading has not followed one of its causes in time."""
        value = lab.latest[self.channel]
        if value != self._value:
            self._value, self._then, self.trusted_s = value, None, lab.read_at_s[self.channel]
            return None
        if self._then is None:
            self._then, self._moved_s = {cause: lab.latest[cause] for cause in self._causes}, math.inf
            return None
        for cause, enough in self._causes.items():
            if abs(lab.latest[cause] - self._then[cause]) > enough:
                read_s = lab.read_at_s[self.channel]
                self._moved_s = min(self._moved_s, read_s)
                if read_s - self._moved_s < self.PATIENCE_S:
                    return None
                return translatable(
                    "{name} has stayed at {value} while {cause} went from {before} to {after}. "
                    "The {role} is frozen.",
                    name=lab.channels[self.channel].label,
                    value=formatted_reading(lab, self.channel),
                    cause=lab.channels[cause].label,
                    before=formatted_reading(lab, cause, self._then[cause]),
                    after=formatted_reading(lab, cause),
                    role=lab.channels[self.channel].role,
                )
        return None

    def acknowledge(self, lab: Lab) -> None:
        """Count the change in each cause from the next poll on."""
        self._then = None


class ApproachesGoal:
    """Trips when a temperature that is far from its goal does not come closer.

    `goal` returns the goal in K, or None if there is none. Beyond `tolerance(goal)` from it, the temperature
    must gain `PROGRESS_K` within `PATIENCE_S`. `explain` is given the lab and the goal, and words the alarm.
    """

    EVERY_S, PATIENCE_S, PROGRESS_K = 10.0, 300.0, 0.1

    def __init__(
        self,
        name: str,
        channel: str,
        goal: Callable[[Lab], float | None],
        tolerance: Callable[[float], float],
        explain: Callable[[Lab, float], str],
    ) -> None:
        self.name, self.channel = name, channel
        self._goal, self._tolerance, self._explain = goal, tolerance, explain
        self.trusted_s, self._due_s, self._since_s = math.inf, 0.0, 0.0
        self._from = self._side = 0.0

    def check(self, lab: Lab) -> str | None:
        """Look at the progress every `EVERY_S`, and return the reason to trip, if any."""
        read_s = lab.read_at_s[self.channel]
        if read_s < self._due_s:
            return None
        self._due_s, goal, value = read_s + self.EVERY_S - 0.5, self._goal(lab), lab.latest[self.channel]
        if goal is None or not abs(goal - value) > self._tolerance(goal):
            self._side, self.trusted_s = 0.0, read_s
            return None
        side, self.trusted_s = math.copysign(1.0, goal - value), min(self.trusted_s, read_s)
        if side != self._side or (value - self._from) * side >= self.PROGRESS_K:
            self._side, self._from, self._since_s = side, value, read_s
        return self._explain(lab, goal) if read_s - self._since_s > self.PATIENCE_S else None

    def acknowledge(self, lab: Lab) -> None:
        """Give the temperature its full time again."""
        self._side = 0.0
