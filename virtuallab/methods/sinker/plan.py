"""The keys of a plan for the single-sinker densimeter."""

from typing import ClassVar

from pydantic import Field

from virtuallab.engine.plan import Plan
from virtuallab.subsystems.temperature.thermostat import TemperatureStability


class SinkerStability(TemperatureStability):
    """The keys of ``[stability]``: when the gas is in equilibrium, and how the balance is read."""

    temperature_band_K: float = Field(default=0.004, gt=0)
    pressure_band: float = Field(default=5e-5, gt=0)
    """The fraction within which the pressure must stay for `pressure_span_s`.

    The pressure shows the gas's own temperature sooner than the thermometer in the wall does.
    """
    pressure_span_s: float = Field(default=240.0, ge=0, le=14400)
    balance_s: float = Field(default=25.0, ge=0, le=600)
    """The wait after each change of the balance's load."""
    readings: int = Field(default=5, ge=2, le=100)
    """The number of stable readings at each load."""


class SinkerPlan(Plan):
    """A plan for the single-sinker densimeter. Its closing check uses nitrogen by default."""

    GASEOUS: ClassVar[bool] = True

    mass_exchange: bool = True
    """Whether to exchange weights when weighing in a gas, which keeps the balance near one load."""
    stability: SinkerStability = Field(default_factory=SinkerStability)

    @property
    def checked_with(self) -> str:
        return self.check_fluid or "nitrogen"
