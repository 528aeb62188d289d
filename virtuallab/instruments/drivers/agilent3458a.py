"""The driver for the Agilent 3458A multimeter, whose commands are older than SCPI."""

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Ohmmeter


class Agilent3458A(Ohmmeter):
    """An Agilent 3458A that measures a resistance with four wires."""

    MODEL = "Agilent 3458A"
    WIRE = Wire(read_end="\r\n", marker=("ID?", "3458A"))

    class Options(Settings):
        line_cycles: float = Field(default=10, gt=0, le=1000)
        """The integration time, in cycles of the mains."""

    def identify(self) -> str:
        return self.link.ask("END ALWAYS;ID?", matching("3458A", f"an {self.MODEL}"))

    def configure(self) -> None:
        cycles = self.Options(**self.spec.settings).line_cycles
        setup = f"PRESET NORM;END ALWAYS;OHMF;RANGE AUTO;NPLC {cycles:g};NDIG 8;AZERO ON;TRIG HOLD;ERRSTR?"
        self.link.ask(setup, matching(r'^0,"NO ERROR"', "no error"))

    def resistance_ohm(self) -> float:
        return self.corrected(self.link.ask("TRIG SGL", number))


DRIVERS = (Agilent3458A,)
