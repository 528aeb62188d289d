"""The driver for the Agilent 34970A scanner with four-wire platinum thermometers."""

from functools import cached_property
from statistics import fmean
from typing import Annotated

from pydantic import Field

from physics.constants import ZERO_CELSIUS_K
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import number
from virtuallab.instruments.roles import Thermometer
from virtuallab.instruments.scpi import ScpiInstrument


class Agilent34970A(ScpiInstrument, Thermometer):
    """An Agilent 34970A that reads the mean temperature of the Pt100s on the chosen channels."""

    MODEL = "Agilent 34970A"
    IDENTITY = ",34970A,"

    class Options(Settings):
        channels: list[Annotated[int, Field(ge=101, le=399)]] = Field(default=[101], min_length=1)
        """The channels of the Pt100s to average."""

    def configure(self) -> None:
        listed = f"(@{','.join(map(str, self._channels))})"
        # CONF replaces the scan list, so ROUT:SCAN comes last.
        self.command(
            "*CLS",
            f"CONF:TEMP FRTD,85,{listed}",
            f"TEMP:TRAN:FRTD:RES 100,{listed}",
            f"UNIT:TEMP C,{listed}",
            "FORM:READ:CHAN OFF",
            f"ROUT:SCAN {listed}",
        )

    def temperature_K(self) -> float:
        return self.corrected(self.link.ask("READ?", self._mean_C) + ZERO_CELSIUS_K)

    def _mean_C(self, reply: str) -> float:
        values = [number(field) for field in reply.split(",")]
        if len(values) != len(self._channels):
            raise ValueError(f"{reply!r} is not one reading for each of {len(self._channels)} channels")
        return fmean(values)

    @cached_property
    def _channels(self) -> list[int]:
        return sorted(set(self.Options(**self.spec.settings).channels))


DRIVERS = (Agilent34970A,)
