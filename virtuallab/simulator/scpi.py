"""The base class of simulated SCPI instruments, and parsers for the arguments of their commands.

It handles long and short forms, optional nodes, compound messages and the error queue.
"""

import re
from collections import deque
from collections.abc import Callable
from typing import ClassVar

from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

Handler = Callable[[str], str | None]
"""A function that takes a command's argument, and returns the reply or None."""

ERROR_QUEUE_LENGTH = 20
OVERLOAD = 9.9e37


class ScpiError(Exception):
    """An error that a command's handler raises, and that goes into the instrument's error queue."""

    def __init__(self, code: int, text: str) -> None:
        super().__init__(f'{code:+d},"{text}"')


class ScpiDevice(Device):
    """A simulated SCPI instrument. A subclass registers a handler for each of its commands with `on`."""

    REPLY_END = "\n"
    IDENTITY: ClassVar[str]

    def __init__(self, clock: Clock) -> None:
        super().__init__(clock)
        self.errors: deque[str] = deque()
        self._patterns: list[tuple[re.Pattern[str], Handler]] = []
        self._misunderstood = False
        self._known: dict[str, Handler] = {}
        self.on("*IDN?", lambda _: self.IDENTITY)
        self.on("*CLS", lambda _: self.errors.clear())
        self.on("*RST", lambda _: self.reset())
        self.on("*OPC?", lambda _: "1")
        self.on("SYSTem:ERRor?", lambda _: self.errors.popleft() if self.errors else '+0,"No error"')
        self.reset()

    def reset(self) -> None:
        """Return to the power-on settings."""

    def power_on(self) -> None:
        self.errors.clear()
        self.reset()

    def on_empty_read(self) -> None:
        if self.on_gpib:
            self._queue(ScpiError(-420, "Query UNTERMINATED"))

    def on(self, header: str, handler: Handler) -> None:
        """Register the handler of a command. If several headers match, the last one registered is used.

        Write the header as a manual does, for example ``[SENSe:]VOLTage[:DC]:RANGe?``.
        """
        pattern = re.sub(
            r"([A-Z]+)([a-z]+)", lambda word: f"{word[1]}(?:{word[2].upper()})?", re.escape(header)
        )
        pattern = pattern.replace(r"\[", "(?:").replace(r"\]", ")?")
        self._patterns.insert(0, (re.compile(":?" + pattern), handler))

    def answer(self, command: str) -> str | None:
        if handler := self._known.get(command):
            return self._obey(handler, "")
        replies, path = [], ""
        for unit in filter(None, map(str.strip, command.split(";"))):
            header, _, argument = unit.partition(" ")
            if not header.startswith((":", "*")):
                header = path + header
            if not header.startswith("*"):
                path = header[: header.rfind(":") + 1]
            reply = self._obey(self._find(header.upper()), argument.strip())
            if reply is not None:
                replies.append(reply)
            if self._misunderstood:
                break
        return ";".join(replies) if replies else None

    def _find(self, header: str) -> Handler:
        if header not in self._known:
            handler = next((each for pattern, each in self._patterns if pattern.fullmatch(header)), None)
            if handler is None:
                return _undefined
            self._known[header] = handler
        return self._known[header]

    def _obey(self, handler: Handler, argument: str) -> str | None:
        self._misunderstood = False
        try:
            return handler(argument)
        except ScpiError as error:
            # After a command error, -1xx, the rest of the message is discarded.
            self._misunderstood = str(error).startswith("-1")
            self._queue(error)
            return None

    def _queue(self, error: ScpiError) -> None:
        if len(self.errors) < ERROR_QUEUE_LENGTH:
            self.errors.append(str(error))
        else:
            self.errors[-1] = '-350,"Too many errors"'


def _undefined(argument: str) -> None:
    raise ScpiError(-113, "Undefined header")


def numeric(argument: str, low: float, high: float) -> float:
    """Parse a number from `low` to `high`, or MIN or MAX. Raise `ScpiError` for anything else."""
    named = {"MIN": low, "MAX": high}.get(argument.upper()[:3])
    try:
        value = float(argument) if named is None else named
    except ValueError:
        raise ScpiError(-104, "Data type error") from None
    if not low <= value <= high:
        raise ScpiError(-222, "Data out of range")
    return value


def keyword(argument: str, *choices: str) -> str:
    """Return the short form of the choice that the argument names. Choices are written like ``TIMer``."""
    word = argument.strip("\"'").upper()
    for choice in choices:
        short = re.sub("[a-z]", "", choice)
        if word in (short, choice.upper()):
            return short
    raise ScpiError(-141, "Invalid character data")


def boolean(argument: str) -> bool:
    """Parse ON, OFF, 1 or 0. Raise `ScpiError` for anything else."""
    return keyword(argument, "ON", "OFF", "1", "0") in ("ON", "1")
