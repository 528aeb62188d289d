"""A simulated PolyScience temperature controller."""

import re

from virtuallab.simulator.devices.thermostat import BathDevice


class PolyScienceDevice(BathDevice):
    """A PolyScience controller, which answers a setting with ``!`` and an invalid command with ``?``."""

    DRIVER = "polyscience"
    REPLY_END = "\r"

    def answer(self, command: str) -> str:
        bath = self.bath
        if command in ("SO0", "SO1"):
            bath.running = command == "SO1"
            return "!"
        if (
            re.fullmatch(r"SS-?\d+\.?\d*", command)
            and self.range_C[0] <= float(command[2:]) <= self.range_C[1]
        ):
            self.setpoint_C = float(command[2:])
            return "!"
        return {
            "SE0": "!",
            "RT": f"{self.fluid_C:.2f}",
            "RS": f"{self.setpoint_C:.2f}",
            "RU": "C",
            "RO": f"{bath.running:d}",
            "RF": "0",
        }.get(command, "?")
