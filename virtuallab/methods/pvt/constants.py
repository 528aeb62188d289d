"""The bench constants of the PvT cell."""

from virtuallab.base.text import translatable
from virtuallab.engine.constants import in_budget
from virtuallab.subsystems import constants


class PvtConstants(
    constants.StandardsConstants,
    constants.TubeConstants,
    constants.WeighingConstants,
    constants.PurityConstants,
    constants.PistonConstants,
    constants.ShutCellConstants,
    constants.ThermostatConstants,
    constants.RoomConstants,
):
    """The keys of ``[constants]`` in a bench of the PvT cell."""

    bubble_u_MPa: float = in_budget(
        "MPa", translatable("The standard uncertainty of the break in the curve that gives a bubble point.")
    )
