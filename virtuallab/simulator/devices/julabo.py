"""A simulated Julabo circulator."""

from physics.parts.bath import SimulatedBath
from virtuallab.base.clock import Clock
from virtuallab.simulator.devices.thermostat import BathDevice

PANEL_C = 20.0
WATCHDOG_S = 60.0
"""The watchdog's time, as chosen in a Presto's menu. It is an assumption that the bath then stops."""


class JulaboDevice(BathDevice):
    """A Julabo circulator. It never answers a setting, and reports an error in its next ``status`` reply."""

    DRIVER = "julabo"

    def __init__(self, clock: Clock, bath: SimulatedBath, range_C: tuple[float, float]) -> None:
        super().__init__(clock, bath, range_C)
        self.remote = True
        """Whether the front panel is set to remote control."""
        self._stored = {"mode_04": 0.0, "sp_03": range_C[1], "sp_04": range_C[0]}
        self._fault, self._armed = "", False

    def be_a_corio(self) -> None:
        """Behave like a CORIO, which has no command to choose the control sensor."""
        del self._stored["mode_04"]

    def power_on(self) -> None:
        """Stop, and return to the panel's setpoint. The setpoint that was sent is forgotten."""
        super().power_on()
        self.setpoint_C = PANEL_C

    def answer(self, command: str) -> str | None:
        if self._armed:
            self.bath.watchdog_left_s = WATCHDOG_S
        name, _, argument = command.strip().lower().partition(" ")
        if name.startswith("out_"):
            self._fault = self._set(name[4:], argument) or self._fault
            return None
        reply = self._ask(name)
        if reply is None:
            self._fault = "-08 INVALID COMMAND"
        return reply

    def _ask(self, name: str) -> str | None:
        bath = self.bath
        match name:
            case "in_pv_00":
                return f"{self.fluid_C:.2f}"
            case "in_pv_01":
                return f"{100 * max(bath.power, 0.0):.0f}"
            case "in_pv_02":
                return f"{self.cell_C:.2f}"
            case "in_sp_00":
                return f"{self.setpoint_C:.2f}"
            case "in_mode_05":
                return f"{bath.running:d}"
            case "in_mode_04" | "in_sp_03" | "in_sp_04" if name[3:] in self._stored:
                return f"{self._stored[name[3:]]:g}"
            case "version":
                return "JULABO HE (SIMULATED)"
            case "status":
                fault, self._fault = self._fault, ""
                mode, motion = "REMOTE" if self.remote else "MANUAL", "START" if bath.running else "STOP"
                return fault or f"{2 * self.remote + bath.running:02d} {mode} {motion}"
        return None

    def _set(self, name: str, argument: str) -> str:
        """Apply a setting, and return the error's text, or an empty text if there is no error."""
        try:
            value = float(argument)
        except ValueError:
            return "-08 INVALID COMMAND"
        if name not in (*self._stored, "sp_00", "sp_06", "mode_05"):
            return "-08 INVALID COMMAND"
        if not self.remote:
            return "-09 COMMAND NOT ALLOWED IN CURRENT OPERATING MODE"
        low, high = (0, 1) if name.startswith("mode") else self.range_C
        if not low <= value <= high:
            return "-10 VALUE TOO SMALL" if value < low else "-11 VALUE TOO LARGE"
        if name == "mode_05":
            self.bath.running = bool(value)
        elif name in ("sp_00", "sp_06"):
            self._armed |= name == "sp_06"
            self.setpoint_C = value
            if not self._stored["sp_04"] <= value <= self._stored["sp_03"]:
                return "-13 WARNING : VALUE EXCEEDS TEMPERATURE LIMITS"
        else:
            self._stored[name] = value
        return ""
