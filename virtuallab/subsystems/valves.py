"""Valves, and what the operator's declared actions say about the circuit behind them."""

from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Below, Quiet, Settled
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import CLOSED, OPEN

UNDER_PRESSURE_MPA = 0.5


def set_valve(lab: Lab, key: str, position: str) -> None:
    if lab.declared[key] != position:
        lab.hand(key, position)


def shut(lab: Lab) -> bool:
    declared = lab.declared
    return declared.get("fill_valve", CLOSED) == declared.get("vacuum_valve", CLOSED) == CLOSED


def isolated(lab: Lab) -> bool:
    """The piston is shut off from the cell, and so from the gauge."""
    return lab.declared.get("isolation_valve") == CLOSED


def under_pressure(lab: Lab) -> bool:
    """Beyond what the gauge's zero could account for."""
    return lab.latest["p_MPa"] > UNDER_PRESSURE_MPA + 2 * lab.bench.instruments["gauge"].certificate.U


def emptied_at_s(lab: Lab) -> float:
    when = lab.changed_at_s
    return max(when.get("drain", -1.0), when.get("rinse", -1.0))


def filled(lab: Lab) -> bool:
    """Liquid has been let in since the last draining. Pressure shows it too, if nobody has said so."""
    when = lab.changed_at_s
    declared = when.get("fill_valve", -1) >= when.get("pour", 0) > emptied_at_s(lab)
    return declared or under_pressure(lab)


def sealed(lab: Lab) -> bool:
    """Pushing or heating must raise the pressure. A rig without a funnel is always so."""
    return "fill_valve" not in lab.declared or (shut(lab) and filled(lab))


def vent_through(valve: str, lab: Lab) -> None:
    """Until the reading stands still, whatever it says."""
    lab.hand(valve, OPEN)
    lab.wait_until(Settled("p_MPa", 0.005 + lab.bench.instruments["gauge"].certificate.resolution, 90.0))
    lab.hand(valve, CLOSED)


def pump_down(lab: Lab, vacuum_Pa: float, timeout_s: float, first_s: float = 30.0) -> None:
    """With the vacuum valve just opened. At first the gauge shows only the line."""
    lab.wait(first_s, translatable("Pumping down"))
    lab.wait_until(Below("vacuum_Pa", vacuum_Pa, floor=0.0), timeout_s=timeout_s, quiet=Quiet(gap_s=60.0))
