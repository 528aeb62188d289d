"""What the simulated baths have in common."""

from physics.constants import ZERO_CELSIUS_K
from physics.parts.bath import Bath
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device, Scale


class BathDevice(Device):
    """It controls by the figures that it shows, right or wrong."""

    QUANTITY = "celsius"

    def __init__(self, clock: Clock, bath: Bath, range_C: tuple[float, float]) -> None:
        super().__init__(clock)
        self.bath, self.range_C, self._set_on = bath, range_C, Scale()

    @property
    def fluid_C(self) -> float:
        return self.scale.shown(self.bath.fluid_K + self.bath.sensor_offset_K - ZERO_CELSIUS_K)

    @property
    def cell_C(self) -> float:
        return self.scale.shown(self.bath.cell_K + self.bath.sensor_offset_K - ZERO_CELSIUS_K, "cell")

    @property
    def setpoint_C(self) -> float:
        return (self.bath.setpoint_K - ZERO_CELSIUS_K) * self._set_on.gain + self._set_on.offset

    @setpoint_C.setter
    def setpoint_C(self, celsius: float) -> None:
        self._set_on = Scale(self.scale.gain, self.scale.offset)
        self.bath.setpoint_K = self.scale.meant(celsius) + ZERO_CELSIUS_K

    def rescaled(self) -> None:
        self.setpoint_C = self.setpoint_C

    def answer(self, command: str) -> str | None:
        """By itself it has no protocol."""
        return None

    def power_on(self) -> None:
        self.bath.running = False
