"""An instrument as its cable sees it."""

from abc import ABC, abstractmethod
from collections import deque
from functools import lru_cache
from typing import ClassVar

from virtuallab.base.clock import Clock

INPUT_BUFFER = 4096


@lru_cache(maxsize=256)
def _split(data: bytes) -> tuple[tuple[str, ...], bytes]:
    """The whole commands, and the rest. Polling sends the same few over and over."""
    *lines, rest = data.replace(b"\r", b"\n").split(b"\n")
    return tuple(line.decode("latin-1") for line in lines if line), rest[-INPUT_BUFFER:]


class Device(ABC):
    DRIVER: ClassVar[str]
    """The name of the driver that speaks this protocol."""
    REPLY_END: ClassVar[str] = "\r\n"

    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.replies: deque[tuple[float, bytes]] = deque(maxlen=256)
        """Each with the lab time at which it is ready."""
        self.busy_s = 0.0
        """Set by `answer` when the reply takes time, as a measurement does."""
        self._partial = b""

    def receive(self, data: bytes) -> None:
        """Take bytes in any portions. CR, LF or both end a command."""
        commands, self._partial = _split(self._partial + data)
        for command in commands:
            if (reply := self.answer(command)) is not None:
                self.replies.append(
                    (self.clock.now() + self.busy_s, (reply + self.REPLY_END).encode("latin-1"))
                )
                self.busy_s = 0.0

    def connect(self) -> None:  # noqa: B027
        """A client has opened the line."""

    def clear(self) -> None:
        self._partial = b""
        self.replies.clear()

    @abstractmethod
    def answer(self, command: str) -> str | None:
        """Obey one command. Latin-1 carries binary replies byte for byte."""
