"""A simulated Paroscientific Digiquartz pressure transmitter."""

from collections.abc import Callable

from physics.constants import MPA
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

SETTINGS = {"SN": "000000", "MN": "SIMULATED", "UN": "5"}


class ParoscientificDevice(Device):
    """A Digiquartz transmitter with the address 01, which reports in MPa."""

    DRIVER = "paroscientific"
    QUANTITY = "pascal"

    def __init__(self, clock: Clock, pressure_Pa: Callable[[], float]) -> None:
        super().__init__(clock)
        self._pressure_Pa = pressure_Pa

    def answer(self, command: str) -> str | None:
        if command == "*0100P3":
            return f"*0001{self.distortion.shown(self._pressure_Pa()) / MPA:.6f}"
        if command.startswith("*0100") and (name := command[5:]) in SETTINGS:
            return f"*0001{name}={SETTINGS[name]}"
        return None
