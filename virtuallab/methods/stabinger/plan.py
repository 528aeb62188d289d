"""The keys of a Stabinger plan."""

from pydantic import Field

from virtuallab.engine.levels import Levels
from virtuallab.engine.plan import Plan
from virtuallab.subsystems.temperature.thermostat import TemperatureStability


class Stability(TemperatureStability):
    temperature_span_s: float = Field(default=60.0, ge=0, le=14400)


class StabingerPlan(Plan):
    pressures_MPa: Levels = Field(default=[0.1])
    readings: int = Field(default=5, ge=2, le=100)
    """Of an instrument on a cable. The operator is asked for one."""
    agreement: float = Field(default=0.005, gt=0, lt=1)
    """How far each may lie from their mean, as a share of it."""
    stability: Stability = Field(default_factory=Stability)
