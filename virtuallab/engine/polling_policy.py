"""How often the rig is polled in a wait that allows it to be less than every second."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import Enum, auto

from virtuallab.engine.cross_checks import hand_action_since
from virtuallab.engine.lab import Effect, Lab
from virtuallab.instruments.base import Instrument

STRIDE_S = 10.0
AFTER_A_COMMAND_S = 2.0
STILL_MPA, HARMLESS_MPA = 0.02, 1.0
WARMING_K_S = 0.002
SLOWER = 4.0
"""While polls are sparse, so are the channels that have an interval of their own."""


class PollingMode(Enum):
    GUARDED = auto()
    """Live, or with someone at the controls: only the channels that guard nothing are read less often."""
    UNWATCHED = auto()
    """Simulated: the guards are too, while nothing is commanded, moves or heats."""
    REHEARSED = auto()
    """No rig and no record: the guards are read less often even then."""


class PollingPolicy:
    def __init__(self, lab: Lab, instruments: Sequence[Instrument]) -> None:
        self._lab, self._instruments = lab, instruments
        self.polling_mode, self._sparse = PollingMode.GUARDED, False
        self.commanded_s = self._then_s = lab.now()
        self._p_MPa = self._T_K = 0.0
        self._pumps, self._regulators = (
            [key for key, control in lab.controls.items() if control.effect is effect]
            for effect in (Effect.PUMPS, Effect.HOLDS_PRESSURE)
        )

    @contextmanager
    def at(self, polling_mode: PollingMode) -> Iterator[None]:
        usual, self.polling_mode = self.polling_mode, polling_mode
        try:
            yield
        finally:
            self.polling_mode = usual

    def allowance(self, now_s: float) -> tuple[float, float]:
        """How old a reading that guards nothing may grow, and the factor on the channels' own intervals."""
        quiet = self._lab.quiet
        if quiet is None or (quiet.needs_all and self.polling_mode is PollingMode.GUARDED):
            return 0.0, 1.0
        slower = SLOWER if self._sparse and self._feeding_s() > 100 else 1.0
        return min(quiet.low_priority_s, quiet.until_s - now_s), slower

    def interval_s(self, now_s: float) -> float:
        """Until the next poll."""
        lab, quiet, self._sparse = self._lab, self._lab.quiet, False
        if quiet is None or self.polling_mode is PollingMode.GUARDED or lab.late or self._any_on(self._pumps):
            return lab.poll_s
        if hand_action_since(lab, now_s):
            return lab.poll_s
        p_MPa, T_K, elapsed_s = lab.latest.get("p_MPa", 0.0), lab.latest["T_K"], now_s - self._then_s
        still = abs(p_MPa - self._p_MPa) <= STILL_MPA and elapsed_s * WARMING_K_S >= T_K - self._T_K
        still &= now_s >= self.commanded_s + AFTER_A_COMMAND_S
        self._p_MPa, self._T_K, self._then_s = p_MPa, T_K, now_s
        if not (still or self.polling_mode is PollingMode.REHEARSED):
            return lab.poll_s
        idle = p_MPa < HARMLESS_MPA and not self._any_on(self._regulators)
        stride_s = quiet.gap_s if idle or (still and self.polling_mode is PollingMode.REHEARSED) else STRIDE_S
        interval_s = min(stride_s, quiet.gap_s, quiet.until_s - now_s, self._feeding_s())
        self._sparse = interval_s > lab.poll_s
        return max(interval_s, lab.poll_s)

    def _any_on(self, keys: Sequence[str]) -> bool:
        return any(map(self._lab.settings.get, keys))

    def _feeding_s(self) -> float:
        return min([each.feed_within_s for each in self._instruments]) / 3
