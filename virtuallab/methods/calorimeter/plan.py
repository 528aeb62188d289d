"""The keys of a calorimeter plan."""

from typing import Annotated

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.subsystems.sample_preparation.sample_density import PlanWithDensity
from virtuallab.subsystems.temperature.thermostat import TemperatureStability

COOLING_K = 0.5
"""The outlet is held this far below the inlet. A planned temperature lies midway between them."""


class CalorimeterStability(TemperatureStability):
    """The keys of ``[stability]``: when the temperature and a plateau of heater power are stable."""

    temperature_band_K: float = Field(default=0.002, gt=0)
    samples: int = Field(default=100, ge=10, le=1000)
    """The number of power readings in a running mean. A new mean is taken after each tenth of them."""
    means: int = Field(default=10, ge=2, le=100)
    relative_s: float = Field(default=2e-4, gt=0)
    """The last `means` means must have a relative standard deviation below this."""


class PidGains(Settings):
    """The keys of ``[pid]``: the gains from the cell's temperature error in K to the heater's duty cycle."""

    kp: float = Field(default=6.0, ge=0, le=200)
    ki: float = Field(default=0.1, ge=0, le=20)
    kd: float = Field(default=0.0, ge=0, le=200)


class ElectricalCalibration(Settings):
    """The keys of ``[electrical]``: the powers of the electrical calibration."""

    highest_mW: float = Field(default=50.0, gt=0, le=100)
    step_mW: float = Field(default=5.0, ge=1)
    ramps: int = Field(default=2, ge=1, le=10)

    def levels_mW(self) -> list[float]:
        """Return the calibration heater's powers in order. They go up and down, so that drift cancels."""
        steps = max(round(self.highest_mW / self.step_mW), 2)
        up = [self.highest_mW * n / steps for n in range(steps + 1)]
        return [0.0] + (up[1:] + up[-2::-1]) * self.ramps


class CalorimeterPlan(PlanWithDensity):
    """A plan for the flow calorimeter."""

    flows_mL_min: list[Annotated[float, Field(ge=0.1, le=10)]] = Field(
        default=[1.5, 1.625, 1.75, 1.875, 2.0], min_length=1
    )
    """The flows that are measured at each state. The result is their mean."""
    friction: bool = True
    """Whether to subtract the heat of viscous flow."""
    viscosity_mPa_s: float | None = Field(default=None, gt=0)
    """The user's estimate for the friction correction, in place of the published viscosity."""
    pid: PidGains = Field(default_factory=PidGains)
    electrical: ElectricalCalibration = Field(default_factory=ElectricalCalibration)
    stability: CalorimeterStability = Field(default_factory=CalorimeterStability)
