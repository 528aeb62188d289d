"""An ISCO 100DM on DASNET."""

import math
import re

from physics.constants import ATMOSPHERE_PA, CM3, PSI
from physics.parts.syringe_pump import TOP_FLOW, SyringePump
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

ML_MIN = CM3 / 60
INVALID = "PROBLEM=INVALID COMMAND"
PRESSURE_RANGE_PSI = (10, 10_000)


def _checksum(text: str) -> str:
    return f"{-sum(text.encode('latin-1')) % 256:02X}"


class IscoDevice(Device):
    DRIVER = "isco"
    QUANTITY = "pascal"
    REPLY_END = "\r"

    def __init__(self, clock: Clock, pump: SyringePump) -> None:
        super().__init__(clock)
        self.pump, self.remote = pump, False
        self._set_Pa, self._highest_Pa = pump.set_pressure, math.inf

    def power_on(self) -> None:
        self.pump.state, self.remote = "stop", False

    def rescaled(self) -> None:
        self.pump.set_pressure = max(self.scale.meant(self._set_Pa), ATMOSPHERE_PA)
        self.pump.highest_pressure = self.scale.meant(self._highest_Pa)

    def answer(self, command: str) -> str | None:
        body, message = command[:-2], command[5:-2]
        whole = body == "6R " or body == f"6R0{len(message) % 256:02X}{message}"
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
                pressure = self.scale.shown(pump.pressure()) if message == "PRESSA" else self._set_Pa
                return f"PRESSA={(pressure - ATMOSPHERE_PA) / PSI:.1f} "
            case "VOLA":
                return f"VOLA={pump.volume / CM3:.3f} "
            case "FLOWA":
                return f"FLOWA= {pump.flow / ML_MIN:.3f} "
            case "STATUSA":
                return f"STATUS={pump.state.upper()}"
        return self._change(message) if self.remote else "PROBLEM=LOCAL MODE"

    def _change(self, message: str) -> str:
        pump = self.pump
        if message in ("RUN", "STOP", "REFILL"):
            pump.state = message.lower()
        elif message in ("CONST PRESS", "CONST FLOW"):
            pump.holds_pressure = message == "CONST PRESS"
        elif setting := re.fullmatch(r"(PRESS|MAXPRESSA|FLOW|REFILL)=(\d+\.?\d*)", message):
            name, value = setting[1], float(setting[2])
            in_range, pressure = (
                PRESSURE_RANGE_PSI[0] <= value <= PRESSURE_RANGE_PSI[1],
                value * PSI + ATMOSPHERE_PA,
            )
            if name == "MAXPRESSA" and in_range:
                self._highest_Pa = pressure
                self.rescaled()
            elif name == "PRESS" and in_range and pressure <= self._highest_Pa:
                self._set_Pa = pressure
                self.rescaled()
            elif "PRESS" not in name and value * ML_MIN <= TOP_FLOW:
                setattr(pump, "set_flow" if name == "FLOW" else "refill_flow", value * ML_MIN)
            else:
                return INVALID
        elif message != "UNITSA=PSI":
            return INVALID
        return ""
