"""Waits until a vibrating tube is steady, and takes its readings."""

from collections.abc import Mapping
from typing import Any

from pydantic import Field

from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Condition, Elapsed, Near, NotDrifting, Quiet, Steady
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import Channel
from virtuallab.records.model import Observation
from virtuallab.subsystems.pressure import circuit
from virtuallab.subsystems.pressure.pressure_control import PressureControl
from virtuallab.subsystems.temperature.thermostat import TemperatureStability

DRIFT_SPAN = 60
"""The span over which drift is judged, in seconds or in polls. The tube's rigs poll once a second."""
SETTLING = Quiet(gap_s=10.0, leisure_s=9.0, needs_all=True)
"""How seldom the instruments may be polled while the period settles."""
PERIOD = Channel(
    "period_us",
    translatable("Period"),
    "µs",
    3,
    "counter",
    lambda counter: counter.period_us(),
    charted=True,
    odd=0.05,
    low_priority=True,
)


class TubeStability(TemperatureStability):
    """The keys of a plan's ``[stability]`` table that say when a vibrating tube is steady."""

    readings: int = Field(default=10, ge=3, le=1000)
    """The number of readings in a point."""
    pressure_s_MPa: float = Field(default=0.01, gt=0)
    """The largest standard deviation of the pressure in those readings."""
    period_s_us: float = Field(default=0.001, gt=0)
    """The largest standard deviation of the period in those readings."""
    period_drift_us: float = Field(default=0.001, gt=0)
    """The largest drift in 60 s. It shows the last heat of compression, which the scatter cannot."""
    soak_s: float = Field(default=120.0, ge=0, le=14400)
    """The shortest wait at each new pressure."""


def settle(lab: Lab) -> None:
    """Wait for a stable temperature, pressure and period at the present setpoints, in manual operation."""
    circuit.settle_temperature(lab)
    control = lab.part(PressureControl)
    if control.active:
        circuit.go_to_pressure(lab, control.target_MPa)
    wait_for_period(lab, control.target_MPa if control.active else None)


def wait_for_period(lab: Lab, p_MPa: float | None) -> None:
    """Wait for the heat of compression to die away, and then until pressure and period are steady.

    If `p_MPa` is given, the pressure must also be within the regulator's dead band of it.
    """
    stability: TubeStability = lab.plan.stability
    conditions = steady_conditions(stability)
    soaked = Elapsed(lab.now() + stability.soak_s, translatable("The heat of compression is dying away"))
    nearly = NotDrifting("period_us", stability.readings, DRIFT_SPAN, 1.3 * stability.period_drift_us)
    circuit.wait_regulating(lab, soaked, nearly, timeout_s=stability.soak_s + 6 * 3600, quiet=SETTLING)
    lab.wait(stability.readings * lab.poll_s, translatable("Reading the period"))
    if p_MPa is not None:
        conditions.insert(0, Near("p_MPa", p_MPa, lab.part(PressureControl).dead_band_MPa))
    circuit.wait_regulating(lab, *conditions)


def steady_conditions(stability: TubeStability) -> list[Condition]:
    """Return the conditions of a steady tube: little scatter in pressure and period, and little drift."""
    return [
        Steady("p_MPa", stability.readings, stability.pressure_s_MPa),
        Steady("period_us", stability.readings, stability.period_s_us),
        NotDrifting("period_us", stability.readings, DRIFT_SPAN, stability.period_drift_us),
    ]


def stability_flags(lab: Lab) -> list[str]:
    """Return a flag if the readings are not stable now, for a point that is recorded in manual operation."""
    stability: TubeStability = lab.plan.stability
    temperatures = lab.recent("T_K", DRIFT_SPAN)
    # Half as strict, so that noise does not flag a point just after the criteria were met.
    relaxed = {
        name: 2 * getattr(stability, name) for name in ("pressure_s_MPa", "period_s_us", "period_drift_us")
    }
    steady = max(temperatures) - min(temperatures) <= 2 * stability.temperature_band_K and all(
        condition.met(lab) for condition in steady_conditions(stability.model_copy(update=relaxed))
    )
    return [] if steady else [translatable("Recorded before the readings were stable")]


def observe(lab: Lab, kind: str, declared: Mapping[str, Any], *flags: str) -> Observation:
    """Return an observation of this kind, made of the latest readings of temperature, pressure and period."""
    readings = {key: lab.recent(key, lab.plan.stability.readings) for key in ("T_K", "p_MPa", "period_us")}
    return Observation(kind, readings, declared, flags=flags)
