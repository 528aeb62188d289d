"""The bench-file settings of the `generic` driver, which describe a text protocol.

docs/drivers.md explains each key. The simulator reads the same settings to play the instrument.
"""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import number
from virtuallab.instruments.described import UnitOptions

PLACEHOLDER = "{value}"


def _command(text: str) -> str:
    if not (text.strip() and text.isascii() and text.isprintable()):
        raise ValueError(f"{text!r} must be one line of printable ASCII. Its line end goes in write_end.")
    return text


def _pattern(text: str) -> str:
    try:
        re.compile(text)
    except (re.error, OverflowError) as error:
        raise ValueError(f"{text!r} is not a regular expression: {error}.") from None
    return text


def _one_group(text: str) -> str:
    if re.compile(text).groups != 1:
        raise ValueError(f"{text!r} needs exactly one group, ( ), around the number. Write others as (?: ).")
    return text


def _one_placeholder(text: str) -> str:
    if text.count(PLACEHOLDER) != 1:
        raise ValueError(f"{text!r} must hold {PLACEHOLDER} once, where the number goes.")
    return text


Command = Annotated[str, AfterValidator(_command)]
"""One line of printable ASCII, without its terminator."""
Pattern = Annotated[str, Field(min_length=1), AfterValidator(_pattern)]
"""A regular expression."""
Reply = Annotated[Pattern, AfterValidator(_one_group)]
"""A regular expression that matches a whole reply, with one group around the number."""
LineEnd = Literal["\n", "\r", "\r\n"]


class TextProtocolOptions(Settings):
    """The settings of every text instrument: terminators, timing, identification and set-up commands."""

    write_end: LineEnd = "\n"
    read_end: LineEnd = "\n"
    gap_s: float = Field(default=0.0, ge=0, le=10)
    """The least time between two commands."""
    identify: Command | None = None
    """The query for the instrument's identity."""
    identity: Pattern | None = None
    """A pattern that is found in the reply to `identify`, and in no other reply."""
    setup: list[Command] = Field(default_factory=list)
    """Commands that are sent on connecting, and again after the instrument has been silent."""
    acknowledgement: Pattern | None = None
    """A pattern for the whole reply to a setting, if the instrument gives one."""

    @model_validator(mode="after")
    def _check_identity_pair(self) -> Self:
        if (self.identify is None) != (self.identity is None):
            raise ValueError("give both identify and identity, or neither.")
        return self


class ReadingOptions(TextProtocolOptions, UnitOptions):
    """The settings of a text instrument that is read: the query, and the form of the number in its reply."""

    command: Command
    reply: Reply = "(.+)"
    numbers: Literal["decimal", "decimal-comma", "hex", "signed-hex"] = "decimal"

    def parsed(self, text: str) -> float:
        """Return the figure that `text` holds in the instrument's notation, or raise `ValueError`."""
        if self.numbers == "decimal":
            return number(text)
        if self.numbers == "decimal-comma":
            if "." in text:
                raise ValueError(f"{text!r} has a point, where a decimal comma was expected")
            return number(text.replace(",", "."))
        if not re.fullmatch("[0-9A-Fa-f]+", digits := text.strip()):
            raise ValueError(f"{text!r} is not hexadecimal")
        figure, span = int(digits, 16), 1 << 4 * len(digits)
        return figure - span if self.numbers == "signed-hex" and figure >= span // 2 else figure

    def written(self, figure: float, form: str, hex_digits: int) -> str:
        """Write a figure in the instrument's notation, or raise `ValueError` if it does not fit.

        A decimal number is written with the format specification `form`, and a hexadecimal one with
        `hex_digits` digits.
        """
        if not self.numbers.endswith("hex"):
            return format(figure, form).replace(".", "," if self.numbers == "decimal-comma" else ".")
        span = 1 << 4 * hex_digits
        lowest = -span // 2 if self.numbers == "signed-hex" else 0
        if not lowest <= round(figure) < lowest + span:
            raise ValueError(f"{figure:g} does not fit in {hex_digits} hexadecimal digits")
        return f"{round(figure) % span:0{hex_digits}X}"


class SwitchingOptions(TextProtocolOptions):
    """The settings of a text instrument that is switched on and off."""

    on: Command
    off: Command
    state: Command | None = None
    """The query for whether it is on. `state_on` and `state_off` are patterns for the two replies."""
    state_on: Pattern = "1"
    state_off: Pattern = "0"

    def switching(self, on: bool) -> str:
        """Return the command that switches the instrument on or off."""
        return (self.on if on else self.off).replace(PLACEHOLDER, f"{on:d}")


class GenericBathOptions(ReadingOptions, SwitchingOptions):
    """The settings of a bath with a text protocol, which is read, switched and given a setpoint."""

    TARGET = "K"

    set: Annotated[Command, AfterValidator(_one_placeholder)]
    """The setpoint command, with ``{value}`` where the number goes."""
    decimals: int = Field(default=2, ge=0, le=6)
    hex_digits: int = Field(default=4, ge=1, le=8)
    get: Command | None = None
    """The query for the setpoint."""
    get_reply: Reply | None = None
    """The pattern for the reply to `get`, if it differs from `reply`."""
