"""A simulated Fluke 1529 thermometer readout, with Pt100s on some of its channels."""

from collections.abc import Callable, Mapping
from functools import lru_cache

from physics.constants import ZERO_CELSIUS_K
from virtuallab.base.clock import Clock
from virtuallab.simulator.scpi import ScpiDevice, ScpiError, boolean, keyword, numeric


class Fluke1529Device(ScpiDevice):
    """A Fluke 1529, which measures at its own interval. ``FETC?`` only returns the latest value."""

    DRIVER = "fluke1529"
    QUANTITY = "celsius"
    IDENTITY = "HART,1529,SIMULATED,1.0"
    REPLY_END = "\r\n"

    def __init__(self, clock: Clock, probes_K: Mapping[int, Callable[[], float]]) -> None:
        super().__init__(clock)
        self._probes = {str(channel): probe for channel, probe in probes_K.items()}
        self._latest: dict[str, tuple[int, float]] = {}
        self.measuring = True
        self.on("FETCh?", self._fetch)
        self.on("INITiate", lambda _: None)
        self.on("FORMat:STAMp", lambda argument: setattr(self, "_stamped", boolean(argument)))
        self.on("UNIT:TEMPerature", lambda argument: setattr(self, "_unit", keyword(argument, "C", "K")))
        self.on("TRIGger:TIMer", lambda argument: setattr(self, "_period_s", numeric(argument, 0.1, 10000)))

    def reset(self) -> None:
        self._stamped, self._unit, self._period_s = False, "C", 1.0

    def answer(self, command: str) -> str | None:
        if command.startswith("FETC? ") and command[6:] in self._probes:
            return self._fetch(command[6:])
        return None if ";" in command else super().answer(command)

    def _fetch(self, channel: str) -> str:
        if channel not in self._probes:
            raise ScpiError(-222, "Data out of range")
        now = self.clock.now()
        cycle = int(now / self._period_s + 1e-6)
        new = channel not in self._latest or (self.measuring and self._latest[channel][0] != cycle)
        if new:
            self._latest[channel] = (
                cycle,
                self.distortion.shown(self._probes[channel]() - ZERO_CELSIUS_K, channel),
            )
        value = self._latest[channel][1] + (0.0 if self._unit == "C" else ZERO_CELSIUS_K)
        if not self._stamped:
            return f"{value:.4f}"
        minutes, second = divmod(int(now), 60)
        hour_and_minute, date = _stamp(minutes)
        return f"{'01'[new]},{channel},{value:.4f},{self._unit},{hour_and_minute},{second},{date}"


@lru_cache(maxsize=4)
def _stamp(minutes: int) -> tuple[str, str]:
    """Return the hour and minute, and the date, of a time stamp so many minutes into the run."""
    return f"{minutes // 60 % 24},{minutes % 60}", f"2000,1,{minutes // 1440 % 31 + 1}"
