"""The driver for any sensor, bath or switch with a text protocol that the bench file describes.

`generic_options` defines the settings. `sensor_driver` makes the class for a sensor role when it is needed.
"""

import re
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.instruments.base import matching
from virtuallab.instruments.described import DescribedBath, DescribedInstrument, described_sensor
from virtuallab.instruments.generic_options import (
    PLACEHOLDER,
    GenericBathOptions,
    ReadingOptions,
    SwitchingOptions,
)
from virtuallab.instruments.link import MOST_STALE_REPLIES, Connections, Wire
from virtuallab.instruments.roles import Switch
from virtuallab.instruments.spec import InstrumentSpec

T = TypeVar("T")

SETTLING_S = 0.2
_DEGREE = re.compile(rb"(?:\xc2?\xb0|\xf8|\xdf)(?![\d.,])")
"""Matches a degree sign in UTF-8, Latin-1, code page 437 or the character set of a display.

Such a byte before a digit is not matched, because there it is a digit that was damaged.
"""


class Generic(DescribedInstrument):
    """An instrument that is driven by the commands and reply patterns in its settings."""

    MODEL = "Generic text instrument"

    @classmethod
    def wire(cls, spec: InstrumentSpec) -> Wire:
        line: Any = cls.Options(**spec.settings)
        marker = (line.identify, line.identity) if line.identify else None
        return Wire(line.write_end, line.read_end, line.gap_s, marker=marker)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._sent: deque[str] = deque(maxlen=8)
        self._allowed_non_ascii = {letter for letter in str(spec.settings) if not letter.isascii()} | {"°"}

    def identify(self) -> str:
        options = self._options
        if options.identify:
            return self._ask(
                options.identify, matching(options.identity, f"an identity with {options.identity!r}")
            )
        self._set_up()
        if isinstance(options, ReadingOptions):
            self._value()
            return f"{self.MODEL} (answers {options.command})"
        return f"{self.MODEL} (identity not checked)"

    def configure(self) -> None:
        if self._options.identify:
            self._set_up()

    def _set_up(self) -> None:
        for command in self._options.setup:
            self._send(command)
        if self._options.setup and not self._options.acknowledgement:
            self.link.retrying(self._options.setup[-1], partial(self.link.drain, SETTLING_S))

    def _value(self) -> float:
        return self._ask(self._options.command, partial(self._number, self._options.reply))

    def _number(self, pattern: str, reply: str) -> float:
        return float(self._options.value_of(self._options.parsed(_full_match(pattern, reply)[1] or "")))

    def _send(self, command: str) -> None:
        """Send a setting, and check its acknowledgement if the instrument gives one."""
        if pattern := self._options.acknowledgement:
            self._ask(command, partial(_full_match, pattern))
        else:
            self._sent.append(command.strip())
            self.link.retrying(command, lambda: self.link.write(command))

    def _state(self) -> bool | None:
        """Ask whether the instrument is on. Return None if the settings have no such query."""
        options = self._options

        def parse(reply: str) -> bool:
            return bool(
                re.fullmatch(options.state_on, reply.strip()) or not _full_match(options.state_off, reply)
            )

        return self._ask(options.state, parse) if options.state else None

    def _ask(self, command: str, parse: Callable[[str], T]) -> T:
        """Send a query, and parse its reply.

        Blank lines and echoes of recent commands are skipped, unless they match an expected acknowledgement.
        """
        self._sent.append(command.strip())
        acknowledged = isinstance(parse, partial) and parse.func is _full_match

        def exchange() -> T:
            self.link.write(command)
            for _ in range(MOST_STALE_REPLIES):
                line = self._text(self.link.read_raw())
                if line.strip() and line.strip() not in self._sent:
                    return parse(line)
                if acknowledged and re.fullmatch(self._options.acknowledgement, line.strip()):
                    return parse(line)
            raise ValueError("it gives only echoes and blank lines")

        return self.link.retrying(command, exchange)

    def _text(self, data: bytes) -> str:
        """Decode a reply. Raise `ValueError` for a non-ASCII character that is not ° or in the settings."""
        parts = []
        for part in _DEGREE.split(data):
            try:
                parts.append(part.decode())
            except UnicodeDecodeError:
                parts.append(part.decode("latin-1"))
        text = "°".join(parts)
        if re.search(r"°[\d.,]", text) or not all(
            letter.isascii() or letter in self._allowed_non_ascii for letter in text
        ):
            raise ValueError(f"{data!r} has a byte that is not in its pattern")
        return text


def _full_match(pattern: str, reply: str) -> re.Match[str]:
    if not (match := re.fullmatch(pattern, reply.strip())):
        raise ValueError(f"{reply!r} does not match {pattern!r}")
    return match


class GenericBath(Generic, DescribedBath):
    """A bath with a text protocol that the bench file describes."""

    Options = GenericBathOptions  # type: ignore[assignment]
    _can_stop = True

    def _send_setpoint(self, T_K: float) -> float:
        options: GenericBathOptions = self._options
        try:
            text = options.written(options.figure_of(T_K), f"z.{options.decimals}f", options.hex_digits)
        except ValueError as error:
            raise InputError(f"The {self.role} cannot be set to {T_K:g} K: {error}.") from None
        self._send(options.set.replace(PLACEHOLDER, text))
        return options.value_of(options.parsed(text))

    def _send_running(self, running: bool) -> None:
        self._send(self._options.switching(running))

    def _held_K(self) -> float | None:
        options = self._options
        return (
            self._ask(options.get, partial(self._number, options.get_reply or options.reply))
            if options.get
            else None
        )

    def _is_running(self) -> bool | None:
        return self._state()


class GenericSwitch(Generic, Switch):
    """A switch with a text protocol that the bench file describes. Its state is read back if possible."""

    Options = SwitchingOptions  # type: ignore[assignment]

    def set_on(self, on: bool) -> None:
        for _ in range(3):
            self._send(self._options.switching(on))
            if self._state() in (None, on):
                return
        raise InstrumentError(f"The {self.role} stays {'off' if on else 'on'}.")


DRIVERS = (GenericBath, GenericSwitch)
sensor_driver = partial(described_sensor, Generic, ReadingOptions)
