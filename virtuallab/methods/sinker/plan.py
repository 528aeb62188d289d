"""The keys of a single-sinker plan."""

from typing import Literal

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.engine.plan import Plan
from virtuallab.methods.common.thermostat import TemperatureStability


class Stability(TemperatureStability):
    temperature_band_K: float = Field(default=0.004, gt=0)
    pressure_band: float = Field(default=5e-5, gt=0)
    """A share of the pressure, which shows the gas's own temperature sooner than the wall does."""
    pressure_span_s: float = Field(default=240.0, ge=0, le=14400)
    balance_s: float = Field(default=25.0, ge=0, le=600)
    readings: int = Field(default=5, ge=2, le=100)


class Mixture(Settings):
    components: list[str] = Field(min_length=2, max_length=2)
    x: float = Field(gt=0, lt=1)
    """The mole fraction of the first."""
    model: Literal["pcsaft", "reference"] = "reference"
    k_ij: float = Field(default=0.0, ge=-0.5, le=0.5)


class SinkerPlan(Plan):
    mixture: Mixture | None = None
    mass_exchange: bool = True
    stability: Stability = Field(default_factory=Stability)
