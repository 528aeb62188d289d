"""What every driver has in common."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

from virtuallab.base.errors import InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.link import Connections, Link, Wire
from virtuallab.instruments.spec import InstrumentSpec

INVALID_MAGNITUDE = 9.9e37
_NUMBER = re.compile(r"\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?\s*")


class Instrument(ABC):
    MODEL: ClassVar[str]
    WIRE: ClassVar[Wire] = Wire()

    class Options(Settings):
        """The keys that this driver takes under ``settings`` in a bench file."""

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        self.role, self.spec = role, spec
        self.link = Link(role, spec, self.WIRE, connections)
        self.corrected = spec.certificate.corrected

    def connect(self) -> str:
        """Open the line, make sure of who answers, set the instrument up, and return its identity."""
        self.link.open()
        try:
            identity = self.identify()
        except InstrumentError:
            # Safing follows, and its commands may mean something else to another instrument.
            self.link.restore, self.link.in_doubt = self.identify, True
            raise
        self.configure()
        self.link.restore = lambda: self._restore(identity)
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
        """Settings that the driver relies on."""

    def close(self) -> None:
        self.link.close()


def number(text: str) -> float:
    """A reading. NaN, infinity and the overload codes of meters are not readings."""
    if not _NUMBER.fullmatch(text):
        raise ValueError(f"{text!r} is not a number")
    value = float(text)
    if abs(value) >= INVALID_MAGNITUDE:
        raise ValueError(f"{text.strip()} means overload or no signal")
    return value


def matching(pattern: str, expected: str) -> Callable[[str], str]:
    """A parser that accepts only replies in which `pattern` is found."""

    def parse(text: str) -> str:
        if not re.search(pattern, text):
            raise ValueError(f"expected {expected}, got {text!r}")
        return text

    return parse
