"""The keys of a densimeter plan."""

from typing import Literal

from pydantic import Field

from virtuallab.engine.plan import Plan
from virtuallab.subsystems.pressure.circuit import Filling
from virtuallab.subsystems.tube.tube_readings import TubeStability


class DensimeterPlan(Plan):
    method: Literal["lagourette", "two-fluid"] = "lagourette"
    reference_fluid: str = "water"
    second_fluid: str = "toluene"
    """The reference beside it in the two-fluid method."""
    expansivity_per_K: float | None = Field(default=None, ge=0)
    compressibility_per_MPa: float | None = Field(default=None, ge=0)
    """Upper bounds for the sample. They count where they exceed the slopes that are found."""
    stability: TubeStability = Field(default_factory=TubeStability)
    filling: Filling = Field(default_factory=Filling)

    @property
    def two_fluid(self) -> bool:
        return self.method == "two-fluid"

    @property
    def references(self) -> list[str]:
        return [self.reference_fluid, *[self.second_fluid] * self.two_fluid]
