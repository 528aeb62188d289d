"""The keys of a viscometer plan."""

from collections.abc import Callable
from typing import ClassVar, Self

from pydantic import Field, model_validator

from virtuallab.engine.plan import Plan, Positive, SampleData, State
from virtuallab.methods.common.circuit import Filling
from virtuallab.methods.common.thermostat import TemperatureStability
from virtuallab.methods.viscometer import density
from virtuallab.settings_files import Settings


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
    longest_s: float = Field(default=150.0, ge=5, le=1000)
    """The longest fall time to wait for."""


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


class ViscometerPlan(Plan):
    FILE_KEYS: ClassVar[tuple[str, ...]] = (*Plan.FILE_KEYS, "density_run", "density_table")

    density_run: str | None = None
    density_table: str | None = None
    density_equation: str | None = None
    density_u_kg_m3: float | None = Field(default=None, ge=0)
    density_data: density.Density | None = None
    """What those keys led to, which makes a stored plan self-contained."""
    viscosity_per_K: float = Field(default=0.04, ge=0)
    viscosity_per_MPa: float = Field(default=0.015, ge=0)
    """Upper bounds of the sample's relative slopes, which carry the uncertainty of T and p."""
    line: Line = Field(default_factory=Line)
    falls: Falls = Field(default_factory=Falls)
    stability: Stability = Field(default_factory=Stability)
    filling: TubeFilling = Field(default_factory=TubeFilling)

    @model_validator(mode="after")
    def _has_one_density(self) -> Self:
        if [self.density_run, self.density_table, self.density_equation].count(None) < 2:
            raise ValueError("give only one of density_run, density_table and density_equation.")
        return self

    def with_files_read(self, read: Callable[[str, str | None], SampleData | None]) -> Self:
        plan = super().with_files_read(read)
        return plan.model_copy(update={"density_data": plan.sample_density()})

    def sample_density(self) -> density.Density:
        if self.density_data is not None:
            found = self.density_data
        elif self.density_run is not None:
            found = density.from_run(self.density_run, self.sample)
        elif self.density_table is not None:
            found = density.from_table(self.density_table, self.sample)
        elif self.density_equation is not None:
            found = density.from_equation(self.density_equation)
        else:
            found = density.from_sample(self.sample, self.sample_data)
        if self.density_u_kg_m3 is None:
            return found
        return found.model_copy(update={"u_kg_m3": self.density_u_kg_m3})
