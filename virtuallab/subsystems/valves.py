"""Operates hand valves, and infers the state of the circuit from the hand actions that were confirmed.

The valves have no sensors, so the program knows only what the operator has declared.
"""

from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Below, Quiet, Settled
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import CLOSED, OPEN

UNDER_PRESSURE_MPA = 0.5
"""Above this pressure, plus an allowance for the gauge, the rig counts as under pressure."""


def set_valve(lab: Lab, key: str, position: str) -> None:
    """Ask the operator to put a valve or a switch in a position, unless it is there already."""
    if lab.declared[key] != position:
        lab.hand(key, position)


def shut(lab: Lab) -> bool:
    """Return whether the fill valve and the vacuum valve are both closed. An absent one counts as closed."""
    declared = lab.declared
    return declared.get("fill_valve", CLOSED) == declared.get("vacuum_valve", CLOSED) == CLOSED


def isolated(lab: Lab) -> bool:
    """Return whether the isolation valve is closed, which cuts the piston off from the cell and the gauge."""
    return lab.declared.get("isolation_valve") == CLOSED


def under_pressure(lab: Lab) -> bool:
    """Return whether the gauge reads above `UNDER_PRESSURE_MPA` plus twice its certificate's U."""
    return lab.latest["p_MPa"] > UNDER_PRESSURE_MPA + 2 * lab.bench.instruments["gauge"].certificate.U


def emptied_at_s(lab: Lab) -> float:
    """Return the time of the last draining or rinsing, or −1 if there was none."""
    when = lab.changed_at_s
    return max(when.get("drain", -1.0), when.get("rinse", -1.0))


def filled(lab: Lab) -> bool:
    """Return whether liquid was let in since the last draining or rinsing, or the rig is under pressure."""
    when = lab.changed_at_s
    declared = when.get("fill_valve", -1) >= when.get("pour", 0) > emptied_at_s(lab)
    return declared or under_pressure(lab)


def sealed(lab: Lab) -> bool:
    """Return whether the circuit is filled and shut, so that pushing or heating must raise the pressure.

    A rig without a fill valve is always sealed.
    """
    return "fill_valve" not in lab.declared or (shut(lab) and filled(lab))


def vent_through(valve: str, lab: Lab) -> None:
    """Open a valve until the pressure reading stands still, whatever its value, and close it again."""
    lab.hand(valve, OPEN)
    lab.wait_until(Settled("p_MPa", 0.005 + lab.bench.instruments["gauge"].certificate.resolution, 90.0))
    lab.hand(valve, CLOSED)


def pump_down(lab: Lab, vacuum_Pa: float, timeout_s: float, first_s: float = 30.0) -> None:
    """Wait until the vacuum gauge reads `vacuum_Pa` or less, after the vacuum valve has been opened.

    The first `first_s` do not count, because the gauge then still shows the vacuum of the pump's own tubing.
    """
    lab.wait(first_s, translatable("Pumping down"))
    lab.wait_until(Below("vacuum_Pa", vacuum_Pa, floor=0.0), timeout_s=timeout_s, quiet=Quiet(gap_s=60.0))
