"""The base class of simulated instruments, which take commands as bytes and queue their replies.

It also has the hooks through which `faults` makes an instrument fail.
"""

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
    """Split bytes into complete commands and the rest. It is cached, because polling repeats commands."""
    *lines, rest = data.replace(b"\r", b"\n").split(b"\n")
    return tuple(line.decode("latin-1") for line in lines if line), rest[-INPUT_BUFFER:]


@dataclass
class Distortion:
    """An injected error between the true values and those that a device shows or puts out.

    The shown value is true × `gain` + `offset`. While `frozen` is True, the last true value is used in place
    of the present one. The defaults change nothing.
    """

    gain: float = 1.0
    offset: float = 0.0
    frozen: bool = False
    last: dict[object, Any] = field(default_factory=dict)
    """The last true value of each of the device's inputs."""

    def shown(self, true: Figures, key: object = None) -> Figures:
        """Return the distorted value for a true one. `key` tells the inputs of one device apart."""
        if not (self.frozen and key in self.last):
            self.last[key] = true
        figures: Figures = self.last[key] * self.gain + self.offset
        return figures

    def true_value_for(self, setting: float) -> float:
        """Return the true value that is shown as `setting`, which is where a control loop would settle."""
        return (setting - self.offset) / self.gain


class Device(ABC):
    """A simulated instrument. A subclass implements `answer` for the protocol of one model."""

    DRIVER: ClassVar[str]
    """The name of the driver that speaks this protocol."""
    REPLY_END = "\r\n"
    """The terminator that is added to each reply."""
    QUANTITY: str
    """What `distortion` acts on. It must be a key of `SENSOR_FAULT_SIZES`, unless `fault_sizes` is set."""
    fault_sizes: SensorFaultSizes | None = None

    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.replies: deque[tuple[float, bytes]] = deque(maxlen=256)
        """The replies that have not been read, each with the laboratory time at which it is ready."""
        self.busy_s = 0.0
        """The delay of the next reply. `answer` sets it for a command that takes time."""
        self.distortion = Distortion()
        self.reply_filter: Callable[[str], str | None] | None = None
        """An injected fault that gets each reply. It may change it, add to `busy_s`, or return None."""
        self.dead_until_s = -1.0
        """The device ignores all commands until this laboratory time."""
        self.on_gpib = False
        self._partial = b""

    def receive(self, data: bytes) -> None:
        """Accept bytes in portions of any size, and carry out each command that they complete."""
        commands, self._partial = self.split(self._partial + data)
        for command in commands:
            self.take(command)

    def split(self, data: bytes) -> tuple[Sequence[str], bytes]:
        """Return the complete commands in `data`, and the bytes left over. CR, LF or both end a command."""
        return _split(data)

    def take(self, command: str) -> None:
        """Carry out one command and queue its reply, subject to any injected fault."""
        if self.dead_until_s > 0 and self.clock.now() < self.dead_until_s:
            return
        reply = self.answer(command)
        if reply is not None and self.reply_filter:
            reply = self.reply_filter(reply)
        if reply is not None:
            self.replies.append((self.clock.now() + self.busy_s, (reply + self.REPLY_END).encode("latin-1")))
            self.busy_s = 0.0

    def claims(self, command: str) -> bool:
        """Return whether a command is meant for this device alone, on a port that several devices share."""
        return False

    def with_wrong_digit(self, reply: str) -> str | None:
        """Return the reply with one wrong digit, or None if it holds no number of three or more characters.

        The first digit of the longest number is raised by 3, modulo 10.
        """
        figure = max(re.finditer(r"\d[\d.]{2,}", reply), key=lambda found: len(found[0]), default=None)
        if figure is None:
            return None
        at = figure.start()
        return f"{reply[:at]}{(int(reply[at]) + 3) % 10}{reply[at + 1 :]}"

    def on_empty_read(self) -> None:  # noqa: B027
        """React to a client that tries to read when no reply is queued."""

    def power_on(self) -> None:  # noqa: B027
        """Return to the state that the instrument has after a power cut."""

    def update_outputs(self) -> None:  # noqa: B027
        """Apply the device's settings to the apparatus again, as is needed when `distortion` changes."""

    def connect(self) -> None:  # noqa: B027
        """React to a client that opens the connection."""

    def clear(self) -> None:
        """Discard any incomplete command, and all queued replies."""
        self._partial = b""
        self.replies.clear()

    @abstractmethod
    def answer(self, command: str) -> str | None:
        """Carry out one command, and return the reply without its terminator, or None if there is none.

        Binary commands and replies are passed as Latin-1 text, with one character for each byte.
        """


class Bus(Device):
    """Several devices that share one port. A command that none of them claims goes to the first."""

    def __init__(self, members: Sequence[Device]) -> None:
        super().__init__(members[0].clock)
        self._members = members
        for member in members:
            member.replies = self.replies

    def split(self, data: bytes) -> tuple[Sequence[str], bytes]:
        return self._members[0].split(data)

    def answer(self, command: str) -> None:
        next((each for each in self._members if each.claims(command)), self._members[0]).take(command)
