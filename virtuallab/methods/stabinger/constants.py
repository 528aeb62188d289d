"""The bench constants of the Stabinger viscometer."""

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
        "", translatable("The relative standard uncertainty of a viscosity, from refilling.")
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
