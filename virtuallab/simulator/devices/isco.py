"""A simulated ISCO D-series pump, which speaks DASNET. It can be a syringe pump or a rig's piston."""

import math
import re
from collections.abc import Callable

from physics.constants import ATMOSPHERE_PA, CM3, PSI
from physics.parts.piston import ScrewPiston
from physics.parts.syringe_pump import TOP_FLOW, SimulatedSyringePump
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

ML_MIN = CM3 / 60
INVALID = "PROBLEM=INVALID COMMAND"
LEAST_PSI = 10


def _checksum(text: str) -> str:
    return f"{-sum(text.encode('latin-1')) % 256:02X}"


class PistonAsPump:
    """An adapter that lets `IscoDevice` drive a rig's screw piston at a constant flow, in SI units."""

    def __init__(self, piston: ScrewPiston, pressure: Callable[[], float]) -> None:
        self.piston, self.pressure = piston, pressure
        piston.speed = TOP_FLOW
        self.state, self.holds_pressure = "stop", False
        self.set_pressure, self.highest_pressure = ATMOSPHERE_PA, math.inf
        self.flow = self.set_flow = self.refill_flow = self._before_Pa = 0.0

    @property
    def volume(self) -> float:
        """The volume that is left in the cylinder, in m³."""
        return self.piston.stroke - self.piston.position

    def step(self, dt: float) -> None:
        """Move the piston for `dt` seconds at the set flow, or stop at the pressure limit."""
        # A real pump checks many times a second, so stop before a step that would pass the limit.
        p = self.pressure()
        if self.state == "run" and p + (p - self._before_Pa) * (self.flow > 0) > self.highest_pressure:
            self.state = "stop"
        self._before_Pa = p
        self.flow = {"run": self.set_flow * (not self.holds_pressure), "refill": -self.refill_flow}.get(
            self.state, 0.0
        )
        self.piston.move_to(self.piston.position + self.flow * dt)


class IscoDevice(Device):
    """The controller of an ISCO pump. It refuses settings until it is put in remote mode."""

    DRIVER = "isco"
    QUANTITY = "pascal"
    REPLY_END = "\r"

    def __init__(
        self, clock: Clock, pump: "SimulatedSyringePump | PistonAsPump", unit: int, highest_Pa: float
    ) -> None:
        super().__init__(clock)
        self._unit, self._most_psi = unit, round(highest_Pa / PSI)
        self.pump, self.remote = pump, False
        self._set_Pa, self._highest_Pa = pump.set_pressure, math.inf

    def power_on(self) -> None:
        self.pump.state, self.remote = "stop", False

    def update_outputs(self) -> None:
        self.pump.set_pressure = max(self.distortion.true_value_for(self._set_Pa), ATMOSPHERE_PA)
        self.pump.highest_pressure = self.distortion.true_value_for(self._highest_Pa)

    def answer(self, command: str) -> str | None:
        body, message = command[:-2], command[5:-2]
        whole = body == f"{self._unit}R " or body == f"{self._unit}R0{len(message) % 256:02X}{message}"
        if not whole or command[-2:] != _checksum(body):
            return None
        text = self._obey(message) if message else ""
        reply = f"R0{len(text):02X}{text}" if text else "R "
        return reply + _checksum(reply)

    def _obey(self, message: str) -> str:
        pump = self.pump
        match message:
            case "RSVP":
                return "READY"
            case "IDENTIFY":
                return "SERIES=SIMULATED, Model 100DM PUMP, REV 1"
            case "REMOTE" | "LOCAL":
                self.remote = message == "REMOTE"
                return ""
            case "PRESSA" | "SETPRESSA":
                pressure = self.distortion.shown(pump.pressure()) if message == "PRESSA" else self._set_Pa
                return f"PRESSA={(pressure - ATMOSPHERE_PA) / PSI:.1f} "
            case "VOLA":
                return f"VOLA={self._left() / CM3:.3f} "
            case "FLOWA":
                return f"FLOWA= {pump.flow / ML_MIN:.3f} "
            case "STATUSA":
                return f"STATUS={pump.state.upper()}"
        return self._change(message) if self.remote else "PROBLEM=LOCAL MODE"

    def _left(self) -> float:
        """Return the volume in m³ that the pump reports as left in its cylinder."""
        return self.pump.volume

    def _change(self, message: str) -> str:
        pump = self.pump
        if message in ("RUN", "STOP", "REFILL"):
            pump.state = message.lower()
        elif message in ("CONST PRESS", "CONST FLOW"):
            pump.holds_pressure = message == "CONST PRESS"
        elif setting := re.fullmatch(r"(PRESS|MAXPRESSA|FLOW|REFILL)=(\d+\.?\d*)", message):
            name, value = setting[1], float(setting[2])
            in_range, pressure = (
                LEAST_PSI <= value <= self._most_psi,
                value * PSI + ATMOSPHERE_PA,
            )
            if name == "MAXPRESSA" and in_range:
                self._highest_Pa = pressure
                self.update_outputs()
            elif name == "PRESS" and in_range and pressure <= self._highest_Pa:
                self._set_Pa = pressure
                self.update_outputs()
            elif "PRESS" not in name and value * ML_MIN <= TOP_FLOW:
                setattr(pump, "set_flow" if name == "FLOW" else "refill_flow", value * ML_MIN)
            else:
                return INVALID
        elif message != "UNITSA=PSI":
            return INVALID
        return ""


class IscoPistonDevice(IscoDevice):
    """An ISCO pump used as a piston. Sensor faults act on its volume, and not on its pressure limit."""

    QUANTITY = "position"

    def __init__(self, clock: Clock, pump: PistonAsPump, unit: int, highest_Pa: float) -> None:
        super().__init__(clock, pump, unit, highest_Pa)
        self.piston = pump.piston
        self._left()

    def update_outputs(self) -> None:
        self.pump.highest_pressure = self._highest_Pa

    def _left(self) -> float:
        return self.piston.stroke - self.distortion.shown(self.piston.position)
