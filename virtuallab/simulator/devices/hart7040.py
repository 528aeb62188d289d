"""A simulated Hart 7040 bath."""

from contextlib import suppress

from physics.parts.bath import SimulatedBath
from virtuallab.base.clock import Clock
from virtuallab.simulator.devices.thermostat import BathDevice


class Hart7040Device(BathDevice):
    """A Hart 7040, which always regulates because it has no command to stop."""

    DRIVER = "hart7040"

    def __init__(self, clock: Clock, bath: SimulatedBath, range_C: tuple[float, float]) -> None:
        super().__init__(clock, bath, range_C)
        bath.running = True
        self.echo = False
        self._setpoint_C, self._vernier_K = self.setpoint_C, 0.0

    def answer(self, command: str) -> str | None:
        if self.echo:
            self.replies.append((self.clock.now(), (command + self.REPLY_END).encode("latin-1")))
        name, equals, value = command.lower().replace(" ", "").partition("=")
        if equals:
            with suppress(ValueError):
                self._set(name, value)
            return None
        return {
            "*ver": "ver.7040,1.00",
            "t": f"t: {self.fluid_C:.2f} C",
            "s": f"set: {self._setpoint_C:.2f} C",
            "v": f"v: {self._vernier_K:.5f}",
            "u": "u: c",
            "po": f"po: {100 * max(self.bath.power, 0):.0f}",
        }.get(name)

    def power_on(self) -> None:
        """Do nothing, because this bath keeps its setpoint and runs on after a power cut."""

    def _set(self, name: str, value: str) -> None:
        if name == "du":
            self.echo = value.startswith("f")
        elif name == "s" and self.range_C[0] <= float(value) <= self.range_C[1]:
            self._setpoint_C = float(value)
        elif name == "v" and abs(float(value)) < 10:
            self._vernier_K = float(value)
        self.setpoint_C = self._setpoint_C + self._vernier_K
