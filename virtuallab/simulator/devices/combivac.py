"""A simulated Leybold Combivac CM 31 vacuum gauge."""

from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device


class CombivacDevice(Device):
    """A Combivac that reports its Pirani head TM1 in mbar, and answers any other command with NAK."""

    DRIVER = "combivac"
    QUANTITY = "vacuum"
    REPLY_END = "\r"

    def __init__(self, clock: Clock, pressure_Pa: Callable[[], float]) -> None:
        super().__init__(clock)
        self._pressure_Pa = pressure_Pa

    def answer(self, command: str) -> str | None:
        if command != "MES R TM1":
            return "\x15"
        return f"\x06TM1:MBAR  : {self.distortion.shown(self._pressure_Pa()) / 100:.2E}"
