"""The bench constants of the single-sinker densimeter."""

from typing import Self

from pydantic import model_validator

from virtuallab.base.text import translatable
from virtuallab.engine.constants import in_budget, in_result
from virtuallab.subsystems import constants


class SinkerConstants(
    constants.PurityConstants,
    constants.ShutCellConstants,
    constants.ThermostatConstants,
    constants.RoomConstants,
):
    """The keys of ``[constants]`` in a bench of the single-sinker densimeter."""

    sinker_cm3: float = in_result(
        "cm³", translatable("The volume of the sinker at 293.15 K and zero pressure."), positive=True
    )
    expansion_per_K: float = in_result(
        "1/K",
        translatable("The relative growth of the sinker's volume with temperature."),
        least=-0.001,
        most=0.001,
    )
    compression_per_MPa: float = in_result(
        "1/MPa", translatable("The relative loss of the sinker's volume with pressure."), most=0.01
    )
    tantalum_g: float = in_result("g", translatable("The mass of the tantalum compensation weight."))
    titanium_g: float = in_result("g", translatable("The mass of the titanium compensation weight."))
    force_transmission: float = in_result(
        "",
        translatable("The constant ε_ρ of the magnetic coupling's force transmission error."),
        least=-0.1,
        most=0.1,
    )
    sinker_u_cm3: float = in_budget("cm³", translatable("The standard uncertainty of the sinker's volume."))
    force_transmission_u: float = in_budget(
        "", translatable("The standard uncertainty of force_transmission."), most=0.1
    )
    coupling_u_relative: float = in_budget(
        "", translatable("The relative standard uncertainty of the coupling's own factor."), most=1
    )
    deformation_u_relative: float = in_budget(
        "",
        translatable("The relative standard uncertainty of the sinker's expansion and of its compression."),
        most=1,
    )
    reproducibility_kg_m3: float = in_budget(
        "kg/m³",
        translatable(
            "The standard uncertainty of a density, from the change in the sinker's mass between fillings."
        ),
    )
    reproducibility_relative: float = in_budget(
        "", translatable("The relative standard uncertainty of a density, from filling to filling."), most=1
    )
    sorption_relative: float = in_budget(
        "",
        translatable(
            "The relative standard uncertainty of a mixture's density, because the walls take up its "
            "components unequally."
        ),
        most=1,
    )
    resolution_mg: float = in_budget("mg", translatable("The resolution of the balance."))
    repeatability_mg: float = in_budget(
        "mg", translatable("The standard deviation of the balance's readings.")
    )
    linearity_mg: float = in_budget("mg", translatable("The half-width of the balance's non-linearity."))
    slope_relative: float = in_budget(
        "",
        translatable(
            "The relative standard uncertainty of the balance's local slope, against its slope between "
            "the two weights."
        ),
        most=1,
    )
    drift_relative: float = in_budget(
        "",
        translatable(
            "The relative amplitude by which the balance's sensitivity follows the room's temperature."
        ),
        most=1,
    )
    uniformity_K: float = in_budget(
        "K",
        translatable(
            "The half-width of the difference between the sample's temperature and the thermometer's."
        ),
    )

    @model_validator(mode="after")
    def _tantalum_is_heavier(self) -> Self:
        if self.tantalum_g <= self.titanium_g:
            raise ValueError("tantalum_g must be more than titanium_g.")
        return self
