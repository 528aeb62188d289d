"""What every driver has in common."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

from virtuallab.base.errors import InstrumentError, SettingLost
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.instruments.link import Connections, Link, Wire
from virtuallab.instruments.spec import InstrumentSpec

INVALID_MAGNITUDE = 9.9e37


class Instrument(ABC):
    MODEL: ClassVar[str]
    WIRE: ClassVar[Wire] = Wire()
    WIRED: ClassVar[bool] = True
    """False if it has no VISA resource."""
    SHARES_PORT: ClassVar[bool] = False
    """It may be reached through the address of another role."""

    feed_within_s = math.inf
    """Its watchdog acts unless it is read so often."""

    class Options(Settings):
        """The keys that this driver takes under ``settings`` in a bench file."""

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        self.role, self.spec = role, spec
        self.link = Link(role, spec, self.wire(spec), connections)
        self.ceiling = connections.ceiling
        self.corrected = spec.certificate.corrected

    @classmethod
    def wire(cls, spec: InstrumentSpec) -> Wire:
        """For a driver whose framing depends on its settings."""
        return cls.WIRE

    @classmethod
    def highest_MPa(cls, spec: InstrumentSpec) -> float:
        """For a pump that cannot give every pressure."""
        return math.inf

    def connect(self, expected: str | None = None) -> str:
        """Open the line, make sure of who answers, set the instrument up, and return its identity."""
        if self.WIRED:
            self.link.open()
        try:
            identity = self.identify()
        except InstrumentError:
            # Safing follows, and its commands may mean something else to another instrument.
            self.link.restore, self.link.in_doubt = self.identify, True
            raise
        self.link.restore = lambda: self._restore(expected or identity)
        if expected not in (None, identity):
            self.link.in_doubt = True
            raise InstrumentError(
                translatable(
                    "The {role} is now {identity!r}, but the run was calibrated with {expected!r}. "
                    "Put that one back, or start a new run.",
                    role=self.role,
                    identity=identity,
                    expected=expected,
                )
            )
        self.configure()
        return identity

    def probe(self) -> str:
        """The identity, without setting anything up and without much patience."""
        if not self.spec.resource:
            return self.connect()
        self.link.patience = 2
        self.link.open()
        return self.identify()

    def _restore(self, identity: str) -> None:
        if (found := self.identify()) != identity:
            raise ValueError(f"{found!r} answers in place of {identity!r}")
        self.configure()

    @abstractmethod
    def identify(self) -> str:
        """Ask who is there, changing nothing that moves or heats."""

    def configure(self) -> None:  # noqa: B027
        """Settings that the driver relies on, and the instrument's own limits, from `ceiling`."""

    def verify(self) -> None:  # noqa: B027
        """Raise `SettingLost` if it is no longer as it was last set. It is asked every 15 s."""

    def lost(self, found: str) -> SettingLost:
        return SettingLost(
            translatable(
                "The {role} {found}. It has cut out, lost power or been changed at its panel.",
                role=self.role,
                found=found,
            )
        )

    def _require_state(self, expected: bool | None, found: bool) -> None:
        if expected is not None and found != expected:
            raise self.lost(
                translatable("is off, though it was switched on")
                if expected
                else translatable("is on, though it was switched off")
            )

    def close(self) -> None:
        self.link.close()


def number(text: str) -> float:
    """A reading. NaN, infinity and the overload codes of meters are not readings."""
    try:
        # Python alone would also take "nan", "infinity" and "1_0".
        value = math.nan if "_" in text or "n" in text or "N" in text else float(text)
    except ValueError:
        value = math.nan
    if value != value:
        raise ValueError(f"{text!r} is not a number")
    if abs(value) >= INVALID_MAGNITUDE:
        raise ValueError(f"{text.strip()} means overload or no signal")
    return value


def crc16(data: bytes) -> int:
    """As Modbus and Keller's bus have it."""
    crc = 0xFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ 0xA001 if crc & 1 else crc >> 1
    return crc


def flag(text: str) -> bool:
    if text.strip().lstrip("+") not in ("0", "1"):
        raise ValueError(f"expected 0 or 1, got {text!r}")
    return text.strip().endswith("1")


def matching(pattern: str, expected: str) -> Callable[[str], str]:
    """A parser that accepts only replies in which `pattern` is found."""

    def parse(text: str) -> str:
        if not re.search(pattern, text):
            raise ValueError(f"expected {expected}, got {text!r}")
        return text

    return parse
