"""Identity and error queue, as all SCPI instruments have them."""

import re
from functools import partial
from typing import ClassVar

from virtuallab.base.errors import InstrumentError
from virtuallab.instruments.base import Instrument, flag, matching
from virtuallab.instruments.link import Wire

SCPI_WIRE = Wire(marker=("*IDN?", r"^[A-Za-z].*,.*,"))
QUEUE_LENGTH = 30
_error_entry = matching(r'^[+-]?\d+,\s*".*"$', "an entry of the error queue")


class ScpiInstrument(Instrument):
    WIRE = SCPI_WIRE
    IDENTITY: ClassVar[str]
    """Text that the answer to ``*IDN?`` must contain."""

    REMOTE_ON_SERIAL: ClassVar[bool] = False
    """The model needs ``SYST:REM`` on RS-232, though on GPIB that is an error."""

    def identify(self) -> str:
        if self.REMOTE_ON_SERIAL and self.spec.resource.upper().startswith("ASRL"):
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
        errors: list[str] = []
        while int((entry := _error_entry(self.link.read())).partition(",")[0]) and len(errors) < QUEUE_LENGTH:
            errors.append(entry)
            self.link.write("SYST:ERR?")
        if errors and errors[-1] in refusals and not errors[-1].startswith("-1"):
            raise InstrumentError(f"The {self.role} refused {command!r}: {errors[-1]}")
        if errors:
            # The error may be left from a message that was damaged on its way.
            refusals.append(errors[-1])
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
