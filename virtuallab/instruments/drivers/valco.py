"""The driver for the VICI Valco two-position valve actuator."""

import re

from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Switch

TURNING_S = 0.15


def _position(reply: str) -> str:
    fields = re.fullmatch(r'Position is "([AB])"|\d?CP([AB])', reply.strip())
    if not fields:
        raise ValueError(f"{reply!r} is not a position")
    return fields[1] or fields[2]


class Valco(Switch):
    """A two-position valve, for which "on" is position B (inject) and "off" is position A.

    The driver sends it to a position and never toggles it, so a repeated command does no harm.
    """

    MODEL = "VICI two-position actuator"
    WIRE = Wire(write_end="\r", read_end="\r")

    def identify(self) -> str:
        # The firmware query answers with an unknown number of lines.
        self.link.ask("CP", _position)
        return f"{self.MODEL} (answers CP)"

    def set_on(self, on: bool) -> None:
        position = "B" if on else "A"

        def exchange() -> None:
            self.link.write(f"GO{position}")
            self.link.clock.sleep(TURNING_S)
            self.link.write("CP")
            if _position(self.link.read()) != position:
                raise ValueError("the valve did not turn")

        self.link.retrying(f"GO{position}", exchange)


DRIVERS = (Valco,)
