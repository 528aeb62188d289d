"""The driver for a screw piston that is turned by a stepper motor with the Zaber ASCII protocol."""

import re

from pydantic import Field

from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.link import MOST_STALE_REPLIES, Connections, Wire
from virtuallab.instruments.roles import Piston
from virtuallab.instruments.spec import InstrumentSpec, SerialLine

_REPLY = re.compile(r"@(\d\d) \d (OK|RJ) (BUSY|IDLE) (\S\S) (-?\w{1,24})(:[0-9A-F]{2})?")


class Zaber(Piston):
    """A piston on a Zaber stepper, with position 0 at the rear end stop.

    The driver never homes the stepper, because that could move a piston that is under pressure.
    """

    MODEL = "Zaber ASCII stepper"
    WIRE = Wire(write_end="\r\n", read_end="\r\n", serial=SerialLine(baud_rate=115200))

    class Options(Settings):
        device: int = Field(default=1, ge=1, le=99)
        axis: int = Field(default=1, ge=1, le=9)
        stroke_cm3: float = Field(default=10.0, gt=0)
        microsteps_per_cm3: float = Field(default=100_000.0, gt=0)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._options = self.Options(**spec.settings)
        self.stroke_cm3 = self._options.stroke_cm3
        # Replies do not name their command, but they repeat its message ID. So the marker uses ID 99.
        self.link.marker = (f"/{self._options.device} {self._options.axis} 99", r"^@\d\d \d 99 ")

    def identify(self) -> str:
        return f"{self.MODEL}, {self._ask('get resolution')[1]} microsteps a step"

    def move_to_cm3(self, position_cm3: float) -> None:
        if not 0 <= position_cm3 <= self.stroke_cm3:
            raise InputError(
                f"The piston travels from 0 to {self.stroke_cm3:g} cm³, not to {position_cm3:g}."
            )
        self._ask(f"move abs {round(position_cm3 * self._options.microsteps_per_cm3)}")

    def position_cm3(self) -> float:
        return self._ask("get pos")[1] / self._options.microsteps_per_cm3

    def moving(self) -> bool:
        return self._ask("")[0]

    def stop(self) -> None:
        self._ask("stop")

    def _ask(self, command: str) -> tuple[bool, int]:
        """Send a command, and return whether the axis is moving and the number in the reply."""
        body = f"{self._options.device} {self._options.axis} {command}".rstrip()
        frame = f"/{body}:{-sum(body.encode()) % 256:02X}"
        refusals: list[str] = []

        def exchange() -> tuple[bool, int]:
            self.link.write(frame)
            for _ in range(MOST_STALE_REPLIES):
                # Alerts and information lines can come at any time.
                if not (line := self.link.read()).startswith(("!", "#")):
                    break
            reply = _REPLY.fullmatch(line)
            if not reply or int(reply[1]) != self._options.device:
                raise ValueError(f"{line!r} is not a reply from this stepper")
            if reply[6] and int(reply[6][1:], 16) != -sum(line[1:-3].encode()) % 256:
                raise ValueError(f"{line!r} fails its checksum")
            if reply[5] == "BADCOMMAND" or (reply[2] == "RJ" and len(refusals) < 2):
                refusals.append(line)
                raise ValueError("the command may have been damaged on its way")
            if reply[2] == "RJ":
                advice = " It has no reference position: home it, unpressurised." if reply[4] == "WR" else ""
                raise InstrumentError(f"The {self.role} refused {command!r}: {reply[5]}.{advice}")
            if reply[4].startswith("F") and command != "stop":
                raise InstrumentError(f"The {self.role} reports the fault {reply[4]}: it may have stalled.")
            return reply[3] == "BUSY", int(reply[5])

        return self.link.retrying(frame, exchange)


DRIVERS = (Zaber,)
