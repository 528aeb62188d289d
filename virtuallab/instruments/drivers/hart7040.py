"""The driver for the Hart (Fluke) 7040 bath."""

import re
from functools import partial

from physics.constants import ZERO_CELSIUS_K
from virtuallab.instruments.base import matching, number
from virtuallab.instruments.link import MOST_STALE_REPLIES, Wire
from virtuallab.instruments.roles import Bath
from virtuallab.instruments.spec import SerialLine


def _celsius(label: str, reply: str) -> float:
    fields = re.fullmatch(rf"{label}: *(\S+) C", reply)
    if not fields:
        raise ValueError(f"expected '{label}: … C', got {reply!r}")
    return number(fields[1])


class Hart7040(Bath):
    """A Hart 7040 bath. It has no command to stop, so switching it off sets it to 25 °C."""

    MODEL = "Hart 7040"
    WIRE = Wire(
        write_end="\r", read_end="\r\n", serial=SerialLine(baud_rate=2400), marker=("*ver", r"^ver\.")
    )
    _setpoint_K = Bath.RESTING_K

    def identify(self) -> str:
        def exchange() -> str:
            for command in ("lf=on", "du=h", "sa=0", "*ver"):
                self.link.write(command)
            # Echoes and streamed temperatures may come first.
            for _ in range(MOST_STALE_REPLIES):
                if (line := self.link.read()).startswith("ver."):
                    return line
            raise ValueError("no version among its replies")

        return self.link.retrying("*ver", exchange)

    def configure(self) -> None:
        def exchange() -> None:
            self.link.write("u=c")
            self.link.write("u")
            matching("(?i)^u: *c$", "°C")(self.link.read())

        self.link.retrying("u=c", exchange)

    def set_temperature_K(self, T_K: float) -> None:
        self._setpoint_K = T_K
        if self._set_running:
            self._send(T_K)

    def set_running(self, running: bool) -> None:
        self._set_running = running
        self._send(self._setpoint_K if running else self.RESTING_K)

    def temperature_K(self) -> float:
        return self.corrected(self.link.ask("t", partial(_celsius, "t")) + ZERO_CELSIUS_K)

    def verify(self) -> None:
        if self._set_running:
            self._require_setpoint(self.link.ask("s", partial(_celsius, "set")) + ZERO_CELSIUS_K)

    def _send(self, T_K: float) -> None:
        """Send a setpoint, and check it by reading it back."""
        command = f"s={T_K - ZERO_CELSIUS_K:.2f}"

        def exchange() -> None:
            self.link.write(command)
            self.link.write("s")
            if abs((held := _celsius("set", self.link.read())) + ZERO_CELSIUS_K - T_K) > 0.0051:
                raise ValueError(f"its setpoint stayed at {held} °C")

        self._set_K = None
        self.link.retrying(command, exchange)
        self._set_K = T_K


DRIVERS = (Hart7040,)
