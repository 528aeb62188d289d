"""The bench constants of the flow calorimeter."""

from virtuallab.base.text import translatable
from virtuallab.engine.constants import for_operation, in_budget, in_result
from virtuallab.subsystems import constants


class CalorimeterConstants(
    constants.SampleDensityConstants,
    constants.PurityConstants,
    constants.PistonConstants,
    constants.ShutCellConstants,
    constants.ThermostatConstants,
    constants.RoomConstants,
):
    """The keys of ``[constants]`` in a bench of the flow calorimeter."""

    heater_V: float = in_result(
        "V", translatable("The height of the pulses that feed the control heater."), positive=True
    )
    heater_ohm: float = in_result("Ω", translatable("The resistance of the control heater."), positive=True)
    calibration_ohm: float = in_result(
        "Ω",
        translatable(
            "The resistance of the calibration heater. It sets the voltage, and the calibration then "
            "uses the measured power."
        ),
        positive=True,
    )
    tube_length_m: float = in_result(
        "m", translatable("The length of the tube in the cell, for the friction correction."), most=100
    )
    tube_bore_m: float = in_result(
        "m", translatable("The inner diameter of that tube."), positive=True, most=0.05
    )
    repeatability_kJ_kg_K: float = in_budget(
        "kJ/(kg·K)",
        translatable(
            "The reproducibility of a result, as a standard uncertainty. It comes mostly from the heat "
            "leak that a flow adds."
        ),
    )
    bore_u_relative: float = in_budget(
        "", translatable("The relative standard uncertainty of the tube's inner diameter."), most=1
    )
    viscosity_u_relative: float = in_budget(
        "",
        translatable(
            "The relative standard uncertainty of a published viscosity, for the friction correction."
        ),
        most=1,
    )
    estimate_u_relative: float = in_budget(
        "", translatable("The relative standard uncertainty of an estimated viscosity.")
    )
    unknown_viscosity_mPa_s: float = in_budget(
        "mPa·s",
        translatable(
            "The highest viscosity that a sample may have, where it is unknown and too few flows show it."
        ),
    )
    power_resolution_W: float = in_budget("W", translatable("The resolution of the heater's power."))
    power_linearity_W: float = in_budget(
        "W", translatable("The half-width of the non-linearity of the heater's power.")
    )
    bath_stability_K: float = in_budget(
        "K", translatable("The half-width of the changes in the bath's temperature.")
    )
    cell_stability_K: float = in_budget(
        "K", translatable("The half-width of the changes in the cell's temperature.")
    )
    heater_Hz: float = for_operation(
        "Hz", translatable("The frequency of the pulses that feed the control heater."), positive=True
    )
    peltier_V: float = for_operation("V", translatable("The voltage at which the Peltier cooler runs."))
    most_signal_W: float = for_operation(
        "W",
        translatable(
            "The heat that the Peltier cooler removes at that voltage, less a margin for the controller."
        ),
    )
    thermistor_beta_K: float = for_operation(
        "K", translatable("The thermistor's nominal β. It only scales the controller's error."), positive=True
    )
    thermistor_least_ohm: float = for_operation(
        "Ω",
        translatable(
            "The thermistor's resistance at the cell's highest temperature. An interlock trips 50 Ω below it."
        ),
    )
    reservoir_cm3: float = for_operation(
        "cm³", translatable("The volume of the pump's reservoir."), positive=True
    )
