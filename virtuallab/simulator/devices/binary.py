"""The base class of simulated devices with a binary protocol, such as Modbus or Keller's bus."""

from abc import abstractmethod
from collections.abc import Sequence

from virtuallab.simulator.device import Device


class BinaryDevice(Device):
    """A device whose frames have no terminator, so that their length follows from their first bytes."""

    REPLY_END = ""

    @abstractmethod
    def size_of(self, start: bytes) -> int:
        """Return the length in bytes of the frame that begins with `start`, which has at least four bytes."""

    @abstractmethod
    def is_intact(self, frame: bytes) -> bool:
        """Return whether a frame is undamaged, for example by its checksum."""

    @abstractmethod
    def reply_to(self, frame: bytes) -> bytes | None:
        """Carry out the request in a frame, and return the reply frame, or None if there is none."""

    def split(self, data: bytes) -> tuple[Sequence[str], bytes]:
        """Return the complete frames in `data`, and the bytes left over.

        A damaged frame is discarded with all that follows it, as a real device waits for the next silence.
        """
        frames: list[str] = []
        while len(data) >= 4 and len(data) >= (size := self.size_of(data)):
            if not self.is_intact(data[:size]):
                return frames, b""
            frames.append(data[:size].decode("latin-1"))
            data = data[size:]
        return frames, data

    def answer(self, command: str) -> str | None:
        reply = self.reply_to(command.encode("latin-1"))
        return None if reply is None else reply.decode("latin-1")

    def with_wrong_digit(self, reply: str) -> str | None:
        at = len(reply) - 4
        return f"{reply[:at]}{chr(ord(reply[at]) ^ 0x10)}{reply[at + 1 :]}"
