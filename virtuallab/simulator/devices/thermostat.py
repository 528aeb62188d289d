"""The base class of the simulated baths' controllers."""

from physics.constants import ZERO_CELSIUS_K
from physics.parts.bath import SimulatedBath
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device, Distortion


class BathDevice(Device):
    """A bath's controller, without a protocol. `range_C` holds its lowest and highest setpoints.

    It regulates by the temperature that it shows, so an error of gain or offset also changes the true one.
    """

    QUANTITY = "celsius"

    def __init__(self, clock: Clock, bath: SimulatedBath, range_C: tuple[float, float]) -> None:
        super().__init__(clock)
        self.bath, self.range_C, self._distortion_at_setting = bath, range_C, Distortion()

    @property
    def fluid_C(self) -> float:
        """The temperature of the bath's fluid, as the controller shows it."""
        return self.distortion.shown(self.bath.fluid_K + self.bath.sensor_offset_K - ZERO_CELSIUS_K)

    @property
    def cell_C(self) -> float:
        """The temperature of the cell, as the controller's external sensor shows it."""
        return self.distortion.shown(self.bath.cell_K + self.bath.sensor_offset_K - ZERO_CELSIUS_K, "cell")

    @property
    def setpoint_C(self) -> float:
        """The setpoint, as the controller shows it. It can also be set."""
        return (
            self.bath.setpoint_K - ZERO_CELSIUS_K
        ) * self._distortion_at_setting.gain + self._distortion_at_setting.offset

    @setpoint_C.setter
    def setpoint_C(self, celsius: float) -> None:
        self._distortion_at_setting = Distortion(self.distortion.gain, self.distortion.offset)
        self.bath.setpoint_K = self.distortion.true_value_for(celsius) + ZERO_CELSIUS_K

    def update_outputs(self) -> None:
        self.setpoint_C = self.setpoint_C

    def answer(self, command: str) -> str | None:
        """Give no reply. A subclass adds its model's protocol."""
        return None

    def power_on(self) -> None:
        self.bath.running = False
