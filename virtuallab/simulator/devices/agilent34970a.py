"""The simulated Agilent 34970A and 34980A scanners, with Pt100s on some of their channels."""

from collections.abc import Callable, Mapping

from physics.constants import ZERO_CELSIUS_K
from virtuallab.base.clock import Clock
from virtuallab.simulator.channel_lists import channel_list
from virtuallab.simulator.scpi import OVERLOAD, ScpiDevice, ScpiError, boolean, keyword, numeric

READING_S = 0.05


class Agilent34970ADevice(ScpiDevice):
    """A 34970A that reads the temperatures of the channels in its scan list."""

    DRIVER = "agilent34970a"
    QUANTITY = "celsius"
    IDENTITY = "HEWLETT-PACKARD,34970A,0,13-2-2"

    def __init__(self, clock: Clock, probes_K: Mapping[int, Callable[[], float]]) -> None:
        """Connect the probes by channel. A channel without a probe, or not set up for one, is an overload."""
        super().__init__(clock)
        self._probes_K = probes_K
        self.on("CONFigure:TEMPerature", self._configure)
        self.on("[SENSe:]TEMPerature:TRANsducer:FRTD:RESistance", self._set_resistance)
        self.on("UNIT:TEMPerature", self._set_unit)
        self.on("FORMat:READing:CHANnel", lambda argument: setattr(self, "_named", boolean(argument)))
        self.on("ROUTe:SCAN", lambda argument: setattr(self, "_scan", channel_list(argument)))
        self.on("READ?", self._read)

    def reset(self) -> None:
        self._scan: list[int] = []
        self._units: dict[int, str] = {}
        self._named = False

    def _configure(self, argument: str) -> None:
        keyword(argument.partition(",")[0], "FRTD")
        self._scan = channel_list(argument)
        self._units |= dict.fromkeys(self._scan, "C")

    def _set_resistance(self, argument: str) -> None:
        numeric(argument.partition(",")[0], 100, 100)

    def _set_unit(self, argument: str) -> None:
        self._units |= dict.fromkeys(channel_list(argument), keyword(argument.partition(",")[0], "C", "K"))

    def _read(self, argument: str) -> str:
        if not self._scan:
            raise ScpiError(-221, "Settings conflict")
        self.busy_s = READING_S * len(self._scan)
        return ",".join([self._reading(channel) for channel in self._scan])

    def _reading(self, channel: int) -> str:
        value = OVERLOAD
        if channel in self._probes_K and channel in self._units:
            value = self.distortion.shown(self._probes_K[channel]() - ZERO_CELSIUS_K, channel)
            value += 0.0 if self._units[channel] == "C" else ZERO_CELSIUS_K
        return f"{value:+.8E},{channel}" if self._named else f"{value:+.8E}"


class Agilent34980ADevice(Agilent34970ADevice):
    """A 34980A, which differs from the simulated 34970A only in its identity."""

    DRIVER = "agilent34980a"
    IDENTITY = "Agilent Technologies,34980A,SIMULATED,0"
