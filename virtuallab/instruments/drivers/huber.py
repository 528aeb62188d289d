"""The driver for Huber thermostats, which use PB commands."""

import re

from physics.constants import ZERO_CELSIUS_K
from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Bath
from virtuallab.instruments.spec import WatchdogTime

SETPOINT, INTERNAL, STATUS, SENSOR, RUNNING = 0x00, 0x01, 0x0A, 0x13, 0x14
SERIAL_LOW, SERIAL_HIGH, HIGHEST_SETPOINT, WATCHDOG = 0x1B, 0x1C, 0x31, 0x40
NOT_AVAILABLE, NO_TEMPERATURE, ERROR_BIT = 0x7FFF, -15100, 1 << 8


def _hundredths(T_K: float) -> int:
    """Convert a temperature to hundredths of a degree Celsius, the unit of PB commands."""
    return round(100 * (T_K - ZERO_CELSIUS_K))


class Huber(Bath):
    """A Huber thermostat. Each reply holds the value now in force, which confirms a setting."""

    MODEL = "Huber thermostat"
    WIRE = Wire(write_end="\r\n", read_end="\r\n", marker=("{M1B****", r"^\{S1B"))

    class Options(Settings):
        external_sensor: bool | None = None
        """True controls on the process probe, a paid option. If left out, the panel's choice is kept."""
        watchdog_s: WatchdogTime = 60
        """The bath stops with a fault unless its watchdog is reset within this time. 0 means no watchdog."""

    _armed_s = 0

    def identify(self) -> str:
        low, high = (self._ask(address) & 0xFFFF for address in (SERIAL_LOW, SERIAL_HIGH))
        return f"{self.MODEL} {high << 16 | low}"

    def configure(self) -> None:
        if (external := self.Options(**self.spec.settings).external_sensor) is not None:
            self._set(SENSOR, external, "its control sensor")
        if self.ceiling:
            # A model that cannot get so hot keeps a lower limit.
            highest = _hundredths(self.ceiling.T_K + self.JACKET_EXCESS_K)
            self._ask(HIGHEST_SETPOINT, min(highest, NOT_AVAILABLE - 1))

    def set_temperature_K(self, T_K: float) -> None:
        if not NO_TEMPERATURE < _hundredths(T_K) < NOT_AVAILABLE:
            raise InputError(f"The {self.role} cannot be set to {T_K:g} K.")
        self._set_K = None
        self._set(SETPOINT, _hundredths(T_K), "its setpoint, in 0.01 °C,")
        self._set_K = T_K

    def set_running(self, running: bool) -> None:
        self._set_running = None
        if running and self.ceiling and (seconds := self.Options(**self.spec.settings).watchdog_s):
            self._armed_s = seconds if self._ask(WATCHDOG, seconds) == seconds else 0
            self._note_watchdog(self._armed_s)
        self._set(RUNNING, running, "its temperature control")
        self._set_running = running
        if self._armed_s and not running:
            self._set(WATCHDOG, 0, "its watchdog")
            self._armed_s = 0

    def temperature_K(self) -> float:
        if self._armed_s:
            self._ask(WATCHDOG, self._armed_s)  # Only this command resets the watchdog.
        if (hundredths := self._ask(INTERNAL)) in (NOT_AVAILABLE, NO_TEMPERATURE):
            raise InstrumentError(f"The {self.role} has no valid temperature. Check its sensor.")
        return self.corrected(hundredths / 100 + ZERO_CELSIUS_K)

    def verify(self) -> None:
        if self._set_running and (status := self._ask(STATUS)) != NOT_AVAILABLE and status & ERROR_BIT:
            raise self.lost(translatable("reports the fault {code}", code=f"{status & 0xFFFF:04X}"))
        if self._set_running is not None:
            self._require_state(self._set_running, bool(self._ask(RUNNING)))
            self._require_setpoint(self._ask(SETPOINT) / 100 + ZERO_CELSIUS_K)

    def _set(self, address: int, value: int, what: str) -> None:
        """Write a value. Raise `InstrumentError` if the bath does not hold it after a second attempt."""
        if self._ask(address, value) != value and (held := self._ask(address, value)) != value:
            found = "is not available" if held == NOT_AVAILABLE else f"stays at {held}"
            raise InstrumentError(f"The {self.role} refused {value:d}: {what} {found}.")

    def _ask(self, address: int, value: int | None = None) -> int:
        """Return the value at a PB address, after writing `value` there if one is given."""

        def parse(reply: str) -> int:
            if not re.fullmatch(rf"\{{S{address:02X}[0-9A-F]{{4}}", reply):
                raise ValueError(f"{reply!r} is not the value at address {address:02X}")
            return int.from_bytes(bytes.fromhex(reply[4:]), signed=True)

        return self.link.ask(f"{{M{address:02X}{'****' if value is None else f'{value & 0xFFFF:04X}'}", parse)


DRIVERS = (Huber,)
