"""The keys of a densimeter plan."""

from typing import Literal

from pydantic import Field

from virtuallab.engine.plan import Plan
from virtuallab.methods.common.circuit import Filling
from virtuallab.methods.common.thermostat import TemperatureStability


class Stability(TemperatureStability):
    readings: int = Field(default=10, ge=3, le=1000)
    pressure_s_MPa: float = Field(default=0.01, gt=0)
    period_s_us: float = Field(default=0.001, gt=0)
    period_drift_us: float = Field(default=0.001, gt=0)
    """Over 60 readings. The scatter of ten cannot see the last of the heat of compression."""
    soak_s: float = Field(default=120.0, ge=0, le=14400)
    """The least wait at each new pressure."""


class DensimeterPlan(Plan):
    method: Literal["lagourette", "two-fluid"] = "lagourette"
    second_fluid: str = "toluene"
    """The reference beside water in the two-fluid method."""
    expansivity_per_K: float = Field(default=1.5e-3, ge=0)
    compressibility_per_MPa: float = Field(default=2e-3, ge=0)
    """Upper bounds for the sample. They carry the uncertainty of T and p into that of its density."""
    stability: Stability = Field(default_factory=Stability)
    filling: Filling = Field(default_factory=Filling)

    @property
    def two_fluid(self) -> bool:
        return self.method == "two-fluid"
