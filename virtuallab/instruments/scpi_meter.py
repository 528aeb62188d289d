"""Base classes for SCPI multimeters that read a millivolt pressure transducer or a four-wire resistance."""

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
    """A SCPI multimeter. A model's subclass states how its commands differ from the usual ones."""

    SELECT: ClassVar[str] = 'FUNC "{}"'
    """The command that selects a measuring function, whose name replaces the braces."""
    SENSE: ClassVar[str] = ""
    """The prefix of the commands for the range and the integration time."""
    EXTRAS: ClassVar[tuple[str, ...]] = ()
    """Further set-up commands of this model."""

    def _measure(self, function: str, range_: str) -> None:
        """Select a function and its range, with an integration time of 10 mains cycles."""
        sense = f"{self.SENSE}{function}"
        self.command(
            "*CLS", self.SELECT.format(function), f"{sense}:{range_}", f"{sense}:NPLC 10", *self.EXTRAS
        )


class MeterGauge(ScpiMeter, Gauge):
    """A multimeter that reads a pressure transducer. The certificate's polynomial converts mV to MPa."""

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
    """A multimeter that measures a resistance with four wires."""

    class Options(Settings):
        range_ohm: float | None = Field(default=None, gt=0, le=1e8)
        """If this is left out, the meter chooses its range."""

    def configure(self) -> None:
        range_ohm = self.Options(**self.spec.settings).range_ohm
        self._measure("FRES", f"RANG {range_ohm:g}" if range_ohm else "RANG:AUTO 1")

    def resistance_ohm(self) -> float:
        return self.corrected(self.link.ask("READ?", number))


def gauge_and_ohmmeter(model: type[ScpiMeter]) -> tuple[type, ...]:
    """Make the two driver classes of a multimeter model: one as a gauge, and one as an ohmmeter."""
    return tuple(type(model.__name__, (model, role), {}) for role in (MeterGauge, MeterOhmmeter))
