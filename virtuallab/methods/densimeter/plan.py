"""The keys of a densimeter plan."""

from typing import Literal

from pydantic import Field

from virtuallab.engine.plan import Plan
from virtuallab.methods.common.circuit import Filling
from virtuallab.methods.common.tube_readings import TubeStability


class DensimeterPlan(Plan):
    method: Literal["lagourette", "two-fluid"] = "lagourette"
    second_fluid: str = "toluene"
    """The reference beside water in the two-fluid method."""
    expansivity_per_K: float = Field(default=1.5e-3, ge=0)
    compressibility_per_MPa: float = Field(default=2e-3, ge=0)
    """Upper bounds for the sample. They carry the uncertainty of T and p into that of its density."""
    stability: TubeStability = Field(default_factory=TubeStability)
    filling: Filling = Field(default_factory=Filling)

    @property
    def two_fluid(self) -> bool:
        return self.method == "two-fluid"
