"""The driver for the Agilent U2352A digitiser."""

from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import matching
from virtuallab.instruments.roles import Digitiser
from virtuallab.instruments.scpi import ScpiInstrument


class AgilentU2352A(ScpiInstrument, Digitiser):
    """An Agilent U2352A that takes single records on one bipolar channel.

    The layout of its identity is unconfirmed, and the single-shot commands are those of the related U2542A.
    """

    MODEL = "Agilent U2352A"
    IDENTITY = "U2352A"
    _samples = 0

    class Options(Settings):
        channel: int = Field(default=101, ge=101, le=116)
        range: Literal["10 V", "5 V", "2.5 V", "1.25 V"] = "5 V"

    def configure(self) -> None:
        self.full_scale_V = float(self._options.range.removesuffix(" V"))
        channel = f"(@{self._options.channel})"
        self.command(
            "*CLS",
            f"ROUT:SCAN {channel}",
            f"ROUT:CHAN:RANG {self.full_scale_V:g},{channel}",
            f"ROUT:CHAN:POL BIP,{channel}",
        )

    def start(self, rate_Hz: int, samples: int) -> None:
        self._samples = samples
        # STOP ends a record that a cancelled task, or a first try of this command, left running.
        self.command("STOP", f"ACQ:SRAT {rate_Hz:d}", f"ACQ:POIN {samples:d}", "DIG")

    def finished(self) -> bool:
        return self.link.ask("WAV:COMP?", matching("^(YES|NO)$", "YES or NO")) == "YES"

    def fetch_V(self) -> NDArray[np.float32]:
        def exchange() -> bytes:
            self.link.write("WAV:DATA?")
            return self.link.read_block(2 * self._samples)

        codes = np.frombuffer(self.link.retrying("WAV:DATA?", exchange), "<i2")
        return np.asarray(codes * (self.full_scale_V / 32768), dtype=np.float32)

    @cached_property
    def _options(self) -> Options:
        return self.Options(**self.spec.settings)


DRIVERS = (AgilentU2352A,)
