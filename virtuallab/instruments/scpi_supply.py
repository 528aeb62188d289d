"""What the Agilent bench supplies have in common."""

from virtuallab.instruments.base import number
from virtuallab.instruments.roles import Supply
from virtuallab.instruments.scpi import ScpiInstrument


class ScpiSupply(ScpiInstrument, Supply):
    REMOTE_ON_SERIAL = True

    def set_voltage_V(self, voltage_V: float) -> None:
        self.command(f"VOLT {voltage_V:.4f}")

    def set_output(self, on: bool) -> None:
        self.command("OUTP ON" if on else "OUTP OFF")

    def power_W(self) -> float:
        return self.corrected(self.link.ask("MEAS:VOLT?", number) * self.link.ask("MEAS:CURR?", number))
