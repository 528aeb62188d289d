"""The drivers for the Agilent E3640A, as a power supply or as the switch of a solenoid."""

from dataclasses import replace

from pydantic import Field

from virtuallab.instruments.roles import Switch
from virtuallab.instruments.scpi import SCPI_WIRE
from virtuallab.instruments.scpi_supply import ScpiSupply
from virtuallab.instruments.spec import SerialLine


class AgilentE3640A(ScpiSupply):
    """An Agilent E3640A used as a power supply."""

    MODEL = "Agilent E3640A"
    IDENTITY = ",E3640A,"
    WIRE = replace(SCPI_WIRE, gap_s=0.05, serial=SerialLine(stop_bits=2, flow_control="dtr_dsr"))


class SolenoidSupply(AgilentE3640A, Switch):
    """An Agilent E3640A used as a switch: when on, it applies `voltage_V` to a solenoid."""

    class Options(AgilentE3640A.Options):
        voltage_V: float = Field(default=6.0, gt=0, le=20.6)

    def configure(self) -> None:
        options = self.Options(**self.spec.settings)
        voltage_V = options.voltage_V
        self.command("*CLS", f"VOLT:RANG {'P8V' if voltage_V <= 8 else 'P20V'}")
        self.link.clock.sleep(0.1)
        self._protect(options.highest_V or min(voltage_V + 1, 22))
        self.set_voltage_V(voltage_V)

    def set_on(self, on: bool) -> None:
        if on:
            # It is not polled while it is off, so a power cut would have gone unnoticed.
            self.set_voltage_V(self.Options(**self.spec.settings).voltage_V)
        self.set_output(on)


DRIVERS = (AgilentE3640A, SolenoidSupply)
