"""The simulated Agilent 53131A and Keysight 53220A counters."""

from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.simulator.scpi import ScpiDevice, keyword, numeric


class Agilent53131ADevice(ScpiDevice):
    """A 53131A that measures the period or frequency on channel 1. A reading takes its gate time."""

    DRIVER = "agilent53131a"
    QUANTITY = "period"
    IDENTITY = "HEWLETT-PACKARD,53131A,0,3944"

    def __init__(self, clock: Clock, period_s: Callable[[], float | None]) -> None:
        """Connect the signal. `period_s` returns its period, or None while there is no signal."""
        super().__init__(clock)
        self._period_s = period_s
        self.on("[SENSe:]FUNCtion", self._select)
        self._serve_gate()
        self.on("READ?", self._read)
        self.on("MEASure:PERiod?", lambda _: self._measure("PER"))
        self.on("MEASure:FREQuency?", lambda _: self._measure("FREQ"))

    def reset(self) -> None:
        self._function, self._timed, self._gate_s = "FREQ", False, 0.1

    def _serve_gate(self) -> None:
        """Register this model's commands for setting the gate time."""
        self.on("[SENSe:]FREQuency:ARM:STOP:SOURce", self._set_arming)
        self.on("[SENSe:]FREQuency:ARM:STOP:TIMer", self._set_gate)

    def _select(self, argument: str) -> None:
        self._function = keyword(argument.strip("\"'").removesuffix(" 1"), "PERiod", "FREQuency")

    def _set_arming(self, argument: str) -> None:
        self._timed = keyword(argument, "TIMer", "IMMediate") == "TIM"

    def _set_gate(self, argument: str) -> None:
        self._gate_s = numeric(argument, 0.001, 1000)

    def _measure(self, function: str) -> str:
        self._function = function
        return self._read("")

    def _read(self, argument: str) -> str:
        self.busy_s = self._gate_s if self._timed else 0.1
        period_s = self._period_s()
        if period_s is None:
            return "+9.91E+037"
        period_s = self.distortion.shown(period_s)
        text = f"{period_s if self._function == 'PER' else 1 / period_s:+.10E}"
        return f"{text[:-2]}0{text[-2:]}"


class Keysight53220ADevice(Agilent53131ADevice):
    """A 53220A, which measures like the 53131A but has other set-up commands."""

    DRIVER = "keysight53220a"
    IDENTITY = "Agilent Technologies,53220A,SIMULATED,0"

    def reset(self) -> None:
        super().reset()
        self._timed = True

    def _serve_gate(self) -> None:
        self.on("CONFigure:PERiod", lambda _: self._select("PER"))
        self.on("CONFigure:FREQuency", lambda _: self._select("FREQ"))
        self.on("[SENSe:]FREQuency:GATE:TIME", self._set_gate)
        self.on("SYSTem:TIMeout", lambda text: setattr(self, "_limit_s", numeric(text, 0.01, 2000)))
