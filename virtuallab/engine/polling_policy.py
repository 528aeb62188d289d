"""Decides how sparsely the rig may be polled during a quiet wait. That makes simulated runs quicker."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import Enum, auto

from virtuallab.engine.cross_checks import hand_action_since
from virtuallab.engine.lab import Effect, Lab
from virtuallab.instruments.base import Instrument

STRIDE_S = 10.0
"""The longest time between polls of a rig under pressure or regulated. A rehearsal may allow more."""
AFTER_A_COMMAND_S = 2.0
STILL_MPA, HARMLESS_MPA = 0.02, 1.0
"""A pressure is still if it changes by less than the first, and harmless if it is below the second."""
WARMING_K_S = 0.002
"""A cell that warms faster than this, in K/s, counts as being heated."""
SLOWER = 4.0
"""While polls are sparse, the channels' own intervals are longer by this factor, if the watchdogs allow."""


class PollingMode(Enum):
    """Which channels may be read less often during a quiet wait."""

    GUARDED = auto()
    """For a live rig, or with someone at the controls: only the channels that guard nothing."""
    UNWATCHED = auto()
    """For an automatic simulated run: the guards too, while nothing is commanded, moves or heats."""
    REHEARSED = auto()
    """For a rehearsal: the guards too, even while the pressure changes or the cell warms."""


class PollingPolicy:
    """Chooses the time to the next poll from the mode, the wait under way and the state of the rig."""

    def __init__(self, lab: Lab, instruments: Sequence[Instrument]) -> None:
        self._lab, self._instruments = lab, instruments
        self.polling_mode, self._sparse = PollingMode.GUARDED, False
        self.commanded_s = self._last_checked_s = lab.now()
        self._p_MPa = self._T_K = 0.0
        self._pumps, self._regulators = (
            [key for key, control in lab.controls.items() if control.effect is effect]
            for effect in (Effect.PUMPS, Effect.HOLDS_PRESSURE)
        )

    @contextmanager
    def at(self, polling_mode: PollingMode) -> Iterator[None]:
        """Use another mode within a ``with`` block."""
        usual, self.polling_mode = self.polling_mode, polling_mode
        try:
            yield
        finally:
            self.polling_mode = usual

    def allowance(self, now_s: float) -> tuple[float, float]:
        """Return how many seconds old a reading that guards nothing may grow, and a factor.

        The factor lengthens the channels' own intervals.
        """
        quiet = self._lab.quiet
        if quiet is None or (quiet.needs_all and self.polling_mode is PollingMode.GUARDED):
            return 0.0, 1.0
        slower = SLOWER if self._sparse and self._watchdog_interval_s() > 100 else 1.0
        return min(quiet.leisure_s, quiet.until_s - now_s), slower

    def interval_s(self, now_s: float) -> float:
        """Return the time from the poll at `now_s` to the next one."""
        lab, quiet, self._sparse = self._lab, self._lab.quiet, False
        if quiet is None or self.polling_mode is PollingMode.GUARDED or lab.late or self._any_on(self._pumps):
            return lab.poll_s
        if hand_action_since(lab, now_s):
            return lab.poll_s
        p_MPa, T_K, elapsed_s = lab.latest.get("p_MPa", 0.0), lab.latest["T_K"], now_s - self._last_checked_s
        still = abs(p_MPa - self._p_MPa) <= STILL_MPA and elapsed_s * WARMING_K_S >= T_K - self._T_K
        still &= now_s >= self.commanded_s + AFTER_A_COMMAND_S
        self._p_MPa, self._T_K, self._last_checked_s = p_MPa, T_K, now_s
        if not (still or self.polling_mode is PollingMode.REHEARSED):
            return lab.poll_s
        idle = p_MPa < HARMLESS_MPA and not self._any_on(self._regulators)
        stride_s = quiet.gap_s if idle or (still and self.polling_mode is PollingMode.REHEARSED) else STRIDE_S
        interval_s = min(stride_s, quiet.gap_s, quiet.until_s - now_s, self._watchdog_interval_s())
        self._sparse = interval_s > lab.poll_s
        return max(interval_s, lab.poll_s)

    def _any_on(self, keys: Sequence[str]) -> bool:
        return any(map(self._lab.settings.get, keys))

    def _watchdog_interval_s(self) -> float:
        """Return the longest time between polls that keeps every instrument's watchdog fed."""
        return min([each.feed_within_s for each in self._instruments]) / 3
