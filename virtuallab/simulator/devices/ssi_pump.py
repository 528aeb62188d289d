"""A simulated SSI HPLC pump with a 10 mL/min head."""

from physics.constants import ATMOSPHERE_PA, PSI
from physics.parts.metering_pump import SimulatedMeteringPump
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

MOST_ML_MIN, HIGHEST_PSI = 10, 6000
FLOW_COMMANDS = {"FI": (0, 1000), "FL": (3, 100), "FO": (4, 100), "FM": (4, 1000)}
"""For each flow command, the number of digits that it needs (0 for any), and its steps in 1 mL/min."""


class SsiPumpDevice(Device):
    """The controller of an SSI pump. Sensor faults change the true flow, and not the one it reports."""

    DRIVER = "ssi_pump"
    QUANTITY = "flow"
    REPLY_END = "/"

    def __init__(self, clock: Clock, pump: SimulatedMeteringPump) -> None:
        super().__init__(clock)
        self.pump, self._set_mL_min = pump, pump.setting_mL_min
        self.older = False
        """True for an older pump, which has FL, FO and FM in place of FI, and lacks PU and MP.

        After a refused command, it refuses all others for a second, unless ``#`` clears its buffer.
        """
        self._blocked_until_s = -1.0
        self._limits_psi = {"UP": HIGHEST_PSI, "LP": 0}

    def power_on(self) -> None:
        self.pump.set_running(False)

    def update_outputs(self) -> None:
        self.pump.setting_mL_min = max(self.distortion.shown(self._set_mL_min), 0.0)

    def answer(self, command: str) -> str | None:
        _, cleared, command = command.rpartition("#")
        if not command.strip():
            return None
        blocked = not cleared and self.clock.now() < self._blocked_until_s
        reply = "Er" if blocked else self._obey(command.strip().upper())
        self._blocked_until_s = self.clock.now() + 1 if self.older and reply == "Er" else -1.0
        return reply

    def _obey(self, command: str) -> str:
        if self.older and command[:2] in ("FI", "PU", "MP", "MF", "PI"):
            return "Er"
        name, digits, pump = command[:2], command[2:], self.pump
        if digits.isascii() and digits.isdecimal():
            width, steps = FLOW_COMMANDS.get(name, (0, 0))
            if steps and width in (0, len(digits)) and int(digits) <= MOST_ML_MIN * steps:
                self._set_mL_min = int(digits) / steps
                self.update_outputs()
            elif name in self._limits_psi and int(digits) <= HIGHEST_PSI:
                self._limits_psi[name] = int(digits)
                pump.highest_pressure = self._limits_psi["UP"] * PSI + ATMOSPHERE_PA
            else:
                return "Er"
            return "OK"
        if command in ("RU", "ST"):
            pump.set_running(command == "RU")
            return "OK"
        flow, running = f"{self._set_mL_min:.3f}", int(pump.running)
        psi = round(max(pump.pressure - ATMOSPHERE_PA, 0) / PSI)
        return {
            "ID": "OK,SIMULATED Version 1.00",
            "CF": "OK",
            "PR": f"OK,{psi}",
            "CC": f"OK,{psi},{flow}",
            "CS": f"OK,{flow},{self._limits_psi['UP']},{self._limits_psi['LP']},psi,0,{running},0",
            "RF": "OK,0,0,0",
            "MF": "OK,MF:10.000",
            "MP": f"OK,MP:{HIGHEST_PSI}",
            "PU": "OK,psi",
            "PI": f"OK,{flow},{running},0,1" + ",0" * 13,
        }.get(command, "Er")
