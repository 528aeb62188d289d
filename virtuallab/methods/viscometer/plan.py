"""The keys of a viscometer plan."""

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.engine.levels import Positive
from virtuallab.engine.plan import State
from virtuallab.subsystems.pressure.circuit import Filling
from virtuallab.subsystems.sample_preparation.sample_density import PlanWithDensity
from virtuallab.subsystems.temperature.thermostat import TemperatureStability


class Stability(TemperatureStability):
    temperature_band_K: float = Field(default=0.02, gt=0)
    soak_s: float = Field(default=180.0, ge=0, le=14400)
    """The wait at each new pressure."""


class TubeFilling(Filling):
    vacuum_Pa: float = Field(default=5.0, ge=2.1)
    piston_share: float = Field(default=0.35, ge=0, le=1)


class Falls(Settings):
    count: int = Field(default=5, ge=2, le=50)
    agreement: float = Field(default=0.01, gt=0, lt=1)
    """How far each may lie from their mean, as a share of it."""
    extra: int = Field(default=10, ge=0, le=100)
    """How many more to try while the last `count` disagree."""
    longest_s: float | None = Field(default=None, ge=5, le=10_000)
    """The longest fall time to wait for. Left out, it suits the liquid."""


class Line(Settings):
    """Each of the liquids is timed at each of the states."""

    liquids: list[str] = Field(default=["water", "n-dodecane"], min_length=1)
    temperatures_K: list[Positive] = Field(default=[293.15, 393.15], min_length=1)
    pressures_MPa: list[Positive] = Field(default=[1, 60, 120], min_length=1)

    def grid(self) -> list[list[State]]:
        pressures = dict.fromkeys(map(float, self.pressures_MPa))
        return [[State(float(T), p) for p in pressures] for T in dict.fromkeys(self.temperatures_K)]

    def states(self) -> list[State]:
        return [state for isotherm in self.grid() for state in isotherm]


class ViscometerPlan(PlanWithDensity):
    viscosity_per_K: float | None = Field(default=None, ge=0)
    viscosity_per_MPa: float | None = Field(default=None, ge=0)
    """Upper bounds of the sample's relative slopes. They count where they exceed those found."""
    line: Line = Field(default_factory=Line)
    falls: Falls = Field(default_factory=Falls)
    stability: Stability = Field(default_factory=Stability)
    filling: TubeFilling = Field(default_factory=TubeFilling)

    @property
    def references(self) -> list[str]:
        return list(dict.fromkeys(self.line.liquids))
