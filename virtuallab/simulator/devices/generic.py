"""A simulated text instrument whose commands and replies are those that the bench file describes."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from virtuallab.base.clock import Clock
from virtuallab.instruments.generic_options import (
    PLACEHOLDER,
    GenericBathOptions,
    ReadingOptions,
    SwitchingOptions,
)
from virtuallab.simulator.devices.described import DescribedDevice
from virtuallab.simulator.pattern_replies import FIGURE, text_matching

FORMS = [
    f"{sign}{width}.{decimals}{kind}"
    for width in ("", *(f"0{n}" for n in range(2, 11)))
    for decimals in range(12, -1, -1)
    for kind in "fEe"
    for sign in ("", "+")
]
"""The format specifications to try for a number. For each width, the most precise comes first."""


class ReplyWriter:
    """A callable that writes a value as a reply, in the first number format that the pattern accepts."""

    def __init__(self, options: ReadingOptions, pattern: str) -> None:
        self._options, self._pattern = options, re.compile(pattern)
        self._template = text_matching(pattern, with_figure=True)
        self._forms = (
            [(form, 4) for form in FORMS]
            if "hex" not in options.numbers
            else [("", n) for n in (4, 8, 6, 2, 3, 5)]
        )
        if not any(self._write(figure) for figure in (20.0, 2.0, 200.0)):
            raise ValueError(f"no reply could be made up for {pattern!r}")

    def __call__(self, value: float) -> str:
        return self._write(self._options.figure_of(value)) or "?"

    def _write(self, figure: float) -> str | None:
        for form, digits in self._forms:
            with suppress(ValueError):
                text = self._options.written(figure, form, digits)
                if (
                    found := self._pattern.fullmatch(reply := self._template.replace(FIGURE, text))
                ) and found[1] == text:
                    return reply if max(reply) < "\u0100" else reply.encode().decode("latin-1")
        return None


class GenericDevice(DescribedDevice):
    """The counterpart of the `generic` driver. It ignores any command that is not in the settings."""

    DRIVER = "generic"

    def __init__(self, clock: Clock, options: Any) -> None:
        """Build the commands from the driver's settings. Raise `ValueError` if no reply fits a pattern."""
        super().__init__(clock)
        self._options, self.REPLY_END = options, options.read_end
        self._acknowledgement = (
            None if options.acknowledgement is None else text_matching(options.acknowledgement)
        )
        self._setting: re.Pattern[str] | None = None
        self._commands: dict[str, Callable[[], str | None]] = dict.fromkeys(
            options.setup, lambda: self._acknowledgement
        )
        if options.identify:
            identity = text_matching(options.identity)
            self._commands[options.identify] = lambda: identity
        if isinstance(options, ReadingOptions):
            write = ReplyWriter(options, options.reply)
            self._commands[options.command] = lambda: write(self.value)
        if isinstance(options, SwitchingOptions):
            self._commands[options.switching(True)] = lambda: self._turn(True)
            self._commands[options.switching(False)] = lambda: self._turn(False)
            if options.state:
                states = text_matching(options.state_off), text_matching(options.state_on)
                self._commands[options.state] = lambda: states[self.output]
        if isinstance(options, GenericBathOptions):
            self._setting = re.compile("(.+)".join(map(re.escape, options.set.split(PLACEHOLDER))))
            if options.get:
                write_setpoint = ReplyWriter(options, options.get_reply or options.reply)
                self._commands[options.get] = lambda: write_setpoint(self.setpoint_K)

    def claims(self, command: str) -> bool:
        return command in self._commands or bool(self._setting and self._setting.fullmatch(command))

    def answer(self, command: str) -> str | None:
        if obey := self._commands.get(command):
            return obey()
        if self._setting and (found := self._setting.fullmatch(command)):
            with suppress(ValueError):
                return (
                    self._acknowledgement
                    if self.set_setpoint_K(self._options.value_of(self._options.parsed(found[1])))
                    else None
                )
        return None

    def _turn(self, on: bool) -> str | None:
        self.output = on
        return self._acknowledgement
