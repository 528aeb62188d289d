"""The bench constants of the subsystems that several rigs have, one group for each.

A rig's own constants class inherits the groups that it needs. A half-width is that of a rectangular
distribution.
"""

from virtuallab.base.text import translatable
from virtuallab.engine.constants import Constants, for_operation, in_budget, in_result


class RoomConstants(Constants):
    """The constants of the room in which the rig stands."""

    atmosphere_MPa: float = for_operation("MPa", translatable("The usual pressure in the room."), most=0.12)


class ThermostatConstants(Constants):
    """The constants of a cell whose temperature is set by a bath, an oven or a block."""

    bath_gap_K: float = for_operation(
        "K",
        translatable("How far the cell may settle from the thermostat's temperature, near room temperature."),
    )


class ShutCellConstants(Constants):
    """The constants of a cell that can be shut with a fluid in it."""

    heating_MPa_K: float = for_operation(
        "MPa/K", translatable("The most that heating can raise the pressure of the shut cell.")
    )


class PistonConstants(Constants):
    """The constants of a piston that sets and holds the pressure."""

    dead_band_MPa: float = for_operation(
        "MPa",
        translatable(
            "The pressure counts as reached when it is this close to its setpoint. The regulator acts "
            "beyond three quarters of it."
        ),
    )
    response_cm3: float = for_operation(
        "cm³", translatable("The piston may advance this far before the pressure must follow."), positive=True
    )
    piston_step_cm3: float = for_operation(
        "cm³", translatable("The largest step that the piston is sent at once."), positive=True
    )
    stiffest_MPa_cm3: float = for_operation(
        "MPa/cm³",
        translatable(
            "The rise of pressure with the piston's travel, in the smallest volume that a valve can shut "
            "in with it."
        ),
        positive=True,
    )


class CircuitConstants(Constants):
    """The constants of the volumes of a high-pressure circuit that is filled with liquid."""

    cold_cm3: float = for_operation(
        "cm³",
        translatable("The volume of the circuit outside the cell, with the piston fully back."),
        positive=True,
    )
    cell_cm3: float = for_operation(
        "cm³", translatable("The volume of the cell, which is at the bath's temperature.")
    )
    compliance_per_MPa: float = for_operation(
        "1/MPa", translatable("The relative growth of the circuit's volume with pressure."), most=0.1
    )


class FillingConstants(Constants):
    """The constants of a cell that is filled with a liquid sample."""

    filling_cm3: float = for_operation("cm³", translatable("The least volume of sample for one filling."))


class PurityConstants(Constants):
    """The constants of a sample that may hold an impurity of which nothing is known."""

    impurity_effect: float = in_budget(
        "",
        translatable(
            "The fraction by which the measured property of an unknown impurity may differ from the sample's."
        ),
    )


class SampleDensityConstants(Constants):
    """The constants of a rig that needs the sample's density, and does not measure it."""

    sample_density_u_kg_m3: float = in_budget(
        "kg/m³",
        translatable("The standard uncertainty of a density from a table or an equation that states none."),
    )


class ReferenceViscosityConstants(Constants):
    """The constants of a viscometer that is calibrated or checked with reference liquids."""

    reference_u_relative: float = in_budget(
        "",
        translatable(
            "The relative standard uncertainty of a reference liquid's viscosity, unless it states its own."
        ),
        most=1,
    )


class WeighingConstants(Constants):
    """The constants of a rig whose weighings are less certain than its balance's certificate says."""

    weighing_u_g: float = in_budget("g", translatable("The standard uncertainty of one weighing."))


class TubeConstants(Constants):
    """The constants of a vibrating tube."""

    period_per_K: float = in_result(
        "1/K",
        translatable("The relative change of the tube's period with temperature, dτ/(τ·dT)."),
        least=-0.01,
        most=0.01,
    )
    damping: float = in_result(
        "",
        translatable(
            "The viscous damping of this tube, divided by that of a DMA HPM. With 0 there is no correction."
        ),
    )
    reproducibility_kg_m3: float = in_budget(
        "kg/m³",
        translatable(
            "The standard uncertainty of a sample against its calibration, from refilling, drift and "
            "hysteresis."
        ),
    )
    nonlinearity_kg_m3: float = in_budget(
        "kg/m³",
        translatable(
            "The standard uncertainty from the tube's non-linearity, midway between the vacuum and water."
        ),
    )
    damping_u_relative: float = in_budget(
        "", translatable("The relative standard uncertainty of the damping correction.")
    )
    unknown_damping_relative: float = in_budget(
        "",
        translatable(
            "The relative standard uncertainty of the density of a sample whose viscosity is unknown."
        ),
        most=1,
    )
    period_per_K_relative: float = in_budget("", translatable("The relative half-width of period_per_K."))
    water_density_kg_m3: float = in_budget(
        "kg/m³", translatable("The half-width of the density of the calibration water.")
    )
    second_density_relative: float = in_budget(
        "",
        translatable(
            "The relative half-width of the density of any other reference fluid, unless it states its own."
        ),
        most=1,
    )
    tube_lag_K: float = in_budget(
        "K",
        translatable("The half-width of the difference between tube and thermometer, once they are stable."),
    )
    offset_per_MPa: float = in_budget(
        "kg/(m³·MPa)",
        translatable("The half-width of dB/dp. It serves for the gap to the nearest calibration pressure."),
    )
    curvature_per_MPa2: float = in_budget(
        "kg/(m³·MPa²)",
        translatable("The half-width of ½·d²B/dp². It serves between two calibration pressures."),
    )


class VacuumCalibrationConstants(Constants):
    """The constants of a vibrating tube that is calibrated with a liquid and the vacuum (Lagourette)."""

    slope_change_per_MPa: float = in_result(
        "1/MPa",
        translatable("The relative change of A with pressure, which Lagourette's equation leaves out."),
        least=-0.01,
        most=0.01,
    )
    slope_per_MPa: float = in_budget(
        "1/MPa", translatable("The half-width of slope_change_per_MPa."), most=0.01
    )


class StandardsConstants(Constants):
    """The constants of the standards with which a rig calibrates its own thermometer and gauge."""

    tester_area_m2: float = in_result(
        "m²", translatable("The effective area of the dead-weight tester's piston."), most=0.01
    )
    tester_C: float = in_result(
        "°C", translatable("The temperature of the dead-weight tester."), least=-20, most=100
    )
    gravity_m_s2: float = in_result("m/s²", translatable("The local acceleration of gravity."), most=9.9)
    barometer_Pa: float = in_result(
        "Pa", translatable("The barometer's reading while the gauge is calibrated."), most=120000
    )
    reference_U_K: float = in_budget(
        "K", translatable("The expanded uncertainty (k = 2) of the reference thermometer.")
    )
    tester_U_relative: float = in_budget(
        "", translatable("The relative expanded uncertainty (k = 2) of the dead-weight tester."), most=1
    )
    barometer_U_MPa: float = in_budget(
        "MPa", translatable("The expanded uncertainty (k = 2) of the barometer.")
    )
