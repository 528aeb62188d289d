"""The driver for the Druck DPI 104 pressure gauge, which uses the DUCI protocol."""

from virtuallab.instruments.base import number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Gauge

WAKE_S = 0.5
UNIT_CHANGE_S = 0.2


def framed(text: str) -> str:
    """Return the text with a colon and the two-digit DUCI checksum added."""
    return f"{text}:{sum(f'{text}:'.encode()) % 100:02d}"


READ_PRESSURE = framed("#IR1?")


def _bar(reply: str) -> float:
    text = reply[:-3]
    if not text.startswith("!IR1=") or framed(text) != reply:
        raise ValueError(f"{reply!r} is not a pressure with a correct checksum")
    return number(text[5:])


class Dpi104(Gauge):
    """A Druck DPI 104, which the driver sets to bar.

    Its readings are taken as absolute pressures. For a gauge-pressure model, add the atmospheric pressure in
    the certificate's polynomial.
    """

    MODEL = "Druck DPI 104"
    WIRE = Wire(write_end="\r\n", read_end="\r\n")

    def identify(self) -> str:
        # No identify command is known, so a reading with a correct checksum identifies the gauge.
        self._send_unanswered(READ_PRESSURE, WAKE_S)
        self.link.ask(READ_PRESSURE, _bar)
        return f"{self.MODEL} (answers DUCI)"

    def configure(self) -> None:
        self._send_unanswered(framed("#IU1=01"), UNIT_CHANGE_S)

    def pressure_MPa(self) -> float:
        return self.corrected(self.link.ask(READ_PRESSURE, _bar) / 10)

    def _send_unanswered(self, frame: str, wait_s: float) -> None:
        """Send a command, wait, and discard any reply.

        A sleeping gauge loses the command that wakes it, and it is not known whether a setting is answered.
        """
        self.link.retrying(frame, lambda: self.link.write(frame))
        self.link.clock.sleep(wait_s)
        self.link.retrying(frame, lambda: self.link.drain(0.1))


DRIVERS = (Dpi104,)
