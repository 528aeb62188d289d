"""The bench constants of the solubility cell."""

from virtuallab.base.text import translatable
from virtuallab.engine.constants import in_budget, in_result
from virtuallab.subsystems import constants


class SolubilityConstants(
    constants.StandardsConstants,
    constants.ShutCellConstants,
    constants.ThermostatConstants,
    constants.RoomConstants,
):
    """The keys of ``[constants]`` in a bench of the solubility cell."""

    loop_uL: float = in_result("µL", translatable("The volume of the sampling loop."), positive=True)
    standard_uL: float = in_result(
        "µL", translatable("The volume in which each standard is injected."), positive=True
    )
    sampling_loss_relative: float = in_result(
        "",
        translatable(
            "The largest fraction of the solute that stays in the sampling line. Half of it is corrected for."
        ),
        most=1,
    )
    loop_relative: float = in_budget(
        "",
        translatable(
            "The relative standard uncertainty of the loop's volume, against that of the standards."
        ),
        most=1,
    )
    standards_relative: float = in_budget(
        "",
        translatable("The relative standard uncertainty of the concentration of the stock solution."),
        most=1,
    )
    impurity_u_relative: float = in_budget(
        "", translatable("The relative standard uncertainty of the amount of impurity in the standard.")
    )
    reproducibility_relative: float = in_budget(
        "",
        translatable(
            "The relative standard uncertainty of the detector's response, between the day of the "
            "standards and that of the samples."
        ),
        most=1,
    )
    saturation_relative: float = in_budget(
        "",
        translatable(
            "The relative half-width for incomplete saturation, and for solute carried over from the "
            "last injection."
        ),
        most=1,
    )
