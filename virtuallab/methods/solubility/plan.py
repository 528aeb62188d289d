"""The keys of a solubility plan."""

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.engine.levels import Positive
from virtuallab.subsystems.sensor_calibration import PlanWithSensors
from virtuallab.subsystems.temperature.thermostat import TemperatureStability


class SolubilityStability(TemperatureStability):
    """The keys of ``[stability]``: how long the cell saturates, and when its samples agree."""

    temperature_band_K: float = Field(default=0.02, gt=0)
    temperature_span_s: float = Field(default=900.0, ge=0, le=14400)
    saturation_h: float = Field(default=24.0, ge=0, le=1000)
    samples: int = Field(default=3, ge=2, le=20)
    agreement: float = Field(default=0.015, gt=0, lt=1)
    """The fraction by which each of the last `samples` areas may differ from their mean."""
    extra: int = Field(default=6, ge=0, le=50)
    """The largest number of further injections while the areas disagree."""


class Mst(Settings):
    """The constants of Méndez-Santiago and Teja's T·ln(y·p) = A + B·ρ + C·T, with p in MPa and ρ in kg/m³."""

    A: float
    B: float
    C: float = 0.0


class OwnSolute(Settings):
    """The keys of ``[solute]``, which describe a solute that is not built in."""

    molar_mass_g_mol: Positive
    decomposes_K: Positive = 1000.0
    purity: float = Field(default=1.0, gt=0, le=1)
    mst: Mst | None = None


class SolubilityPlan(PlanWithSensors):
    """A plan for the solubility cell."""

    solute: OwnSolute | None = None
    solid_g: float | None = Field(default=None, gt=0, le=20)
    stir: bool = True
    standards_mg_L: list[Positive] | None = Field(default=None, min_length=3)
    standard_purity: float | None = Field(default=None, gt=0, le=1)
    """The purity of the standard, if it is not from the same lot as the solid."""
    retention_s: Positive = 240.0
    retention_window_s: Positive = 30.0
    leak_test_s: float = Field(default=1800.0, ge=300)
    leak_per_h: Positive = 5e-4
    """The largest fraction of the CO₂ that may be lost in an hour."""
    density_exponent: float | None = Field(default=None, ge=0)
    """d ln y / d ln ρ, in place of the one that is found. It carries the uncertainty of T and p into y."""
    stability: SolubilityStability = Field(default_factory=SolubilityStability)
