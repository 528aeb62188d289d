"""The PID controller that holds the calorimeter's cell at the outlet temperature."""

import math

from virtuallab.engine.lab import Lab
from virtuallab.instruments.roles import Generator
from virtuallab.methods.calorimeter.constants import CalorimeterConstants

LEAST_DUTY, MOST_DUTY = 0.001, 0.999


class CellControl:
    """Reads the thermistor after each poll, and sets the duty cycle of the control heater.

    It publishes the heater's power, duty·V²/R, as ``heater_mW``, and the cell's distance from its target as
    ``cell_mK``. `saturated_since_s` is the time at which the duty reached an end of its range, or None.
    """

    def __init__(self, lab: Lab) -> None:
        self._lab, self._heater = lab, lab.instrument("heater", Generator)
        self._constants = constants = CalorimeterConstants.of(lab.bench)
        self._full_power_mW = 1000 * constants.heater_V**2 / constants.heater_ohm
        self.gains: dict[str, float] = lab.plan.pid.model_dump()
        self.saturated_since_s: float | None = None
        self._target_ohm = self._K_per_log_ohm = self._integral = self._last_error_K = self._last_s = 0.0

    @property
    def active(self) -> bool:
        """Whether the controller is on."""
        return self._regulate in self._lab.controllers

    def engage(self, target_ohm: float, T_K: float) -> None:
        """Switch the heater on, and hold the thermistor at `target_ohm`, its resistance at `T_K`."""
        self._target_ohm, self._K_per_log_ohm = target_ohm, T_K**2 / self._constants.thermistor_beta_K
        if not self.active:
            self._heater.set_load_ohm(self._constants.heater_ohm)
            self._heater.set_pulses(self._constants.heater_Hz, self._constants.heater_V)
            self._heater.set_duty(LEAST_DUTY)
            self._heater.set_output(True)
            self._integral, self._last_s, self._last_error_K = 0.5, self._lab.now(), self._error_K()
            self.saturated_since_s = None
            self._lab.controllers.append(self._regulate)

    def release(self) -> None:
        """Switch the controller and the heater off."""
        if self.active:
            self._lab.controllers.remove(self._regulate)
        self._lab.settings["cell_control"] = 0.0
        self._heater.set_output(False)

    def _error_K(self) -> float:
        """Return how much too cold the cell is: (T²/β)·ln(R/R_target)."""
        return self._K_per_log_ohm * math.log(
            max(self._lab.latest["thermistor_ohm"], 1e-9) / self._target_ohm
        )

    def _regulate(self) -> None:
        lab, gains, error = self._lab, self.gains, self._error_K()
        if "thermistor_ohm" in lab.late:
            return
        dt = max(lab.now() - self._last_s, 1e-3)
        wanted = self._integral + gains["kp"] * error + gains["kd"] * (error - self._last_error_K) / dt
        duty = round(min(max(wanted, LEAST_DUTY), MOST_DUTY), 5)
        if LEAST_DUTY < wanted < MOST_DUTY:
            # The integral is held while the heater is saturated, so that it does not wind up.
            self._integral = min(max(self._integral + gains["ki"] * error * dt, 0.0), 1.0)
            self.saturated_since_s = None
        elif self.saturated_since_s is None:
            self.saturated_since_s = lab.now()
        self._last_error_K, self._last_s = error, lab.now()
        self._heater.set_duty(duty)
        lab.publish("heater_mW", duty * self._full_power_mW)
        lab.publish("cell_mK", -1000 * error)
