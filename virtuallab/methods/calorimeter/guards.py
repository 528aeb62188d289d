"""The interlocks and cross-checks of the flow calorimeter."""

from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.cross_checks import FrozenReading, SensorsAgree
from virtuallab.engine.interlocks import CrossCheck, Interlock, Limit
from virtuallab.engine.lab import Lab
from virtuallab.methods.calorimeter.constants import CalorimeterConstants
from virtuallab.subsystems.panel import pump_overpressure
from virtuallab.subsystems.pressure import circuit_panel
from virtuallab.subsystems.pressure.gauge_checks import piston_cross_checks

PUMP_EXCESS_MPA = 1.0
"""The allowance for the pressure drop in the tubing, and for the error of an HPLC pump's sensor."""


def interlocks(bench: Bench) -> list[Interlock]:
    """Return the interlocks of a rig with a piston, and three of the calorimeter's own.

    - ``pump-overpressure`` trips when the pump reads 2 MPa above the bench's limit.
    - ``pump-head`` trips when the pump head is above 324.15 K.
    - ``cell-too-hot`` trips when the thermistor falls 50 Ω below `thermistor_least_ohm`.
    """
    return [
        *circuit_panel.piston_interlocks(bench),
        pump_overpressure(bench),
        Limit(
            "pump-head", "pump_K", 323.15, 1.0, translatable("Its thermometer is in °F, or has a bad lead.")
        ),
        Limit("cell-too-hot", "thermistor_ohm", CalorimeterConstants.of(bench).thermistor_least_ohm, -50.0),
    ]


def cross_checks(lab: Lab) -> list[CrossCheck]:
    """Return the cross-checks of a rig with a piston, and two of the calorimeter's own.

    - ``pump-pressure`` trips when the running pump reads more than 1 MPa plus 3 % above the gauge.
    - ``frozen-ohmmeter`` trips when the thermistor's reading ignores a change of the inlet temperature, the
      calibration heater or the flow.
    """
    pump = SensorsAgree(
        "pump-pressure",
        "p_MPa",
        "pump_MPa",
        lambda p_MPa: PUMP_EXCESS_MPA + 0.03 * p_MPa,
        translatable("The line is blocked, or the gauge or the pump's sensor is at fault."),
        joined=lambda lab: bool(lab.settings.get("pump_on")),
        at_most=True,
    )
    causes = {"T_K": 0.1, "calibrator_mW": 3.0, "flow_mL_min": 0.5}
    return [
        *piston_cross_checks(lab),
        pump,
        *[FrozenReading("frozen-ohmmeter", "thermistor_ohm", causes)] * (not lab.bench.by_hand("ohmmeter")),
    ]
