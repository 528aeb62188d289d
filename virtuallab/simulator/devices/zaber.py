"""A simulated Zaber ASCII stepper that turns a screw piston."""

import re

from physics.constants import CM3
from physics.parts.piston import ScrewPiston
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

_REQUEST = re.compile(r"/(\d+)?(?: +(\d+))?(?: +(\d+))? *([a-z][\w .-]*)?")
SPEED_DATA_PER_MICROSTEP_S = 1.6384


class ZaberDevice(Device):
    """A Zaber stepper with the given device number. After a power cut, it must be homed before it moves."""

    DRIVER = "zaber"
    QUANTITY = "position"

    def __init__(self, clock: Clock, piston: ScrewPiston, microsteps_per_cm3: float, number: int) -> None:
        super().__init__(clock)
        self._number = number
        self.piston, self._microstep = piston, CM3 / microsteps_per_cm3
        self._top_speed, self._referenced = piston.speed, True
        self.distortion.shown(piston.position)

    def power_on(self) -> None:
        self.piston.stop()
        self._referenced = False

    def answer(self, command: str) -> str | None:
        body, colon, checksum = command.partition(":")
        if colon and checksum.upper() != f"{-sum(body[1:].encode('latin-1')) % 256:02X}":
            return None
        request = _REQUEST.fullmatch(body.rstrip())
        if not request or int(request[1] or 0) not in (0, self._number):
            return None
        _, axis, message_id, words = request.groups()
        data = self._obey((words or "").split())
        verdict = "RJ" if data.startswith("BAD") else "OK"
        echo = f" {int(message_id):02d}" if message_id else ""
        state = f"{'BUSY' if self.piston.moving else 'IDLE'} {'--' if self._referenced else 'WR'}"
        return f"@{self._number:02d} {axis or 0}{echo} {verdict} {state} {data}"

    def _obey(self, words: list[str]) -> str:
        piston = self.piston
        match words:
            case ["get", "pos"]:
                return str(round(self.distortion.shown(piston.position) / self._microstep))
            case []:
                pass
            case ["get", "resolution"]:
                return "64"
            case ["stop"]:
                piston.stop()
            case ["home"]:
                self._referenced = True
                return self._move("abs", 0)
            case ["move", "abs" | "rel" | "vel" as kind, amount]:
                return self._move(kind, int(amount)) if re.fullmatch(r"-?\d{1,10}", amount) else "BADDATA"
            case _:
                return "BADCOMMAND"
        return "0"

    def _move(self, kind: str, amount: int) -> str:
        piston, speed = self.piston, self._top_speed
        if kind == "vel":
            speed = abs(amount) / SPEED_DATA_PER_MICROSTEP_S * self._microstep
            target = piston.position if not amount else piston.stroke if amount > 0 else 0.0
        else:
            travel = amount * self._microstep
            target = (
                piston.position + travel / self.distortion.gain
                if kind == "rel"
                else self.distortion.true_value_for(travel)
            )
        slack = self._microstep / 2
        counted = target * self.distortion.gain + self.distortion.offset
        if not -slack <= counted <= piston.stroke + slack or speed > self._top_speed or not self._referenced:
            return "BADDATA"
        piston.speed = speed
        piston.move_to(target)
        return "0"
