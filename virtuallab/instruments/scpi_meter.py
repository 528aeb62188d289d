"""What the SCPI multimeters have in common: a millivolt transducer, or a resistor on four wires."""

from typing import ClassVar

from pydantic import Field

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import number
from virtuallab.instruments.link import Connections
from virtuallab.instruments.roles import Gauge, Ohmmeter
from virtuallab.instruments.scpi import ScpiInstrument
from virtuallab.instruments.spec import InstrumentSpec


class ScpiMeter(ScpiInstrument):
    SELECT: ClassVar[str] = 'FUNC "{}"'
    SENSE: ClassVar[str] = ""
    EXTRAS: ClassVar[tuple[str, ...]] = ()

    def _measure(self, function: str, range_: str) -> None:
        sense = f"{self.SENSE}{function}"
        self.command(
            "*CLS", self.SELECT.format(function), f"{sense}:{range_}", f"{sense}:NPLC 10", *self.EXTRAS
        )


class MeterGauge(ScpiMeter, Gauge):
    """The certificate's polynomial turns millivolts into MPa."""

    class Options(Settings):
        range_V: float = Field(default=0.1, gt=0, le=100)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        if len(spec.certificate.polynomial) < 2:
            raise InputError(f"[instruments.{role}]: its certificate needs a polynomial from mV to MPa.")

    def configure(self) -> None:
        self._measure("VOLT:DC", f"RANG {self.Options(**self.spec.settings).range_V:g}")

    def pressure_MPa(self) -> float:
        return self.corrected(1000 * self.link.ask("READ?", number))


class MeterOhmmeter(ScpiMeter, Ohmmeter):
    class Options(Settings):
        range_ohm: float | None = Field(default=None, gt=0, le=1e8)
        """Left out, the meter chooses."""

    def configure(self) -> None:
        range_ohm = self.Options(**self.spec.settings).range_ohm
        self._measure("FRES", f"RANG {range_ohm:g}" if range_ohm else "RANG:AUTO 1")

    def resistance_ohm(self) -> float:
        return self.corrected(self.link.ask("READ?", number))


def gauge_and_ohmmeter(model: type[ScpiMeter]) -> tuple[type, ...]:
    return tuple(type(model.__name__, (model, role), {}) for role in (MeterGauge, MeterOhmmeter))
