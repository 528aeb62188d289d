"""The base class of the drivers for Agilent DC power supplies."""

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import number
from virtuallab.instruments.roles import Supply
from virtuallab.instruments.scpi import ScpiSource


class ScpiSupply(ScpiSource, Supply):
    """A SCPI power supply that is set by voltage, and measures its own voltage and current."""

    NEEDS_REMOTE = True

    class Options(Settings):
        highest_V: float | None = Field(default=None, ge=1, le=22)
        """The level of the supply's overvoltage protection."""

    def configure(self) -> None:
        super().configure()
        self._protect(self.Options(**self.spec.settings).highest_V)

    def _protect(self, highest_V: float | None) -> None:
        if self.ceiling and highest_V:
            self.command(f"VOLT:PROT {highest_V:g}")

    def set_voltage_V(self, voltage_V: float) -> None:
        self.command(f"VOLT {voltage_V:.4f}")

    def set_output(self, on: bool) -> None:
        self._switch("OUTP ON" if on else "OUTP OFF", on)

    def power_W(self) -> float:
        return self.corrected(self.link.ask("MEAS:VOLT?", number) * self._current_A())

    def _current_A(self) -> float:
        return self.link.ask("MEAS:CURR?", number)
