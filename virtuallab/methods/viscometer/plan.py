"""The keys of a plan for the falling-body viscometer."""

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.engine.levels import Positive
from virtuallab.engine.plan import State
from virtuallab.subsystems.pressure.circuit import Filling
from virtuallab.subsystems.sample_preparation.sample_density import PlanWithDensity
from virtuallab.subsystems.temperature.thermostat import TemperatureStability


class ViscometerStability(TemperatureStability):
    """The keys of ``[stability]``: when the temperature is stable, and how long to wait at a pressure."""

    temperature_band_K: float = Field(default=0.02, gt=0)
    soak_s: float = Field(default=180.0, ge=0, le=14400)
    """The wait at each new pressure, for the heat of compression to die away."""


class TubeFilling(Filling):
    """The keys of ``[filling]``, with the defaults that suit the viscometer's large cell."""

    vacuum_Pa: float = Field(default=5.0, ge=2.1)
    piston_share: float = Field(default=0.35, ge=0, le=1)


class Falls(Settings):
    """The keys of ``[falls]``: how many falls make a point, and how well they must agree."""

    count: int = Field(default=5, ge=2, le=50)
    agreement: float = Field(default=0.01, gt=0, lt=1)
    """The fraction by which each of the last `count` fall times may differ from their mean."""
    extra: int = Field(default=10, ge=0, le=100)
    """The largest number of further falls while the last `count` disagree."""
    longest_s: float | None = Field(default=None, ge=5, le=10_000)
    """The longest fall time to wait for. By default it is chosen to suit the liquid."""


class CalibrationLineSettings(Settings):
    """The keys of ``[line]``, for the calibration line. Each liquid is timed at every state."""

    liquids: list[str] = Field(default=["water", "n-dodecane"], min_length=1)
    temperatures_K: list[Positive] = Field(default=[293.15, 393.15], min_length=1)
    pressures_MPa: list[Positive] = Field(default=[1, 60, 120], min_length=1)

    def grid(self) -> list[list[State]]:
        """Return the calibration's states, as one list for each isotherm."""
        pressures = dict.fromkeys(map(float, self.pressures_MPa))
        return [[State(float(T), p) for p in pressures] for T in dict.fromkeys(self.temperatures_K)]

    def states(self) -> list[State]:
        """Return the calibration's states as one list."""
        return [state for isotherm in self.grid() for state in isotherm]


class ViscometerPlan(PlanWithDensity):
    """A plan for the falling-body viscometer."""

    viscosity_per_K: float | None = Field(default=None, ge=0)
    viscosity_per_MPa: float | None = Field(default=None, ge=0)
    """These two are upper bounds on the relative slopes, used where they exceed those that are found."""
    line: CalibrationLineSettings = Field(default_factory=CalibrationLineSettings)
    falls: Falls = Field(default_factory=Falls)
    stability: ViscometerStability = Field(default_factory=ViscometerStability)
    filling: TubeFilling = Field(default_factory=TubeFilling)

    @property
    def references(self) -> list[str]:
        return list(dict.fromkeys(self.line.liquids))
