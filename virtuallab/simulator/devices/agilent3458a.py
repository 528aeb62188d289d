"""A simulated Agilent 3458A multimeter."""

from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

LINE_CYCLE_S = 0.02
ACCEPTED = ("END", "RANGE", "NDIG", "AZERO", "OCOMP", "NRDGS", "TRIG", "TARM")


class Agilent3458ADevice(Device):
    """A 3458A with a resistor on its terminals. It reads 0 until four-wire resistance is selected."""

    DRIVER = "agilent3458a"
    QUANTITY = "ohm"

    def __init__(self, clock: Clock, resistance_ohm: Callable[[], float]) -> None:
        super().__init__(clock)
        self._resistance_ohm = resistance_ohm
        self._ohms, self._cycles, self._error = False, 10.0, False

    def power_on(self) -> None:
        self._ohms = False

    def answer(self, command: str) -> str | None:
        replies = [self._obey(*unit.strip().partition(" ")[::2]) for unit in command.upper().split(";")]
        return next(filter(None, reversed(replies)), None)

    def _obey(self, name: str, argument: str) -> str | None:
        if name in ("TRIG", "TARM") and argument == "SGL":
            self.busy_s = 2 * self._cycles * LINE_CYCLE_S
            return f"{self.distortion.shown(self._resistance_ohm()) if self._ohms else 0.0:+.8E}"
        if name == "ID?":
            return "HP3458A"
        if name == "ERRSTR?":
            error, self._error = self._error, False
            return '103,"SYNTAX"' if error else '0,"NO ERROR"'
        if name in ("RESET", "PRESET", "DCV", "OHMF", "FUNC"):
            self._ohms = "OHMF" in (name, argument.partition(",")[0])
        elif name == "NPLC" and argument.replace(".", "", 1).isdecimal():
            self._cycles = float(argument)
        elif name and name not in ACCEPTED:
            self._error = True
        return None
