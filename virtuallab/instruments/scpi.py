"""Identity and error queue, as all SCPI instruments have them."""

import re
from typing import ClassVar

from virtuallab.errors import InstrumentError
from virtuallab.instruments.base import Instrument, matching
from virtuallab.instruments.link import Wire

SCPI_WIRE = Wire(marker=("*IDN?", r"^[A-Za-z].*,.*,"))
ERROR_QUEUE_LENGTH = 30
SYNTAX_ERRORS = range(-199, -99)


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
        """Send settings, and make sure from the error queue that they were taken."""

        def exchange() -> None:
            for command in commands:
                self.link.write(command)
            errors = self._errors()
            if any(code in SYNTAX_ERRORS for code, _ in errors):
                # Our commands are well formed, so this one was damaged on its way.
                raise ValueError(errors[0][1])
            if errors:
                raise InstrumentError(f"The {self.role} refused {'; '.join(commands)!r}: {errors[0][1]}")

        self.link.retrying(commands[0], exchange)

    def _errors(self) -> list[tuple[int, str]]:
        errors = []
        for _ in range(ERROR_QUEUE_LENGTH):
            self.link.write("SYST:ERR?")
            entry = matching(r'^[+-]?\d+,\s*".*"$', "an entry of the error queue")(self.link.read())
            if not (code := int(entry.partition(",")[0])):
                break
            errors.append((code, entry))
        return errors
