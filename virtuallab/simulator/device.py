"""An instrument as its cable sees it."""

import re
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.clock import Clock
from virtuallab.simulator.fault_sizes import SensorFaultSizes

Figures = TypeVar("Figures", float, NDArray[np.float64])
INPUT_BUFFER = 4096


@lru_cache(maxsize=256)
def _split(data: bytes) -> tuple[tuple[str, ...], bytes]:
    """Polling sends the same few over and over."""
    *lines, rest = data.replace(b"\r", b"\n").split(b"\n")
    return tuple(line.decode("latin-1") for line in lines if line), rest[-INPUT_BUFFER:]


@dataclass
class Distortion:
    """How far a device's figures are from the truth. A sound one passes them on as they are."""

    gain: float = 1.0
    offset: float = 0.0
    frozen: bool = False
    last: dict[object, Any] = field(default_factory=dict)
    """The last true value of each of its inputs."""

    def shown(self, true: Figures, key: object = None) -> Figures:
        if not (self.frozen and key in self.last):
            self.last[key] = true
        figures: Figures = self.last[key] * self.gain + self.offset
        return figures

    def true_value_for(self, setting: float) -> float:
        """Where a loop that goes by these figures takes the truth."""
        return (setting - self.offset) / self.gain


class Device(ABC):
    DRIVER: ClassVar[str]
    """The name of the driver that speaks this protocol."""
    REPLY_END = "\r\n"
    QUANTITY: str
    """What its `distortion` applies to: a key of `SENSOR_FAULT_SIZES`, unless it has `fault_sizes`."""
    fault_sizes: SensorFaultSizes | None = None

    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.replies: deque[tuple[float, bytes]] = deque(maxlen=256)
        """Each with the lab time at which it is ready."""
        self.busy_s = 0.0
        """Set by `answer` when the reply takes time, as a measurement does."""
        self.distortion = Distortion()
        self.reply_filter: Callable[[str], str | None] | None = None
        """Gets each reply before it is sent. It may change it, add to `busy_s`, or drop it."""
        self.dead_until_s = -1.0
        self.on_gpib = False
        self._partial = b""

    def receive(self, data: bytes) -> None:
        """Take bytes in any portions."""
        commands, self._partial = self.split(self._partial + data)
        for command in commands:
            self.take(command)

    def split(self, data: bytes) -> tuple[Sequence[str], bytes]:
        """The whole commands, and the rest. CR, LF or both end one."""
        return _split(data)

    def take(self, command: str) -> None:
        if self.dead_until_s > 0 and self.clock.now() < self.dead_until_s:
            return
        reply = self.answer(command)
        if reply is not None and self.reply_filter:
            reply = self.reply_filter(reply)
        if reply is not None:
            self.replies.append((self.clock.now() + self.busy_s, (reply + self.REPLY_END).encode("latin-1")))
            self.busy_s = 0.0

    def claims(self, command: str) -> bool:
        """On a port that several share: whether this command is meant for it alone."""
        return False

    def with_wrong_digit(self, reply: str) -> str | None:
        """The reply with the first digit of its longest figure three higher, if it holds a figure."""
        figure = max(re.finditer(r"\d[\d.]{2,}", reply), key=lambda found: len(found[0]), default=None)
        if figure is None:
            return None
        at = figure.start()
        return f"{reply[:at]}{(int(reply[at]) + 3) % 10}{reply[at + 1 :]}"

    def on_empty_read(self) -> None:  # noqa: B027
        """It has been asked to talk, and had nothing to say."""

    def power_on(self) -> None:  # noqa: B027
        """Forget whatever does not outlast a power cut."""

    def update_outputs(self) -> None:  # noqa: B027
        """Its `distortion` has changed."""

    def connect(self) -> None:  # noqa: B027
        """A client has opened the line."""

    def clear(self) -> None:
        self._partial = b""
        self.replies.clear()

    @abstractmethod
    def answer(self, command: str) -> str | None:
        """Obey one command. Latin-1 carries binary replies byte for byte."""


class Bus(Device):
    """Several devices behind one port. What none of them claims goes to the first."""

    def __init__(self, members: Sequence[Device]) -> None:
        super().__init__(members[0].clock)
        self._members = members
        for member in members:
            member.replies = self.replies

    def split(self, data: bytes) -> tuple[Sequence[str], bytes]:
        return self._members[0].split(data)

    def answer(self, command: str) -> None:
        next((each for each in self._members if each.claims(command)), self._members[0]).take(command)
