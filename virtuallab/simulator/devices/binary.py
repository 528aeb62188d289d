"""What the devices have in common whose frames are counted, not ended."""

from abc import abstractmethod
from collections.abc import Sequence

from virtuallab.simulator.device import Device


class BinaryDevice(Device):
    REPLY_END = ""

    @abstractmethod
    def size_of(self, start: bytes) -> int:
        """Of the frame that begins so. It is given at least four bytes."""

    @abstractmethod
    def is_intact(self, frame: bytes) -> bool: ...

    @abstractmethod
    def reply_to(self, frame: bytes) -> bytes | None: ...

    def split(self, data: bytes) -> tuple[Sequence[str], bytes]:
        """A damaged frame takes what follows with it. A real device finds its feet by the next silence."""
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
