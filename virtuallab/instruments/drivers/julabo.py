"""The driver for Julabo circulators."""

from collections.abc import Callable

from physics.constants import ZERO_CELSIUS_K
from virtuallab.base.errors import InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.instruments.base import flag, matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Bath
from virtuallab.instruments.spec import SerialLine

_status: Callable[[str], str] = matching(r"^-?\d\d [A-Z]", "a Julabo status")


class Julabo(Bath):
    """A Julabo circulator, whose panel must show °C and be set to remote control.

    One that has lost power while running is given its setpoint and started again.
    """

    MODEL = "Julabo circulator"
    WIRE = Wire(
        write_end="\r",
        read_end="\r\n",
        gap_s=0.25,
        serial=SerialLine(baud_rate=4800, data_bits=7, parity="even", flow_control="rts_cts"),
        marker=("status", r"^-?\d\d [A-Z]"),
    )

    class Options(Settings):
        external_sensor: bool = True
        """True controls on the external Pt100, and False on the bath's own sensor."""
        watchdog: bool = False
        """True for a Presto with a watchdog chosen in its menu. Sending the setpoint as ``sp_06`` arms it."""

    def identify(self) -> str:
        # The version is free text, so only the status reply shows that this is a Julabo.
        self.link.ask("status", _status)
        return self.link.ask("version", matching(r"[A-Za-z]", "a version"))

    def configure(self) -> None:
        self._choose_sensor(self.Options(**self.spec.settings).external_sensor)
        if self.ceiling:
            # The limit is not read back: models store it differently, and one that refuses it is usable.
            limit = f"out_sp_03 {self.ceiling.T_K + self.JACKET_EXCESS_K - ZERO_CELSIUS_K:.2f}"
            self.link.retrying(limit, lambda: self.link.write(limit))
            self.link.ask("status", _status)
        self._restart_after_power_cut()

    def set_temperature_K(self, T_K: float) -> None:
        self._set_K = None
        self._send_setpoint(T_K)
        self._set_K = T_K

    def set_running(self, running: bool) -> None:
        self._set_running = None
        self._set("mode_05", f"{running:d}")
        self._set_running = running

    def verify(self) -> None:
        if self._set_running is not None:
            running = self.link.ask("in_mode_05", flag)
            self._require_state(self._set_running, running or self._restart_after_power_cut())
            self._require_setpoint(self.link.ask("in_sp_00", number) + ZERO_CELSIUS_K)

    def temperature_K(self) -> float:
        return self.corrected(self.link.ask("in_pv_00", number) + ZERO_CELSIUS_K)

    def _choose_sensor(self, external: bool) -> None:
        """Select the control sensor. A CORIO or an FL has only its own, and does not know the command."""

        def refused() -> bool:
            self.link.write(f"out_mode_04 {external:d}")
            self.link.write("status")
            return _status(self.link.read()).startswith("-08")

        if not all(self.link.retrying("out_mode_04", refused) for _ in range(3)):
            self._set("mode_04", f"{external:d}")
        elif external:
            self.link.warn(
                translatable(
                    "The {role} cannot control on an external sensor, so it uses its own. "
                    "Say so with external_sensor = false.",
                    role=self.role,
                )
            )

    def _restart_after_power_cut(self) -> bool:
        """Restart the bath if it has lost power, and return whether it had.

        After a power cut the bath is stopped, has lost its setpoint, and shows no alarm. After a safety
        cut-out it still has its setpoint, and is not restarted.
        """
        if not self._set_running or (T_K := self._set_K) is None:
            return False
        if not self.link.ask("status", _status).startswith("02"):
            return False
        if abs(self.link.ask("in_sp_00", number) + ZERO_CELSIUS_K - T_K) < 0.06:
            return False
        self._send_setpoint(T_K)
        self._set("mode_05", "1")
        self.link.warn(
            translatable("The {role} has lost power. It has been set and started again.", role=self.role)
        )
        return True

    def _send_setpoint(self, T_K: float) -> None:
        celsius = f"{T_K - ZERO_CELSIUS_K:.2f}"
        self._set("sp_00", celsius)
        if self.Options(**self.spec.settings).watchdog:
            self.link.retrying("out_sp_06", lambda: self.link.write(f"out_sp_06 {celsius}"))

    def _set(self, name: str, value: str) -> None:
        """Send a setting and read it back, because the bath never answers a setting."""

        def exchange() -> None:
            self.link.write(f"out_{name} {value}")
            self.link.write(f"in_{name}")
            if abs(number(self.link.read()) - float(value)) < 0.051:
                return
            self.link.write("status")
            status = _status(self.link.read())
            if status.startswith(("-08", "02", "03")):
                raise ValueError(f"the setting did not arrive ({status})")
            advice = (
                " Switch it to remote control at its panel." if status[:3] in ("-09", "00 ", "01 ") else ""
            )
            raise InstrumentError(f"The {self.role} refused out_{name} {value}: {status}.{advice}")

        self.link.retrying(f"out_{name} {value}", exchange)


DRIVERS = (Julabo,)
