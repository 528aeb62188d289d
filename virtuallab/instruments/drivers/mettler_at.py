"""The driver for Mettler AT balances, which use Mettler's bidirectional interface."""

import re

from virtuallab.base.errors import InstrumentError
from virtuallab.instruments.base import number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Balance

TARED_G = 0.01


class MettlerAT(Balance):
    """A Mettler AT balance, whose panel must show grams."""

    MODEL = "Mettler AT balance"
    WIRE = Wire(write_end="\r\n", read_end="\r\n")

    def identify(self) -> str:
        # Its only identity is a label that the owner chooses.
        self.mass_g()
        return f"{self.MODEL} (answers SI)"

    def mass_g(self) -> float | None:
        shown_g, stable = self.link.ask("SI", self._weight)
        return self.corrected(shown_g) if stable and shown_g is not None else None

    def tare(self) -> None:
        """Tare the balance, and check that it shows zero, because it never answers this command."""

        def exchange() -> None:
            self.link.write("T")
            self.link.write("SI")
            shown_g, _ = self._weight(self.link.read())
            if shown_g is None or abs(shown_g) > TARED_G:
                raise ValueError("it does not show zero after taring")

        self.link.retrying("T", exchange)

    def _weight(self, reply: str) -> tuple[float | None, bool]:
        """Parse a reply into the mass in grams, or None if there is none, and whether it is stable."""
        if reply.strip() in ("SI+", "SI-"):
            raise InstrumentError(f"The {self.role} is over- or underloaded. See what is on its pan.")
        if reply.strip() == "SI":
            return None, False
        if not (fields := re.fullmatch(r"(SD?) +(\S+) +g *", reply)):
            raise ValueError(f"{reply!r} is not a weight in grams")
        return number(fields[2]), fields[1] == "S"


DRIVERS = (MettlerAT,)
