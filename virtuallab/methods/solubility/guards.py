"""The interlocks and cross-checks of the solubility cell."""

from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.cross_checks import SensorsAgree, UnexplainedJump
from virtuallab.engine.interlocks import CrossCheck, ForbiddenState, Interlock, standard_interlocks
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import CLOSED, OPEN
from virtuallab.methods.solubility import procedure
from virtuallab.subsystems import panel
from virtuallab.subsystems.pressure import gauge_checks, gauges


def interlocks(bench: Bench) -> list[Interlock]:
    """Return the pressure and temperature interlocks, and two of the syringe pump.

    - ``pump-overpressure`` trips when the pump reads 2 MPa above the bench's limit.
    - ``end-stop`` trips when the pump is running and empty.
    """
    return [
        *standard_interlocks(bench),
        panel.pump_overpressure(bench),
        ForbiddenState(
            "end-stop",
            lambda lab: lab.latest["pump_cm3"] <= 0 and bool(lab.settings.get("pump_on")),
            translatable(
                "The syringe pump is empty. Refill it; if it was full, look for an open valve or a leak."
            ),
        ),
    ]


def cross_checks(lab: Lab) -> list[CrossCheck]:
    """Return the basic cross-checks, and four of the gauge and the pump's sensor.

    - ``atmosphere`` trips when the gauge does not read zero under vacuum.
    - ``pressure-jump`` trips on a sudden step while the feed, vent and vacuum valves are closed.
    - ``pump-pressure`` trips when the pump and the gauge disagree while the feed valve is open.
    - ``pump-jump`` trips when the pump's reading suddenly falls by more than half its value plus 2 MPa, while
      the pump feeds the cell.
    """

    def a_valve_is_open(lab: Lab, since_s: float, step_MPa: float) -> bool:
        return OPEN in (lab.declared[f"{name}_valve"] for name in ("feed", "vent", "vacuum"))

    def not_holding(lab: Lab, since_s: float, step_MPa: float) -> bool:
        return step_MPa > 0 or not lab.settings.get("pump_on") or lab.declared["feed_valve"] == CLOSED

    pump = SensorsAgree(
        "pump-pressure",
        "p_MPa",
        "pump_MPa",
        lambda p_MPa: procedure.PUMP_MISMATCH_MPA + gauges.pair_tolerance_MPa(lab.bench, "pump", p_MPa),
        translatable("The feed valve is shut, or the gauge or the pump's sensor is at fault."),
        joined=lambda lab: lab.declared["feed_valve"] == OPEN,
    )
    return [
        *gauge_checks.basic_cross_checks(lab),
        *gauge_checks.known_pressure(lab),
        gauge_checks.pressure_jump(lab, a_valve_is_open),
        pump,
        # The pump regulates by its own sensor, so it races as soon as that reading falls.
        UnexplainedJump(
            "pump-jump",
            "pump_MPa",
            lambda p_MPa: 2 + p_MPa / 2,
            0.0,
            not_holding,
            translatable("The pump's sensor is at fault."),
        ),
    ]
