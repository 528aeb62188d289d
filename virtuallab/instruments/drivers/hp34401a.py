"""The drivers for the HP 34401A multimeter, as a gauge or an ohmmeter."""

from dataclasses import replace

from virtuallab.base.errors import InstrumentError
from virtuallab.instruments.scpi import SCPI_WIRE
from virtuallab.instruments.scpi_meter import ScpiMeter, gauge_and_ohmmeter
from virtuallab.instruments.spec import SerialLine

FACTORY = SerialLine(data_bits=7, parity="even", stop_bits=2, flow_control="dtr_dsr")
WITHOUT_PARITY = SerialLine(stop_bits=2, flow_control="dtr_dsr")


class Hp34401A(ScpiMeter):
    """An HP 34401A multimeter, on GPIB or RS-232."""

    MODEL = "HP 34401A"
    IDENTITY = ",34401A,"
    WIRE = replace(SCPI_WIRE, serial=FACTORY)
    NEEDS_REMOTE = True
    EXTRAS = ("ZERO:AUTO ON",)

    def connect(self, expected: str | None = None) -> str:
        """Connect. On a serial port with no stated parity or data bits, try the factory's 7E2, then 8N2."""
        link, line = self.link, self.spec.line
        if self.spec.address.startswith("ASRL") and line.parity is None and line.data_bits is None:
            patience = link.patience
            try:
                self.probe()
            except InstrumentError:
                link.close()
                link.wire = replace(link.wire, serial=WITHOUT_PARITY)
            link.patience = patience
        return super().connect(expected)


DRIVERS = gauge_and_ohmmeter(Hp34401A)
