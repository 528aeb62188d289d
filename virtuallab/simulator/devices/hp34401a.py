"""An HP 34401A on GPIB, with a DC voltage on its terminals."""

from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.simulator.scpi import ScpiDevice, boolean, keyword, numeric

LINE_CYCLE_S = 0.02
RANGES_V = (0.1, 1.0, 10.0, 100.0, 1000.0)
OVERLOAD = 9.9e37


class Hp34401ADevice(ScpiDevice):
    DRIVER = "hp34401a"
    QUANTITY = "millivolts"
    IDENTITY = "HEWLETT-PACKARD,34401A,0,11-5-2"

    def __init__(self, clock: Clock, volts: Callable[[], float]) -> None:
        super().__init__(clock)
        self._volts = volts
        self.on("[SENSe:]FUNCtion", self._select)
        self.on("[SENSe:]FUNCtion?", lambda _: f'"{self._function}"')
        self.on("[SENSe:]VOLTage[:DC]:RANGe", self._set_range)
        self.on("[SENSe:]VOLTage[:DC]:RANGe?", lambda _: f"{self._range_V:+.8E}")
        self.on(
            "[SENSe:]VOLTage[:DC]:NPLCycles", lambda text: setattr(self, "_cycles", numeric(text, 0.02, 100))
        )
        self.on("[SENSe:]VOLTage[:DC]:NPLCycles?", lambda _: f"{self._cycles:+.8E}")
        self.on("[SENSe:]VOLTage[:DC]:RANGe:AUTO", lambda text: setattr(self, "_autorange", boolean(text)))
        self.on("[SENSe:]VOLTage[:DC]:RANGe:AUTO?", lambda _: f"{self._autorange:d}")
        self.on("[SENSe:]ZERO:AUTO", lambda text: setattr(self, "_autozero", boolean(text)))
        self.on("[SENSe:]ZERO:AUTO?", lambda _: f"{self._autozero:d}")
        self.on("SYSTem:REMote", lambda _: None)
        self.on("READ?", self._read)
        self.on("MEASure:VOLTage[:DC]?", self._measure)

    def reset(self) -> None:
        self._function, self._range_V, self._cycles, self._autozero = "VOLT", 10.0, 10.0, True
        self._autorange = True

    def _select(self, argument: str) -> None:
        self._function = keyword(argument.strip("\"'").upper().removesuffix(":DC"), "VOLTage", "FRESistance")

    def _set_range(self, argument: str) -> None:
        wanted = numeric(argument, 0, RANGES_V[-1])
        self._range_V = next(each for each in RANGES_V if each >= wanted)
        self._autorange = False

    def _measure(self, argument: str) -> str:
        self.reset()
        return self._read(argument)

    def _read(self, argument: str) -> str:
        self.busy_s = self._cycles * LINE_CYCLE_S * (1 + self._autozero)
        volts = self.scale.shown(1000 * self._volts()) / 1000
        if self._autorange:
            self._range_V = next((each for each in RANGES_V if abs(volts) <= 1.2 * each), RANGES_V[-1])
        return f"{volts if self._function == 'VOLT' and abs(volts) <= 1.2 * self._range_V else OVERLOAD:+.8E}"
