"""The bench constants of the falling-body viscometer."""

from virtuallab.base.text import translatable
from virtuallab.engine.constants import for_operation, in_budget, in_result
from virtuallab.subsystems import constants


class ViscometerConstants(
    constants.ReferenceViscosityConstants,
    constants.SampleDensityConstants,
    constants.PurityConstants,
    constants.FillingConstants,
    constants.CircuitConstants,
    constants.PistonConstants,
    constants.ShutCellConstants,
    constants.ThermostatConstants,
    constants.RoomConstants,
):
    """The keys of ``[constants]`` in a bench of the falling-body viscometer."""

    body_kg_m3: float = in_result(
        "kg/m³", translatable("The density of the falling body."), least=1000, most=23000
    )
    turning_s: float = for_operation("s", translatable("The time that the cell takes to turn over."))
    body_u_kg_m3: float = in_budget("kg/m³", translatable("The standard uncertainty of the body's density."))
    reproducibility_relative: float = in_budget(
        "",
        translatable(
            "The relative standard uncertainty of a sample against the calibration line, from refilling."
        ),
        most=1,
    )
    scatter_relative: float = in_budget(
        "",
        translatable(
            "The least relative scatter from state to state that the calibration line is taken to have."
        ),
        most=1,
    )
    fall_U_s: float = in_budget("s", translatable("The expanded uncertainty (k = 2) of a fall time."))
    fall_resolution_s: float = in_budget("s", translatable("The resolution of a fall time."))
    uniformity_K: float = in_budget(
        "K",
        translatable(
            "The half-width of the difference between the sample's temperature and the thermometer's."
        ),
    )
    excitation_Hz: float = for_operation(
        "Hz", translatable("The frequency of the sine wave that feeds the coils."), positive=True
    )
    excitation_Vpp: float = for_operation(
        "V", translatable("The peak-to-peak voltage of that sine wave."), positive=True
    )
    travel_in_coil_gaps: float = for_operation(
        "", translatable("The body's whole travel, divided by the distance between the coils.")
    )
