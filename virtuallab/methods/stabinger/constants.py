"""The bench constants of the Stabinger viscometer."""

from typing import Self

from pydantic import model_validator

from virtuallab.base.text import translatable
from virtuallab.engine.constants import for_operation, in_budget
from virtuallab.subsystems import constants


class StabingerConstants(
    constants.ReferenceViscosityConstants,
    constants.PurityConstants,
    constants.FillingConstants,
    constants.ThermostatConstants,
    constants.RoomConstants,
):
    """The keys of ``[constants]`` in a bench of the Stabinger viscometer."""

    reproducibility_relative: float = in_budget(
        "", translatable("The relative standard uncertainty of a viscosity, from refilling."), most=1
    )
    reproducibility_kg_m3: float = in_budget(
        "kg/m³", translatable("The standard uncertainty of a density, from refilling.")
    )
    uniformity_K: float = in_budget(
        "K",
        translatable(
            "The half-width of the difference between the sample's temperature and the thermometer's."
        ),
    )
    least_mPa_s: float = for_operation(
        "mPa·s", translatable("The lowest viscosity in the instrument's range.")
    )
    most_mPa_s: float = for_operation(
        "mPa·s", translatable("The highest viscosity in the instrument's range."), positive=True
    )

    @model_validator(mode="after")
    def _range_is_in_order(self) -> Self:
        if self.least_mPa_s >= self.most_mPa_s:
            raise ValueError("least_mPa_s must be less than most_mPa_s.")
        return self
