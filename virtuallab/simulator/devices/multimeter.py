"""Simulated SCPI multimeters, with a millivolt transducer or a resistor on their terminals."""

from collections.abc import Callable
from functools import partial
from typing import ClassVar

from virtuallab.base.clock import Clock
from virtuallab.simulator.scpi import OVERLOAD, ScpiDevice, ScpiError, boolean, keyword, numeric

LINE_CYCLE_S = 0.02
RANGES = {"VOLT": (0.1, 1.0, 10.0, 100.0, 1000.0), "FRES": tuple(10.0**n for n in range(2, 9))}
HEADERS = {"VOLT": "VOLTage[:DC]", "FRES": "FRESistance"}


class MultimeterDevice(ScpiDevice):
    """A multimeter for DC voltage and four-wire resistance, with ranges, overloads and reading times."""

    MOST_CYCLES: ClassVar[float] = 100

    def __init__(self, clock: Clock, terminals: Callable[[], float], function: str = "VOLT") -> None:
        """Connect the input. `terminals` returns volts, or ohms if `function` is ``FRES``."""
        super().__init__(clock)
        self.terminals, self._wired_for = terminals, function
        self.QUANTITY = "millivolts" if function == "VOLT" else "ohm"
        self.on("[SENSe:]FUNCtion", self._select)
        for name, header in HEADERS.items():
            self.on(f"CONFigure:{header}", partial(self._configure, name))
            self.on(f"MEASure:{header}?", partial(self._measure, name))
            self.on(f"[SENSe:]{header}:RANGe", partial(self._set_range, name))
            self.on(f"[SENSe:]{header}:RANGe:AUTO", partial(self._set_autorange, name))
            self.on(f"[SENSe:]{header}:NPLCycles", self._set_cycles)
            self.on(f"[SENSe:]{header}:RANGe?", partial(self._range, name))
            self.on(f"[SENSe:]{header}:RANGe:AUTO?", lambda _: f"{self._function in self._automatic:d}")
            self.on(f"[SENSe:]{header}:NPLCycles?", lambda _: f"{self._cycles:+.8E}")
        self.on("[SENSe:]FUNCtion?", lambda _: f'"{self._function}"')
        self.on("READ?", self._read)

    def reset(self) -> None:
        self._function, self._cycles, self._autozero = "VOLT", 10.0, True
        self._ranges, self._automatic = {"VOLT": 10.0, "FRES": 1000.0}, set(RANGES)

    def _select(self, argument: str) -> None:
        self._function = keyword(argument.strip("\"'").upper().removesuffix(":DC"), "VOLTage", "FRESistance")

    def _configure(self, function: str, argument: str) -> None:
        self.reset()
        self._function = function

    def _measure(self, function: str, argument: str) -> str:
        self._configure(function, argument)
        return self._read(argument)

    def _range(self, function: str, argument: str) -> str:
        return f"{self._ranges[function]:+.8E}"

    def _set_range(self, function: str, argument: str) -> None:
        wanted = numeric(argument, 0, RANGES[function][-1])
        self._ranges[function] = next(each for each in RANGES[function] if each >= wanted)
        self._automatic.discard(function)

    def _set_autorange(self, function: str, argument: str) -> None:
        (self._automatic.add if boolean(argument) else self._automatic.discard)(function)

    def _set_cycles(self, argument: str) -> None:
        self._cycles = numeric(argument, 0.01, self.MOST_CYCLES)

    def _read(self, argument: str) -> str:
        self.busy_s = self._cycles * LINE_CYCLE_S * (1 + self._autozero)
        function = self._function
        if function != self._wired_for:
            return f"{0.0 if function == 'VOLT' else OVERLOAD:+.8E}"
        per_unit = 1000 if function == "VOLT" else 1
        value = self.distortion.shown(per_unit * self.terminals()) / per_unit
        if function in self._automatic:
            ranges = RANGES[function]
            self._ranges[function] = next((each for each in ranges if abs(value) <= 1.2 * each), ranges[-1])
        return f"{value if abs(value) <= 1.2 * self._ranges[function] else OVERLOAD:+.8E}"


class Hp34401ADevice(MultimeterDevice):
    """An HP 34401A. Except on GPIB, it gives no reading until it is put in remote mode."""

    DRIVER = "hp34401a"
    IDENTITY = "HEWLETT-PACKARD,34401A,0,11-5-2"

    def __init__(self, clock: Clock, terminals: Callable[[], float], function: str = "VOLT") -> None:
        super().__init__(clock, terminals, function)
        self._remote = False
        self.on("[SENSe:]ZERO:AUTO", lambda text: setattr(self, "_autozero", boolean(text)))
        self.on("[SENSe:]ZERO:AUTO?", lambda _: f"{self._autozero:d}")
        self.on("SYSTem:REMote", self._go_remote)

    def power_on(self) -> None:
        super().power_on()
        self._remote = False

    def _go_remote(self, argument: str) -> None:
        if self.on_gpib:
            raise ScpiError(514, "Command allowed only with RS-232")
        self._remote = True

    def _read(self, argument: str) -> str:
        if not (self.on_gpib or self._remote):
            raise ScpiError(550, "Command not allowed in local")
        return super()._read(argument)


class Keysight34465ADevice(MultimeterDevice):
    """A Keysight 34465A, which needs only the usual commands."""

    DRIVER = "keysight34465a"
    IDENTITY = "Keysight Technologies,34465A,SIMULATED,0"


class Keithley2000Device(MultimeterDevice):
    """A Keithley 2000, which integrates for at most 10 mains cycles and has a few commands of its own."""

    DRIVER = "keithley2000"
    IDENTITY = "KEITHLEY INSTRUMENTS INC.,MODEL 2000,SIMULATED,A20 /A02"
    MOST_CYCLES = 10

    def __init__(self, clock: Clock, terminals: Callable[[], float], function: str = "VOLT") -> None:
        super().__init__(clock, terminals, function)
        self.on("CONFigure?", lambda _: '"VOLT:DC"' if self._function == "VOLT" else '"FRES"')
        self.on("STATus:QUEue:CLEar", lambda _: self.errors.clear())
        self.on("STATus:PRESet", lambda _: None)
