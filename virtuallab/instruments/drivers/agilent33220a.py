"""The driver for the Agilent 33220A function generator."""

from virtuallab.base.errors import InputError
from virtuallab.instruments.roles import Generator
from virtuallab.instruments.scpi import ScpiSource

NARROWEST_PULSE_S = 20e-9


class Agilent33220A(ScpiSource, Generator):
    """An Agilent 33220A that gives a sine wave or pulses.

    Its output impedance is 50 Ω, so its voltages are right only across the load given to `set_load_ohm`.
    """

    MODEL = "Agilent 33220A"
    IDENTITY = ",33220A,"
    _narrowest_duty, _load_ohm = 0.0, 50.0

    def configure(self) -> None:
        super().configure()
        self.set_load_ohm(self._load_ohm)

    def set_load_ohm(self, load_ohm: float) -> None:
        self._load_ohm = load_ohm
        self.command(f"OUTP:LOAD {load_ohm:g}" if load_ohm <= 10_000 else "OUTP:LOAD INF")

    def set_sine(self, frequency_Hz: float, peak_to_peak_V: float) -> None:
        self.command(
            "FUNC SIN", f"FREQ {frequency_Hz:g}", "VOLT:UNIT VPP", f"VOLT {peak_to_peak_V:g}", "VOLT:OFFS 0"
        )

    def set_pulses(self, frequency_Hz: float, high_V: float) -> None:
        # Use the pulse function, because a square wave allows only duty cycles of 20 to 80 %.
        self._narrowest_duty = NARROWEST_PULSE_S * frequency_Hz
        self.command(
            "FUNC:PULS:HOLD DCYC",  # Otherwise the default width of 100 µs conflicts with a short period.
            "FUNC PULS",
            f"PULS:PER {1 / frequency_Hz:g}",
            f"VOLT:HIGH {high_V:g}",
            "VOLT:LOW 0",
        )

    def set_duty(self, duty: float) -> None:
        if not self._narrowest_duty <= duty <= 1 - self._narrowest_duty:
            raise InputError(f"The {self.role} cannot make a duty cycle of {100 * duty:g} %.")
        self.command(f"FUNC:PULS:DCYC {100 * duty:.3f}")

    def set_output(self, on: bool) -> None:
        self._switch(f"OUTP {on:d}", on)


DRIVERS = (Agilent33220A,)
