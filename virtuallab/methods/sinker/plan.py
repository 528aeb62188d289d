"""The keys of a single-sinker plan."""

from typing import ClassVar

from pydantic import Field

from virtuallab.engine.plan import Plan
from virtuallab.subsystems.temperature.thermostat import TemperatureStability


class Stability(TemperatureStability):
    temperature_band_K: float = Field(default=0.004, gt=0)
    pressure_band: float = Field(default=5e-5, gt=0)
    """A share of the pressure, which shows the gas's own temperature sooner than the wall does."""
    pressure_span_s: float = Field(default=240.0, ge=0, le=14400)
    balance_s: float = Field(default=25.0, ge=0, le=600)
    readings: int = Field(default=5, ge=2, le=100)


class SinkerPlan(Plan):
    GASEOUS: ClassVar[bool] = True

    mass_exchange: bool = True
    stability: Stability = Field(default_factory=Stability)

    @property
    def checked_with(self) -> str:
        return self.check_fluid or "nitrogen"
