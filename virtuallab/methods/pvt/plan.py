"""The keys of a plan for the PvT cell."""

from pydantic import Field

from virtuallab.subsystems.sensor_calibration import PlanWithSensors
from virtuallab.subsystems.tube.tube_readings import TubeStability


class PvtStability(TubeStability):
    """The keys of ``[stability]``: when the tube is steady, and how long a mixture is stirred."""

    pressure_s_MPa: float = Field(default=0.003, gt=0)
    period_s_us: float = Field(default=0.002, gt=0)
    period_drift_us: float = Field(default=0.002, gt=0)
    mixing_h: float = Field(default=4.0, ge=0, le=100)
    """How long a fresh mixture is stirred, under pressure, before its first point."""


class PvtPlan(PlanWithSensors):
    """A plan for the PvT cell."""

    bubble_points: bool = False
    """Whether to end each isotherm by lowering the pressure until gas appears."""
    ramp_MPa_s: float = Field(default=0.001, ge=1e-4, le=0.01)
    """The rate at which the pressure is then lowered."""
    weighings: int = Field(default=10, ge=2, le=100)
    """The number of balance readings of the cell, when empty and after each component."""
    expansivity_per_K: float | None = Field(default=None, ge=0)
    compressibility_per_MPa: float | None = Field(default=None, ge=0)
    """This and the expansivity are upper bounds, used where they exceed the slopes that are found."""
    stability: PvtStability = Field(default_factory=PvtStability)
