"""The driver for the Keysight 53220A universal counter."""

from virtuallab.instruments.drivers.agilent53131a import Agilent53131A


class Keysight53220A(Agilent53131A):
    """A Keysight 53220A, which is read like the Agilent 53131A but is set up by other commands."""

    MODEL = "Keysight 53220A"
    IDENTITY = ",53220A,"

    def configure(self) -> None:
        gate_s = self.Options(**self.spec.settings).gate_s
        # With its own timeout set, the counter answers 9.91E37 to a dead input instead of staying silent.
        limit_s = (gate_s + self.spec.timeout_s) / 2
        self.command("*CLS", "CONF:PER", f"SENS:FREQ:GATE:TIME {gate_s:g}", f"SYST:TIM {limit_s:g}")


DRIVERS = (Keysight53220A,)
