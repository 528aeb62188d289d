"""The bath's channels and controls, and the wait for a stable temperature."""

from pydantic import Field

from virtuallab.base.errors import RunError
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Limits
from virtuallab.engine.conditions import Near, Quiet, Settled
from virtuallab.engine.lab import Control, Effect, Lab
from virtuallab.engine.panel import Channel
from virtuallab.engine.readings import Readings
from virtuallab.instruments.roles import Bath
from virtuallab.subsystems.temperature.heating import Heating

TEMPERATURE = Channel(
    "T_K",
    translatable("Temperature"),
    "K",
    3,
    "thermometer",
    lambda probe: probe.temperature_K(),
    charted=True,
    odd=0.1,
    setpoint="bath_K",
)
BATH = Channel(
    "bath_K",
    translatable("Bath"),
    "K",
    2,
    "bath",
    lambda bath: bath.temperature_K(),
    every_s=10,
    odd=1.0,
    setpoint="bath_K",
)
AT_REST_S, TRIM_AFTER_S = 2400.0, 600.0
"""How long a temperature may rest off its target before the run fails, and before the bath is trimmed."""
SHORTER_SETTLING = {"stability.temperature_span_s": 150.0}
"""A change to a plan that saves time, for `Method.shortcuts`."""


class TemperatureStability(Settings):
    """The keys of a plan's ``[stability]`` table that say when the temperature is stable."""

    temperature_tolerance_K: float = Field(default=0.1, gt=0)
    """How far from its setpoint the temperature may settle."""
    temperature_band_K: float = Field(default=0.01, gt=0)
    """How far a stable temperature may move."""
    temperature_span_s: float = Field(default=300.0, ge=0, le=14400)
    """The temperature is stable once it has stayed within the band for this long."""


def _bath(lab: Lab) -> Bath:
    return lab.instrument("bath", Bath)


def bath_controls(limits: Limits, default_K: float) -> list[Control]:
    """Return two controls: the bath's setpoint and its switch."""
    return [
        Control(
            "bath_K",
            translatable("Bath setpoint"),
            lambda lab, T_K: lab.part(Heating).aim(T_K),
            "K",
            limits.T_min_K,
            limits.T_max_K,
            2,
            default_K,
        ),
        Control("bath_on", translatable("Bath"), _switch_bath, effect=Effect.HEATS),
    ]


def _switch_bath(lab: Lab, on: float) -> None:
    if on:
        lab.part(Heating).resume()
    _bath(lab).set_running(bool(on))


def switch_bath_off(lab: Lab) -> None:
    """Switch the bath off. This only sends a command, so it can be part of a safe state."""
    _bath(lab).set_running(False)
    lab.settings["bath_on"] = 0.0


BATH_OFF = (translatable("switch the bath off"), switch_bath_off)


def start_bath(lab: Lab, T_K: float) -> None:
    """Set the bath's setpoint and switch it on, without waiting."""
    lab.set("bath_K", T_K)
    if not lab.settings.get("bath_on"):
        lab.set("bath_on", 1)


class TemperatureReached(Near):
    """The condition that the thermometer is within a tolerance of a target temperature.

    If the temperature rests somewhere else for `TRIM_AFTER_S`, the bath is trimmed where that is allowed. If
    it rests there for `AT_REST_S`, RunError is raised.
    """

    def __init__(self, T_K: float, tolerance_K: float) -> None:
        super().__init__("T_K", T_K, tolerance_K)
        self._resting = Settled("T_K", tolerance_K / 5, AT_REST_S)
        self._pausing = Settled("T_K", tolerance_K / 5, TRIM_AFTER_S)

    def met(self, lab: Readings) -> bool:
        at_rest, pausing = self._resting.met(lab), self._pausing.met(lab)
        if super().met(lab):
            return True
        if pausing and isinstance(lab, Lab) and lab.part(Heating).trim(self._target - lab.latest["T_K"]):
            self._pausing = Settled("T_K", self._tolerance / 5, TRIM_AFTER_S)
            return False
        if at_rest:
            raise RunError(
                translatable(
                    "{reason}, and has stopped moving. The bath reads {bath:.2f} K. Check thermometer and "
                    "bath against each other, or widen stability.temperature_tolerance_K.",
                    reason=self.describe(lab),
                    bath=lab.latest["bath_K"],
                )
            )
        return False


def temperature_conditions(T_K: float, stability: TemperatureStability) -> tuple[Near, Settled]:
    """Return the two conditions of a stable temperature: it is near `T_K`, and it has settled."""
    return (
        TemperatureReached(T_K, stability.temperature_tolerance_K),
        Settled("T_K", stability.temperature_band_K, stability.temperature_span_s),
    )


def reach_temperature(lab: Lab, T_K: float, timeout_s: float = 6 * 3600.0) -> None:
    """Set the bath to `T_K`, and wait until the thermometer is stable there."""
    start_bath(lab, T_K)
    lab.wait_until(*temperature_conditions(T_K, lab.plan.stability), timeout_s=timeout_s, quiet=Quiet())


def bath_time_s(from_K: float, to_K: float, stability: TemperatureStability) -> float:
    """Return a rough estimate of the time to reach a stable temperature, for the progress bar."""
    return 35 * abs(to_K - from_K) + 1300 + stability.temperature_span_s
