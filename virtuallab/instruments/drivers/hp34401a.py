"""HP 34401A multimeter, reading a millivolt pressure transducer."""

from dataclasses import replace

from virtuallab.base.errors import InputError
from virtuallab.instruments.base import number
from virtuallab.instruments.link import Connections
from virtuallab.instruments.roles import Gauge
from virtuallab.instruments.scpi import SCPI_WIRE, ScpiInstrument
from virtuallab.instruments.spec import InstrumentSpec, SerialLine


class Hp34401A(ScpiInstrument, Gauge):
    """The certificate's polynomial turns millivolts into MPa."""

    MODEL = "HP 34401A"
    IDENTITY = ",34401A,"
    WIRE = replace(SCPI_WIRE, serial=SerialLine(stop_bits=2, flow_control="dtr_dsr"))
    REMOTE_ON_SERIAL = True

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        if len(spec.certificate.polynomial) < 2:
            raise InputError(f"[instruments.{role}]: its certificate needs a polynomial from mV to MPa.")

    def configure(self) -> None:
        self.command("*CLS", 'FUNC "VOLT:DC"', "VOLT:DC:RANG 0.1", "VOLT:DC:NPLC 10", "ZERO:AUTO ON")

    def pressure_MPa(self) -> float:
        return self.corrected(1000 * self.link.ask("READ?", number))


DRIVERS = (Hp34401A,)
