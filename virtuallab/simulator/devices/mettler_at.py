"""A Mettler AT261 in its fine range."""

from physics.parts.analytical_balance import AnalyticalBalance
from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device


class MettlerATDevice(Device):
    DRIVER = "mettler_at"
    QUANTITY = "gram"

    def __init__(self, clock: Clock, balance: AnalyticalBalance) -> None:
        super().__init__(clock)
        self.balance, self._tare_g = balance, 0.0

    def power_on(self) -> None:
        self._tare_g = self.balance.read_g()

    def answer(self, command: str) -> str | None:
        if command == "T":
            self._tare_g = self.scale.shown(self.balance.read_g())
            return None
        if command not in ("S", "SI"):
            return "ES"
        if command == "S" and not self.balance.stable:
            return "SI"
        if (load_g := self.scale.shown(self.balance.read_g())) > self.balance.design.capacity_g:
            return "SI+"
        return f"{'S ' if self.balance.stable else 'SD'} {load_g - self._tare_g:10.5f} g"
