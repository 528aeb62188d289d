"""The keys of a densimeter plan."""

from typing import Literal

from pydantic import Field

from virtuallab.engine.plan import Plan
from virtuallab.subsystems.pressure.circuit import Filling
from virtuallab.subsystems.tube.tube_readings import TubeStability


class DensimeterPlan(Plan):
    """A plan for the vibrating-tube densimeter."""

    method: Literal["lagourette", "two-fluid"] = "lagourette"
    """How the tube is calibrated: with the vacuum and one liquid (Lagourette), or with two fluids."""
    reference_fluid: str = "water"
    second_fluid: str = "toluene"
    """The second reference, which only the two-fluid method uses."""
    expansivity_per_K: float | None = Field(default=None, ge=0)
    compressibility_per_MPa: float | None = Field(default=None, ge=0)
    """This and the expansivity are upper bounds, used where they exceed the slopes that are found."""
    stability: TubeStability = Field(default_factory=TubeStability)
    filling: Filling = Field(default_factory=Filling)

    @property
    def two_fluid(self) -> bool:
        """Whether the tube is calibrated with two fluids, and not with the vacuum."""
        return self.method == "two-fluid"

    @property
    def references(self) -> list[str]:
        return [self.reference_fluid, *[self.second_fluid] * self.two_fluid]
