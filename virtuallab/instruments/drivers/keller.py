"""The driver for Keller pressure transmitters, which use Keller's binary bus protocol."""

import math
import struct
from typing import Literal

from pydantic import Field

from virtuallab.base.errors import InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import crc16
from virtuallab.instruments.link import Connections, Wire
from virtuallab.instruments.roles import Gauge
from virtuallab.instruments.spec import InstrumentSpec

INITIALISE, SERIAL_NUMBER, READ_CHANNEL = 48, 69, 73
REPLY_BYTES = {INITIALISE: 10, SERIAL_NUMBER: 8, READ_CHANNEL: 9}
ERROR_BYTES, NOT_INITIALISED = 5, 32


def with_checksum(frame: bytes) -> bytes:
    """Return the frame with its CRC added. Unlike in Modbus, the high byte comes first."""
    return frame + crc16(frame).to_bytes(2)


class Keller(Gauge):
    """A Keller transmitter, whose readings are taken as absolute pressures in bar.

    For a model with another zero, add the atmospheric pressure in the certificate's polynomial.
    """

    MODEL = "Keller transmitter"
    WIRE = Wire("", "", 0.002)
    SHARES_PORT = True

    class Options(Settings):
        address: int = Field(default=1, ge=1, le=250)
        channel: Literal[1, 2] = 1

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._options = self.Options(**spec.settings)

    def identify(self) -> str:
        self.link.retrying("function 48", lambda: self._exchange(INITIALISE))
        serial = self.link.retrying("function 69", lambda: self._exchange(SERIAL_NUMBER))
        return f"{self.MODEL} {int.from_bytes(serial)}"

    def pressure_MPa(self) -> float:
        def read() -> float:
            (bar,) = struct.unpack(">f", self._exchange(READ_CHANNEL, self._options.channel)[:4])
            if not math.isfinite(bar):
                raise ValueError(f"{bar} is not a pressure")
            return float(bar)

        return self.corrected(self.link.retrying("function 73", read) / 10)

    def _exchange(self, function: int, *data: int) -> bytes:
        """Call one bus function, and return the data bytes of its reply."""
        link, request = self.link, with_checksum(bytes([self._options.address, function, *data]))
        link.write_bytes(request)
        if (reply := link.read_bytes(len(request))) == request:
            reply = link.read_bytes(len(request))  # That was the adapter's echo.
        if missing := (ERROR_BYTES if reply[1] > 127 else REPLY_BYTES[function]) - len(reply):
            reply += link.read_bytes(missing)
        if with_checksum(reply[:-2]) != reply or (reply[0], reply[1] & 127) != tuple(request[:2]):
            raise ValueError("the reply fails its checksum, or is to another request")
        if reply[1] <= 127:
            return reply[2:-2]
        if reply[2] == NOT_INITIALISED and function != INITIALISE:
            link.in_doubt = True  # It has lost power. The next try begins by initialising it.
            raise ValueError("it is not initialised")
        raise InstrumentError(f"The {self.role} refused function {function}, with error {reply[2]}.")


DRIVERS = (Keller,)
