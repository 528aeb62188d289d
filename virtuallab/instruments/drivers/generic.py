"""Any instrument that speaks lines of text, described in the bench file's `settings`."""

import re
from functools import cache, partial
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self

from pydantic import AfterValidator, Field, field_validator, model_validator

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import Instrument, matching, number
from virtuallab.instruments.link import Connections, Wire
from virtuallab.instruments.roles import Bath, Counter, Gauge, Ohmmeter, Switch, Thermometer, VacuumGauge
from virtuallab.instruments.spec import InstrumentSpec

if TYPE_CHECKING:
    from pint import UnitRegistry

PLACEHOLDER = "{value}"


@cache
def _registry() -> "UnitRegistry[Any]":
    from pint import UnitRegistry

    return UnitRegistry()


@cache
def _conversion(unit: str, target: str) -> tuple[float, float]:
    """The factor and the offset that turn a number in `unit` into one in `target`."""
    from pint import PintError

    advice = f"{unit!r} is not a unit that converts to {target}. Write it like bar, psi, degC, ms or kohm."
    # Pint would evaluate an expression; only a name is wanted.
    if not re.fullmatch(r"°?[^\W\d]\w*", unit):
        raise ValueError(advice)
    try:
        zero, one = (float(_registry().Quantity(x, unit).m_as(target)) for x in (0.0, 1.0))
    except (PintError, ValueError):
        raise ValueError(advice) from None
    return one - zero, zero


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
Pattern = Annotated[str, Field(min_length=1), AfterValidator(_pattern)]
LineEnd = Literal["\n", "\r", "\r\n"]


class LineOptions(Settings):
    write_end: LineEnd = "\n"
    read_end: LineEnd = "\n"
    gap_s: float = Field(default=0.0, ge=0, le=10)
    identify: Command | None = None
    identity: Pattern | None = None
    """Found in the answer to `identify`, and in no other."""

    @model_validator(mode="after")
    def _identity_is_whole(self) -> Self:
        if (self.identify is None) != (self.identity is None):
            raise ValueError("give both identify and identity, or neither.")
        return self


class ReadingOptions(LineOptions):
    TARGET: ClassVar[str]

    command: Command
    reply: Annotated[Pattern, AfterValidator(_one_group)] = "(.+)"
    """Matches the whole reply, with its group around the number."""
    unit: str

    @field_validator("unit")
    @classmethod
    def _converts(cls, unit: str) -> str:
        _conversion(unit, cls.TARGET)
        return unit


class SwitchingOptions(LineOptions):
    on: Command
    off: Command
    acknowledgement: Pattern | None = None
    """Matches the whole answer to a setting, if the instrument gives one."""


class Generic(Instrument):
    MODEL = "Generic text instrument"

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        line: Any = self.Options(**spec.settings)
        self._options = line
        marker = (line.identify, line.identity) if line.identify and line.identity else None
        self.WIRE = Wire(line.write_end, line.read_end, line.gap_s, marker=marker)  # type: ignore[misc]
        super().__init__(role, spec, connections)

    def identify(self) -> str:
        if self.WIRE.marker:
            query, pattern = self.WIRE.marker
            return self.link.ask(query, matching(pattern, f"an identity with {pattern!r}"))
        if isinstance(self._options, ReadingOptions):
            self._reading()
            return f"{self.MODEL} (answers {self._options.command})"
        return f"{self.MODEL} (identity not checked)"

    def _reading(self) -> float:
        options: ReadingOptions = self._options
        factor, offset = _conversion(options.unit, options.TARGET)
        return self.corrected(self.link.ask(options.command, self._number) * factor + offset)

    def _number(self, reply: str) -> float:
        return number(_whole(self._options.reply, reply)[1] or "")

    def _send(self, command: str) -> None:
        if pattern := self._options.acknowledgement:
            self.link.ask(command, partial(_whole, pattern))
        else:
            self.link.retrying(command, lambda: self.link.write(command))


def _whole(pattern: str, reply: str) -> re.Match[str]:
    if not (match := re.fullmatch(pattern, reply.strip())):
        raise ValueError(f"{reply!r} does not match {pattern!r}")
    return match


class GenericGauge(Generic, Gauge):
    class Options(ReadingOptions):
        TARGET = "MPa"

    def pressure_MPa(self) -> float:
        return self._reading()


class GenericVacuumGauge(Generic, VacuumGauge):
    class Options(ReadingOptions):
        TARGET = "Pa"

    def pressure_Pa(self) -> float:
        return self._reading()


class GenericThermometer(Generic, Thermometer):
    class Options(ReadingOptions):
        TARGET = "K"

    def temperature_K(self) -> float:
        return self._reading()


class GenericCounter(Generic, Counter):
    class Options(ReadingOptions):
        TARGET = "us"

    def period_us(self) -> float:
        return self._reading()


class GenericOhmmeter(Generic, Ohmmeter):
    class Options(ReadingOptions):
        TARGET = "ohm"

    def resistance_ohm(self) -> float:
        return self._reading()


class GenericBath(Generic, Bath):
    class Options(ReadingOptions, SwitchingOptions):
        TARGET = "K"

        set: Annotated[Command, AfterValidator(_one_placeholder)]
        decimals: int = Field(default=2, ge=0, le=6)

    def set_temperature_K(self, T_K: float) -> None:
        if not 0 < T_K < float("inf"):
            raise InputError(f"The {self.role} cannot be set to {T_K} K.")
        factor, offset = _conversion(self._options.unit, "K")
        value = f"{(T_K - offset) / factor:z.{self._options.decimals}f}"
        self._send(self._options.set.replace(PLACEHOLDER, value))

    def set_running(self, running: bool) -> None:
        self._send((self._options.on if running else self._options.off).replace(PLACEHOLDER, f"{running:d}"))

    def temperature_K(self) -> float:
        return self._reading()


class GenericSwitch(Generic, Switch):
    class Options(SwitchingOptions):
        pass

    def set_on(self, on: bool) -> None:
        self._send((self._options.on if on else self._options.off).replace(PLACEHOLDER, f"{on:d}"))


DRIVERS = (
    GenericGauge,
    GenericVacuumGauge,
    GenericThermometer,
    GenericCounter,
    GenericOhmmeter,
    GenericBath,
    GenericSwitch,
)
