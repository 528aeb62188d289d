"""The driver for Lauda thermostats."""

import re

from physics.constants import ZERO_CELSIUS_K
from virtuallab.base.errors import InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.instruments.base import flag, matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Bath
from virtuallab.instruments.spec import WatchdogTime

REFUSALS = {2: "bad entry", 3: "unknown command", 5: "bad number", 6: "value refused", 8: "not fitted"}
_FAULT_DIGITS = r"^[01]{6,7}$"


def _refusal(reply: str) -> int:
    """Return the error number in the reply to a setting, or 0 if the setting was accepted."""
    if not (found := re.fullmatch(r"OK|ERR[_ ](\d+)", reply.strip())):
        raise ValueError(f"expected OK or ERR, got {reply!r}")
    return int(found[1] or 0)


class Lauda(Bath):
    """A Lauda thermostat. The bath's watchdog, if it is used, is armed only while the bath runs."""

    MODEL = "Lauda thermostat"
    WIRE = Wire(write_end="\r\n", read_end="\r\n", marker=("STAT", _FAULT_DIGITS))

    class Options(Settings):
        watchdog_s: WatchdogTime = 60
        """The bath stops after this time without a message. 0 means no watchdog."""

    _armed = False

    def identify(self) -> str:
        # The type is free text, so only the row of fault digits shows that this is a Lauda.
        self.link.ask("STAT", matching(_FAULT_DIGITS, "a Lauda's fault digits"))
        return f"Lauda {self.link.ask('TYPE', matching(r'^(?!ERR|OK).*[A-Za-z]', 'a type')).strip()}"

    def configure(self) -> None:
        if self.ceiling:
            highest_C = self.ceiling.T_K + self.JACKET_EXCESS_K - ZERO_CELSIUS_K
            # A model that cannot get so hot refuses the limit, and does not need it.
            self._error_code(f"OUT_SP_04_{highest_C:.0f}")

    def set_temperature_K(self, T_K: float) -> None:
        self._set_K = None
        self._set(f"OUT_SP_00_{T_K - ZERO_CELSIUS_K:.2f}")
        self._set_K = T_K

    def set_running(self, running: bool) -> None:
        self._set_running = None
        if running:
            self._arm_watchdog()
        self._set("START" if running else "STOP")
        self._set_running = running
        if self._armed and not running:
            # Left armed, it would raise its alarm a minute after every run.
            self._set("OUT_SP_08_0")
            self._armed = False

    def temperature_K(self) -> float:
        return self.corrected(self.link.ask("IN_PV_00", number) + ZERO_CELSIUS_K)

    def verify(self) -> None:
        if self._set_running and self.link.ask("STATUS", number):
            digits = self.link.ask("STAT", matching(_FAULT_DIGITS, "fault digits"))
            raise self.lost(translatable("reports the fault {code}", code=digits))
        if self._set_running is not None:
            self._require_state(self._set_running, not self.link.ask("IN_MODE_02", flag))
            self._require_setpoint(self.link.ask("IN_SP_00", number) + ZERO_CELSIUS_K)

    def _arm_watchdog(self) -> None:
        if self.ceiling and (seconds := self.Options(**self.spec.settings).watchdog_s):
            self._armed = not self._error_code(f"OUT_SP_08_{seconds}")
            self._note_watchdog(seconds if self._armed else None)

    def _set(self, command: str) -> None:
        if code := self._error_code(command):
            raise InstrumentError(
                f"The {self.role} refused {command}: ERR_{code}, {REFUSALS.get(code, 'see its manual')}."
            )

    def _error_code(self, command: str) -> int:
        """Send a setting, and return 0 if it is accepted, or the error number after three refusals.

        One refusal is not enough, because a command that was damaged on its way is refused too.
        """
        code = 0
        for _ in range(3):
            if not (code := self.link.ask(command, _refusal)):
                break
        return code


DRIVERS = (Lauda,)
