"""Identity and error queue, as all SCPI instruments have them."""

import re
from functools import partial
from typing import ClassVar

from pyvisa.errors import Error as VisaError

from virtuallab.base.errors import InstrumentError
from virtuallab.instruments.base import Instrument, flag, matching
from virtuallab.instruments.link import Wire

SCPI_WIRE = Wire(marker=("*IDN?", r"^[A-Za-z].*,.*,"))
QUEUE_LENGTH = 30
SYNTAX_REFUSALS = 5
"""A noisy line makes syntax errors, too."""
_error_entry = matching(r'^[+-]?\d+,\s*".*"$', "an entry of the error queue")


class ScpiInstrument(Instrument):
    WIRE = SCPI_WIRE
    IDENTITY: ClassVar[str]
    """Text that the answer to ``*IDN?`` must contain."""

    NEEDS_REMOTE: ClassVar[bool] = False
    """The model needs ``SYST:REM`` on RS-232, also behind a network adapter. On GPIB that is an error."""

    def identify(self) -> str:
        if self.NEEDS_REMOTE and "GPIB" not in self.spec.resource.upper():
            self.link.retrying("SYST:REM", lambda: self.link.write("SYST:REM"))
        return self.link.ask("*IDN?", matching(re.escape(self.IDENTITY), f"a {self.MODEL}"))

    def configure(self) -> None:
        self.command("*CLS")

    def command(self, *commands: str) -> None:
        """Send settings. Each asks the error queue in the same message, so a lost one cannot go unnoticed."""
        for command in commands:
            self.link.retrying(command, partial(self._set, command, []))

    def _set(self, command: str, refusals: list[str]) -> None:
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
        """Empty the queue. Query errors, −4xx, come of our own waiting for late replies."""
        entries = [_error_entry(first)]
        while int(entries[-1].partition(",")[0]) and len(entries) <= QUEUE_LENGTH:
            self.link.write("SYST:ERR?")
            entries.append(_error_entry(self.link.read()))
        return [entry for entry in entries[:-1] if not entry.startswith("-4")]

    def _raise_on_errors(self, command: str, errors: list[str], refusals: list[str]) -> None:
        """An error may come of a message that was damaged on its way, so it counts only if it recurs."""
        if not errors:
            return
        refusals.append(errors[-1])
        if refusals.count(errors[-1]) >= (SYNTAX_REFUSALS if errors[-1].startswith("-1") else 2):
            raise InstrumentError(f"The {self.role} refused {command!r}: {errors[-1]}")
        raise ValueError(errors[-1])


class ScpiSource(ScpiInstrument):
    """An instrument with an output that is switched on and off."""

    _output: bool | None = None

    def _switch(self, command: str, on: bool) -> None:
        self._output = None
        self.command(command)
        self._output = on

    def verify(self) -> None:
        if self._output:
            self._require_state(True, self.link.ask("OUTP?", flag))
