"""A simulated VICI Valco two-position valve actuator."""

from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device


class ValcoDevice(Device):
    """An actuator that turns a valve to position A or B, and tells `turn_to_B` whether it is at B."""

    DRIVER = "valco"
    QUANTITY = "switch"
    REPLY_END = "\r"

    def __init__(self, clock: Clock, turn_to_B: Callable[[bool], None]) -> None:
        super().__init__(clock)
        self._turn_to_B, self._at_B = turn_to_B, False
        self.update_outputs()

    def update_outputs(self) -> None:
        self._turn_to_B(self.distortion.shown(self._at_B) > 0.5)

    def answer(self, command: str) -> str | None:
        command = command.upper()
        moves = {"GOA": False, "CW": False, "GOB": True, "CC": True, "TO": not self._at_B}
        if command in moves:
            self._at_B = moves[command]
            self.update_outputs()
        return {"CP": f'Position is "{"AB"[self._at_B]}"', "ID": "ID = not used", "VR": "SIMULATED"}.get(
            command
        )
