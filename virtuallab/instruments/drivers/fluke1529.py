"""The driver for the Fluke (Hart) 1529 Chub-E4 thermometer readout."""

from functools import cached_property
from typing import Annotated

from pydantic import Field

from physics.constants import ZERO_CELSIUS_K
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Thermometer


class Fluke1529(Thermometer):
    """A Fluke 1529 that reads the mean temperature of the probes on the chosen channels.

    The driver uses the time-stamped reply format, which gives the channel and the unit, and says whether the
    value is new.
    """

    MODEL = "Fluke 1529"
    WIRE = Wire(write_end="\r", read_end="\r\n", marker=("*IDN?", "^HART,1529"))

    class Options(Settings):
        channels: list[Annotated[int, Field(ge=1, le=4)]] = Field(default=[1], min_length=1)
        """The channels of the probes to average."""
        reference_channel: int | None = Field(default=None, ge=1, le=4)
        """The channel of a reference thermometer, against which the probes are calibrated."""

    def identify(self) -> str:
        return self.link.ask("*IDN?", matching("^HART,1529", f"a {self.MODEL}"))

    def configure(self) -> None:
        def exchange() -> None:
            self.link.write("FORM:STAM ON")
            self.link.write(f"FETC? {self._channels[0]}")
            _stamped(self.link.read())

        self.link.retrying("FORM:STAM ON", exchange)

    def temperature_K(self) -> float | None:
        total, any_new = 0.0, False
        for channel in self._channels:
            new, answered, T_K = self.link.ask(f"FETC? {channel}", _stamped)
            if answered != channel:
                return None
            total, any_new = total + T_K, any_new or new
        return self.corrected(total / len(self._channels)) if any_new else None

    def reference_K(self) -> float:
        channel = self.Options(**self.spec.settings).reference_channel
        if channel is None:
            return super().reference_K()

        def parse(reply: str) -> float:
            _, answered, T_K = _stamped(reply)
            if answered != channel:
                raise ValueError(f"the reading is of channel {answered}, not {channel}")
            return T_K

        return self.link.ask(f"FETC? {channel}", parse)

    @cached_property
    def _channels(self) -> list[int]:
        return self.Options(**self.spec.settings).channels


def _stamped(reply: str) -> tuple[bool, int, float]:
    """Parse a time-stamped reply into whether its value is new, its channel, and the temperature in K."""
    fields = reply.split(",")
    if len(fields) != 10 or fields[3] not in ("C", "K") or fields[0] not in ("0", "1"):
        raise ValueError(f"{reply!r} is not a stamped temperature in °C or K")
    return fields[0] == "1", int(fields[1]), number(fields[2]) + (ZERO_CELSIUS_K if fields[3] == "C" else 0.0)


DRIVERS = (Fluke1529,)
