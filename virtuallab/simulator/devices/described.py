"""The base class of the simulated `generic` and `modbus` devices, whose protocol the bench file describes."""

from collections.abc import Callable

from physics.constants import ZERO_CELSIUS_K
from virtuallab.simulator.device import Device
from virtuallab.simulator.devices.thermostat import BathDevice


class DescribedDevice(Device):
    """A device that acts as a sensor, a bath or a relay, with values in the unit of its role.

    Call one of `sense`, `regulate` and `switch` to choose which. A subclass adds the protocol.
    """

    _bath: BathDevice | None = None
    _on = False

    def sense(self, quantity: str, read: Callable[[], float], per_unit: float) -> None:
        """Act as a sensor. `read` returns SI values, and `per_unit` is the size of the role's unit in SI."""
        self.QUANTITY, self._read, self._per_unit = quantity, read, per_unit

    def regulate(self, bath: BathDevice) -> None:
        """Act as the controller of this bath."""
        self.QUANTITY, self._bath, self.bath, bath.distortion = (
            bath.QUANTITY,
            bath,
            bath.bath,
            self.distortion,
        )

    def switch(self, apply: Callable[[bool], None]) -> None:
        """Act as a relay, which calls `apply` with its state."""
        self.QUANTITY, self._apply = "switch", apply
        self.update_outputs()

    @property
    def value(self) -> float:
        """The present reading in the role's unit, including any injected fault."""
        if self._bath:
            return self._bath.fluid_C + ZERO_CELSIUS_K
        zero = ZERO_CELSIUS_K * (self.QUANTITY == "celsius")
        return (self.distortion.shown(self._read() - zero) + zero) / self._per_unit

    @property
    def setpoint_K(self) -> float:
        """The bath's setpoint."""
        assert self._bath
        return self._bath.setpoint_C + ZERO_CELSIUS_K

    def set_setpoint_K(self, T_K: float) -> bool:
        """Change the bath's setpoint if `T_K` is within its range, and return whether it was."""
        assert self._bath
        low, high = self._bath.range_C
        if possible := low <= T_K - ZERO_CELSIUS_K <= high:
            self._bath.setpoint_C = T_K - ZERO_CELSIUS_K
        return possible

    @property
    def output(self) -> bool:
        """Whether the bath is running or the relay is on. It can also be set."""
        return self._bath.bath.running if self._bath else self._on

    @output.setter
    def output(self, on: bool) -> None:
        if self._bath:
            self._bath.bath.running = on
        else:
            self._on = on
            self.update_outputs()

    def power_on(self) -> None:
        self.output = False

    def update_outputs(self) -> None:
        if self._bath:
            self._bath.update_outputs()
        elif self.QUANTITY == "switch":
            self._apply(self.distortion.shown(self._on) > 0.5)
