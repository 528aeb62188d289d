"""The bench constants of the vibrating-tube densimeter."""

from virtuallab.subsystems import constants


class DensimeterConstants(
    constants.VacuumCalibrationConstants,
    constants.TubeConstants,
    constants.PurityConstants,
    constants.FillingConstants,
    constants.CircuitConstants,
    constants.PistonConstants,
    constants.ShutCellConstants,
    constants.ThermostatConstants,
    constants.RoomConstants,
):
    """The keys of ``[constants]`` in a bench of the vibrating-tube densimeter."""
