"""The interlocks and cross-checks of the single-sinker densimeter."""

from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.interlocks import CrossCheck, Interlock, Limit, standard_interlocks
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import OPEN
from virtuallab.methods.sinker.weighing import LOW_RANGE_MPA
from virtuallab.subsystems.pressure import gauge_checks


def interlocks(bench: Bench) -> list[Interlock]:
    """Return the pressure and temperature interlocks, and ``low-gauge``.

    That one trips when the low-range gauge reads 0.3 MPa above its range.
    """
    return [*standard_interlocks(bench), Limit("low-gauge", "low_MPa", LOW_RANGE_MPA, 0.3)]


def cross_checks(lab: Lab) -> list[CrossCheck]:
    """Return the basic cross-checks, and three of the gauge.

    - ``atmosphere`` trips when the gauge does not read zero under vacuum.
    - ``pressure-jump`` trips on a sudden step that no filling, drain valve or vacuum valve explains.
    - ``low-gauge-differs`` trips when the two gauges disagree while the low gauge's valve is open.
    """

    def let_in_or_out(lab: Lab, since_s: float, step_MPa: float) -> bool:
        if step_MPa > 0:
            return lab.latest["p_MPa"] <= 1.02 * float(lab.declared.get("fill", 0))
        return OPEN in (lab.declared["drain_valve"], lab.declared["vacuum_valve"])

    advice = translatable("One of the two gauges is at fault, or the low gauge's valve is shut.")
    return [
        *gauge_checks.basic_cross_checks(lab),
        *gauge_checks.known_pressure(lab),
        gauge_checks.pressure_jump(lab, let_in_or_out),
        gauge_checks.gauge_pair(
            lab, "low-gauge-differs", "low_MPa", advice, lambda lab: lab.declared["low_valve"] == OPEN
        ),
    ]
