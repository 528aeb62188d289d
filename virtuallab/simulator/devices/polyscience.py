"""A PolyScience temperature controller."""

import re

from physics.constants import ZERO_CELSIUS_K
from physics.parts.bath import Bath
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

RANGE_C = (-20.0, 200.0)


class PolyScienceDevice(Device):
    DRIVER = "polyscience"
    REPLY_END = "\r"

    def __init__(self, clock: Clock, bath: Bath) -> None:
        super().__init__(clock)
        self.bath = bath

    def answer(self, command: str) -> str:
        bath = self.bath
        if command in ("SO0", "SO1"):
            bath.running = command == "SO1"
            return "!"
        if re.fullmatch(r"SS-?\d+\.?\d*", command) and RANGE_C[0] <= float(command[2:]) <= RANGE_C[1]:
            bath.setpoint_K = float(command[2:]) + ZERO_CELSIUS_K
            return "!"
        return {
            "SE0": "!",
            "RT": f"{bath.fluid_K + bath.sensor_offset_K - ZERO_CELSIUS_K:.2f}",
            "RS": f"{bath.setpoint_K - ZERO_CELSIUS_K:.2f}",
            "RU": "C",
            "RO": f"{bath.running:d}",
            "RF": "0",
        }.get(command, "?")
