"""A simulated Keller pressure transmitter, behind an RS-485 adapter that echoes each request."""

import struct
from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.instruments.base import crc16
from virtuallab.simulator.devices.binary import BinaryDevice

ANY_ADDRESS = 250
NO_FUNCTION, NO_CHANNEL, NOT_INITIALISED = 1, 2, 32
DATA_BYTES = {30: 1, 31: 5, 32: 1, 33: 2, 66: 1, 73: 1, 74: 1, 95: 1, 100: 1, 101: 6}
"""The number of data bytes in the request of each bus function."""


class KellerDevice(BinaryDevice):
    """A Keller transmitter that reports in bar. After power-on, function 48 must initialise it."""

    DRIVER = "keller"
    QUANTITY = "pascal"

    def __init__(self, clock: Clock, pressure_Pa: Callable[[], float], address: int, channel: int) -> None:
        super().__init__(clock)
        self._pressure_Pa, self._address, self._channel = pressure_Pa, address, channel
        self.echo, self._initialised = True, False

    def power_on(self) -> None:
        self._initialised = False

    def size_of(self, start: bytes) -> int:
        return 4 + DATA_BYTES.get(start[1], 0)

    def is_intact(self, frame: bytes) -> bool:
        return crc16(frame[:-2]) == int.from_bytes(frame[-2:])

    def claims(self, command: str) -> bool:
        return ord(command[0]) == self._address

    def reply_to(self, frame: bytes) -> bytes | None:
        if frame[0] not in (self._address, ANY_ADDRESS):
            return None
        data = self._obey(frame[1], frame[2])
        reply = bytes([frame[0], frame[1] | 0x80, data]) if isinstance(data, int) else frame[:2] + data
        return frame * self.echo + reply + crc16(reply).to_bytes(2)

    def _obey(self, function: int, channel: int) -> bytes | int:
        """Carry out a function, and return the reply's data or an error number."""
        if function == 48:
            was, self._initialised = self._initialised, True
            return bytes([5, 20, 12, 28, 10, was])
        if not self._initialised:
            return NOT_INITIALISED
        if function == 69:
            return self._address.to_bytes(4)
        if function != 73:
            return NO_FUNCTION
        if channel == self._channel:
            return struct.pack(">fB", self.distortion.shown(self._pressure_Pa()) / 1e5, 0)
        return struct.pack(">fB", 22.0, 0) if channel == 4 else NO_CHANNEL
