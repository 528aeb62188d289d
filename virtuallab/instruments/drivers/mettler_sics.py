"""The driver for Mettler Toledo balances that use the MT-SICS protocol."""

import re

from virtuallab.instruments.base import matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Balance


def _grams(reply: str) -> float | None:
    """Parse the reply to ``SI``. Return None if the balance is busy or not stable."""
    if reply == "S I":
        return None
    fields = re.fullmatch(r"S ([SD]) +(\S+) g", reply)
    if not fields:
        raise ValueError(
            "it is over- or underloaded" if reply in ("S +", "S -") else f"{reply!r} is no weight in g"
        )
    return number(fields[2]) if fields[1] == "S" else None


class MettlerSics(Balance):
    """An MT-SICS balance, which must show grams. Its serial number identifies it."""

    MODEL = "Mettler Toledo balance (MT-SICS)"
    WIRE = Wire(write_end="\r\n", read_end="\r\n", gap_s=0.05, marker=("I4", '^I4 A "'))

    def identify(self) -> str:
        return f"{self.MODEL} {self.link.ask('I4', matching('^I4 A ', 'a serial number'))[5:]}"

    def mass_g(self) -> float | None:
        grams = self.link.ask("SI", _grams)
        return None if grams is None else self.corrected(grams)

    def tare(self) -> None:
        self.link.ask("T", matching("^T S ", "a tare weight"))


DRIVERS = (MettlerSics,)
