"""A simulated Agilent U2352A digitiser."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.clock import Clock
from virtuallab.simulator.channel_lists import channel_list
from virtuallab.simulator.scpi import ScpiDevice, ScpiError, keyword, numeric


class AgilentU2352ADevice(ScpiDevice):
    """A U2352A that takes single records of 16-bit samples, with a signal on one channel."""

    DRIVER = "agilent_u2352a"
    QUANTITY = "signal"
    IDENTITY = "Agilent Technologies,U2352A,SIMULATED,0"

    def __init__(
        self,
        clock: Clock,
        begin: Callable[[NDArray[np.float64]], None],
        record_V: Callable[[], NDArray[np.float64] | None],
        channel: int,
    ) -> None:
        """Connect the digitiser to the source of its signal.

        When a record starts, `begin` is given the sampling times in seconds from now. `record_V` returns the
        voltages once those times have passed, and None before.
        """
        self._channel = channel
        super().__init__(clock)
        self._record_V = record_V
        self.on("ROUTe:SCAN", lambda text: setattr(self, "_scan", channel_list(text)))
        self.on("ROUTe:CHANnel:RANGe", self._set_range)
        self.on("ROUTe:CHANnel:POLarity", self._set_polarity)
        self.on("ACQuire:SRATe", lambda text: setattr(self, "_rate_Hz", int(numeric(text, 3, 250e3))))
        self.on("ACQuire:POINts", lambda text: setattr(self, "_points", int(numeric(text, 1, 8e6))))
        self.on("DIGitize", lambda _: begin(np.arange(self._points, dtype=np.float64) / self._rate_Hz))
        self.on("STOP", lambda _: None)
        self.on("WAVeform:COMPlete?", lambda _: "NO" if record_V() is None else "YES")
        self.on("WAVeform:DATA?", self._block)

    def reset(self) -> None:
        self._scan, self._range_V, self._bipolar = [self._channel], 10.0, True
        self._rate_Hz, self._points = 1000, 500

    def _set_range(self, argument: str) -> None:
        range_V = numeric(argument.partition(",")[0], 1.25, 10)
        if range_V not in (10, 5, 2.5, 1.25):
            raise ScpiError(-224, "Illegal parameter value")
        self._range_V = range_V

    def _set_polarity(self, argument: str) -> None:
        self._bipolar = keyword(argument.partition(",")[0], "BIPolar", "UNIPolar") == "BIP"

    def _block(self, argument: str) -> str:
        data = b""
        if (record_V := self._record_V()) is not None:
            shares = np.outer(
                self.distortion.shown(record_V) / self._range_V, np.equal(self._scan, self._channel)
            )
            codes = 32768 * shares if self._bipolar else 65536 * (shares - 0.5)
            data = np.clip(np.rint(codes), -32768, 32767).astype("<i2").tobytes()
        return f"#8{len(data):08d}{data.decode('latin-1')}"
