"""The driver for PolyScience temperature controllers."""

from physics.constants import ZERO_CELSIUS_K
from virtuallab.instruments.base import flag, matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Bath

_done = matching("^!$", "'!'")


class PolyScience(Bath):
    """A PolyScience bath controller, which must be set to °C. Its setpoint is read back."""

    MODEL = "PolyScience controller"
    WIRE = Wire(write_end="\r", read_end="\r", marker=("RU", "^[CF]$"))

    def identify(self) -> str:
        # No identify command is known.
        self.link.ask("SE0", matching("!$", "'!'"))
        self.link.ask("RU", matching("^C$", "the unit °C"))
        return f"{self.MODEL} (answers RU)"

    def set_temperature_K(self, T_K: float) -> None:
        celsius = round(T_K - ZERO_CELSIUS_K, 2)

        def exchange() -> None:
            self.link.write(f"SS{celsius:.2f}")
            _done(self.link.read())
            self.link.write("RS")
            if abs(number(self.link.read()) - celsius) > 0.051:
                raise ValueError("it holds another setpoint")

        self._set_K = None
        self.link.retrying(f"SS{celsius:.2f}", exchange)
        self._set_K = T_K

    def set_running(self, running: bool) -> None:
        self._set_running = None
        self.link.ask(f"SO{running:d}", _done)
        self._set_running = running

    def verify(self) -> None:
        if self._set_running is not None:
            self._require_state(self._set_running, self.link.ask("RO", flag))
            self._require_setpoint(self.link.ask("RS", number) + ZERO_CELSIUS_K)

    def temperature_K(self) -> float:
        return self.corrected(self.link.ask("RT", number) + ZERO_CELSIUS_K)


DRIVERS = (PolyScience,)
