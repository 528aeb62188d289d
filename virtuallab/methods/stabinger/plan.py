"""The keys of a plan for the Stabinger viscometer."""

from pydantic import Field

from virtuallab.engine.levels import Levels
from virtuallab.engine.plan import Plan
from virtuallab.subsystems.temperature.thermostat import TemperatureStability


class StabingerStability(TemperatureStability):
    """The keys of ``[stability]``, with a short wait that suits the small cell."""

    temperature_span_s: float = Field(default=60.0, ge=0, le=14400)


class StabingerPlan(Plan):
    """A plan for the Stabinger viscometer, which works only at atmospheric pressure."""

    pressures_MPa: Levels = Field(default=[0.1])
    readings: int = Field(default=5, ge=2, le=100)
    """The number of readings in a point. An operator who types them is asked for only one."""
    agreement: float = Field(default=0.005, gt=0, lt=1)
    """The fraction by which each viscosity reading may differ from their mean."""
    stability: StabingerStability = Field(default_factory=StabingerStability)
