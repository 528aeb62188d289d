"""The driver for the Agilent 53131A universal counter."""

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import number
from virtuallab.instruments.roles import Counter
from virtuallab.instruments.scpi import ScpiInstrument


class Agilent53131A(ScpiInstrument, Counter):
    """An Agilent 53131A that measures the period of the signal on channel 1."""

    MODEL = "Agilent 53131A"
    IDENTITY = ",53131A,"

    class Options(Settings):
        gate_s: float = Field(default=0.5, ge=0.001, le=10)
        """The time over which the period is averaged. Keep it shorter than the instrument's `timeout_s`."""

    def configure(self) -> None:
        gate_s = self.Options(**self.spec.settings).gate_s
        self.command(
            "*CLS", ':SENS:FUNC "PER 1"', ":FREQ:ARM:STOP:SOUR TIM", f":FREQ:ARM:STOP:TIM {gate_s:g}"
        )

    def period_us(self) -> float:
        period_s = self.link.ask("READ?", number)
        if period_s >= 1:
            # No tube has so long a period. This is a frequency, which the counter shows after a power cut.
            self.configure()
            period_s = self.link.ask("READ?", number)
        return self.corrected(period_s * 1e6)


DRIVERS = (Agilent53131A,)
