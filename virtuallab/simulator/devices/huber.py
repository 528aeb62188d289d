"""A simulated Huber thermostat, which takes PB commands."""

import math
import re

from physics.parts.bath import SimulatedBath
from virtuallab.base.clock import Clock
from virtuallab.simulator.devices.thermostat import BathDevice

NOT_AVAILABLE = 0x7FFF
SETPOINT, SENSOR, RUNNING, LOWEST, HIGHEST, WATCHDOG = 0x00, 0x13, 0x14, 0x30, 0x31, 0x40
CIRCULATING_BITS, ERROR_BIT = 0b10011, 1 << 8
CONSTANT = {0x03: 500, 0x05: 0, 0x06: 0, 0x0F: 800, 0x1B: 1, 0x1C: 0, 0x26: 3000, 0x48: 3000, 0x5C: 365}
"""The values that never change here, such as the pump's pressure and speed, the level and serial number."""


class HuberDevice(BathDevice):
    """A Huber thermostat with setpoint limits, and a watchdog that stops it with a fault."""

    DRIVER = "huber"

    def __init__(self, clock: Clock, bath: SimulatedBath, range_C: tuple[float, float]) -> None:
        super().__init__(clock, bath, range_C)
        self._range = round(100 * range_C[0]), min(round(100 * range_C[1]), NOT_AVAILABLE - 1)
        self._stored = {SENSOR: 0, WATCHDOG: 0, LOWEST: self._range[0], HIGHEST: self._range[1]}
        self._watchdog_expires_s, self._fault = math.inf, False

    def answer(self, command: str) -> str | None:
        if not (frame := re.fullmatch(r"\{M([0-9A-F]{2})([0-9A-F]{4}|\*{4})", command)):
            return None
        self._fault |= self.clock.now() > self._watchdog_expires_s
        address = int(frame[1], 16)
        if frame[2] != "****":
            self._set(address, int.from_bytes(bytes.fromhex(frame[2]), signed=True))
        return f"{{S{frame[1]}{max(min(self._value(address), NOT_AVAILABLE), -0x8000) & 0xFFFF:04X}"

    def _set(self, address: int, value: int) -> None:
        stored = self._stored
        if address == SETPOINT:
            self.setpoint_C = min(max(value, stored[LOWEST]), stored[HIGHEST]) / 100
        elif address == RUNNING:
            self.bath.running, self._fault = bool(value), False
        elif address == WATCHDOG and 0 <= value <= 150:
            stored[address], self.bath.watchdog_left_s = value, value or math.inf
            self._watchdog_expires_s = self.clock.now() + self.bath.watchdog_left_s
        elif address in (LOWEST, HIGHEST):
            stored[address] = min(max(value, self._range[0]), self._range[1])
        elif address == SENSOR:
            stored[address] = bool(value)

    def _value(self, address: int) -> int:
        running = self.bath.running
        changing = {
            SETPOINT: round(100 * self.setpoint_C),
            0x01: round(100 * self.fluid_C),
            0x07: round(100 * self.cell_C),
            0x0A: CIRCULATING_BITS * running | ERROR_BIT * self._fault,
            RUNNING: running,
        }
        return (changing | self._stored | CONSTANT).get(address, NOT_AVAILABLE)
