"""How often a simulated rig is polled. A live one always is every second."""

from collections.abc import Sequence

from virtuallab.engine.lab import Lab
from virtuallab.instruments.base import Instrument

STRIDE = 10
AFTER_A_COMMAND_S = 30.0
STILL_MPA = 0.02
WARMING_K_S = 0.002


class Pace:
    """Polls grow sparse in a wait that allows it, while nothing is commanded, moves or heats."""

    def __init__(self, lab: Lab, instruments: Sequence[Instrument]) -> None:
        self._lab, self._instruments = lab, instruments
        self._sparse_s = STRIDE * lab.poll_s
        self.commanded_s = self._then_s = lab.now()
        self._p_MPa = self._T_K = 0.0

    def interval_s(self, now_s: float) -> float:
        lab = self._lab
        if now_s + self._sparse_s > lab.quiet_until_s or now_s < self.commanded_s + AFTER_A_COMMAND_S:
            return lab.poll_s
        p_MPa, T_K, elapsed_s = lab.latest.get("p_MPa", 0.0), lab.latest["T_K"], now_s - self._then_s
        still = abs(p_MPa - self._p_MPa) <= STILL_MPA and elapsed_s * WARMING_K_S >= T_K - self._T_K
        self._p_MPa, self._T_K, self._then_s = p_MPa, T_K, now_s
        if not still or lab.late or lab.settings.get("pump_on"):
            return lab.poll_s
        return min(self._sparse_s, *(each.feed_within_s / 3 for each in self._instruments))
