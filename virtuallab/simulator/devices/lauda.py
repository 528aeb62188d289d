"""A simulated Lauda thermostat."""

import math
import re

from physics.parts.bath import SimulatedBath
from virtuallab.base.clock import Clock
from virtuallab.simulator.devices.thermostat import BathDevice

UNKNOWN, BAD_NUMBER, REFUSED = "ERR_3", "ERR_5", "ERR_6"


class LaudaDevice(BathDevice):
    """A Lauda thermostat of the kind that stops when its watchdog runs out. Any command resets the timer."""

    DRIVER = "lauda"

    def __init__(self, clock: Clock, bath: SimulatedBath, range_C: tuple[float, float]) -> None:
        super().__init__(clock, bath, range_C)
        self._stored = {"04": range_C[1], "05": range_C[0], "07": 20.0, "08": 0.0}
        self._watchdog_expires_s, self._alarm = math.inf, False

    def answer(self, command: str) -> str:
        self._alarm |= self.clock.now() > self._watchdog_expires_s
        command = command.strip().upper().replace(" ", "_")
        setting = re.fullmatch(r"OUT_SP_(\d\d)_(.*)", command)
        reply = self._set(setting[1], setting[2]) if setting else self._ask(command)
        self.bath.watchdog_left_s = self._stored["08"] or math.inf
        self._watchdog_expires_s = self.clock.now() + self.bath.watchdog_left_s
        return reply

    def _ask(self, command: str) -> str:
        if command in ("START", "STOP"):
            self.bath.running, self._alarm = command == "START", False
            return "OK"
        if command.startswith("IN_SP_") and command[6:] in self._stored:
            return f"{self._stored[command[6:]]:g}"
        return {
            "TYPE": "SIMULATED",
            "VERSION_R": "V1.00",
            "STATUS": f"{-self._alarm}",
            "STAT": f"0{self._alarm:d}00000",
            "IN_SP_00": f"{self.setpoint_C:.2f}",
            "IN_PV_00": f"{self.fluid_C:.2f}",
            "IN_PV_10": f"{self.fluid_C:.3f}",
            "IN_PV_03": f"{self.cell_C:.2f}",
            "IN_PV_13": f"{self.cell_C:.3f}",
            "IN_MODE_02": f"{not self.bath.running:d}",
        }.get(command, UNKNOWN)

    def _set(self, number: str, text: str) -> str:
        if number not in ("00", *self._stored):
            return UNKNOWN
        if not re.fullmatch(r"-?\d+(\.\d{0,2})?", text):
            return BAD_NUMBER
        limits = {"00": (self._stored["05"], self._stored["04"]), "08": (0.0, 999.0)}
        low, high = limits.get(number, self.range_C)
        if not low <= float(text) <= high:
            return REFUSED
        if number == "00":
            self.setpoint_C = float(text)
        else:
            self._stored[number] = float(text)
        return "OK"
