"""An ISCO 100DM on DASNET."""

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
    REPLY_END = "\r"

    def __init__(self, clock: Clock, pump: SyringePump) -> None:
        super().__init__(clock)
        self.pump, self.remote = pump, False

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
                pressure = pump.pressure() if message == "PRESSA" else pump.set_pressure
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
        elif setting := re.fullmatch(r"(PRESS|FLOW|REFILL)=(\d+\.?\d*)", message):
            name, value = setting[1], float(setting[2])
            if name == "PRESS" and PRESSURE_RANGE_PSI[0] <= value <= PRESSURE_RANGE_PSI[1]:
                pump.set_pressure = value * PSI + ATMOSPHERE_PA
            elif name != "PRESS" and value * ML_MIN <= TOP_FLOW:
                setattr(pump, "set_flow" if name == "FLOW" else "refill_flow", value * ML_MIN)
            else:
                return INVALID
        elif message != "UNITSA=PSI":
            return INVALID
        return ""
