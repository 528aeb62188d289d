"""Base classes for drivers of SCPI instruments: identification, and settings checked by the error queue."""

import re
from functools import partial
from typing import ClassVar

from pyvisa.errors import Error as VisaError

from virtuallab.base.errors import InstrumentError
from virtuallab.instruments.base import Instrument, flag, matching
from virtuallab.instruments.link import Wire

SCPI_WIRE = Wire(marker=("*IDN?", r"^[A-Za-z].*,.*,"))
QUEUE_LENGTH = 30
"""The most entries that are read from an instrument's error queue at one time."""
SYNTAX_REFUSALS = 5
"""A syntax error must come this often to count as a refusal, because a noisy connection also causes them."""
_error_entry = matching(r'^[+-]?\d+,\s*".*"$', "an entry of the error queue")


class ScpiInstrument(Instrument):
    """An instrument that identifies itself by ``*IDN?`` and has a SCPI error queue."""

    WIRE = SCPI_WIRE
    IDENTITY: ClassVar[str]
    """Text that the answer to ``*IDN?`` must contain."""

    NEEDS_REMOTE: ClassVar[bool] = False
    """True if the model needs ``SYST:REM`` on RS-232 or a network adapter. On GPIB that is an error."""

    def identify(self) -> str:
        if self.NEEDS_REMOTE and "GPIB" not in self.spec.resource.upper():
            self.link.retrying("SYST:REM", lambda: self.link.write("SYST:REM"))
        return self.link.ask("*IDN?", matching(re.escape(self.IDENTITY), f"a {self.MODEL}"))

    def configure(self) -> None:
        self.command("*CLS")

    def command(self, *commands: str) -> None:
        """Send settings one by one, and raise `InstrumentError` if the instrument refuses one.

        Each message also queries the error queue, so a setting that is lost cannot go unnoticed.
        """
        for command in commands:
            self.link.retrying(command, partial(self._set, command, []))

    def _set(self, command: str, refusals: list[str]) -> None:
        """Make one attempt at a setting. `refusals` collects the errors of all attempts."""
        self.link.write(f"{command};:SYST:ERR?")
        try:
            first = self.link.read()
        except VisaError:
            # After a command that it does not know, an instrument discards the rest of the message.
            self.link.write("SYST:ERR?")
            self._raise_on_errors(command, self._errors(self.link.read()), refusals)
            raise
        self._raise_on_errors(command, self._errors(first), refusals)

    def _errors(self, first: str) -> list[str]:
        """Read the rest of the error queue, and return its errors.

        Query errors (−4xx) are left out, because our own waiting for late replies causes them.
        """
        entries = [_error_entry(first)]
        while int(entries[-1].partition(",")[0]) and len(entries) <= QUEUE_LENGTH:
            self.link.write("SYST:ERR?")
            entries.append(_error_entry(self.link.read()))
        return [entry for entry in entries[:-1] if not entry.startswith("-4")]

    def _raise_on_errors(self, command: str, errors: list[str], refusals: list[str]) -> None:
        """Raise `ValueError` for a retry, or `InstrumentError` once the same error has recurred.

        A single error may come from a message that was damaged on its way.
        """
        if not errors:
            return
        refusals.append(errors[-1])
        if refusals.count(errors[-1]) >= (SYNTAX_REFUSALS if errors[-1].startswith("-1") else 2):
            raise InstrumentError(f"The {self.role} refused {command!r}: {errors[-1]}")
        raise ValueError(errors[-1])


class ScpiSource(ScpiInstrument):
    """A SCPI instrument with an output that is switched. `verify` checks that the output has stayed on."""

    _output: bool | None = None

    def _switch(self, command: str, on: bool) -> None:
        self._output = None
        self.command(command)
        self._output = on

    def verify(self) -> None:
        if self._output:
            self._require_state(True, self.link.ask("OUTP?", flag))
