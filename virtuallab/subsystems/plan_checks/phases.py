"""Checks that a liquid neither boils nor freezes at the planned states.

The tubing outside the thermostat is at room temperature and at the cell's pressure. A liquid must stay liquid
there too.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from physics.constants import MPA, ROOM_K
from physics.fluids.base import PROPERTIES, Fluid, PropertyUnavailable
from virtuallab.engine.context import Problem
from virtuallab.engine.plan import Plan, State
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems.plan_checks.plan_limits import listed

BOILING_MARGIN_MPA = 0.02
"""The margin above the vapour pressure. It allows for the uncertainty of the gauge."""


def lowest_liquid_MPa(fluid: Fluid, T_K: float, *, cautious: bool = False) -> float:
    """Return the lowest pressure that keeps a fluid from boiling, in a cell at `T_K` and in the tubing.

    With `cautious`, it is based on the highest pressure at which the fluid may boil, not on the best
    estimate.
    """
    hottest = min(max(T_K, ROOM_K), fluid.critical_K - 0.01)
    return (fluid.may_boil_Pa if cautious else fluid.vapour_pressure)(hottest) / MPA + BOILING_MARGIN_MPA


def unfrozen_MPa(fluid: Fluid, T_K: float, p_MPa: float) -> float:
    """Return `p_MPa`, lowered in steps of 20 % while it is above 1 MPa and may freeze the fluid at `T_K`."""
    while p_MPa > 1 and fluid.may_freeze_K(p_MPa * MPA) >= T_K:
        p_MPa = round(0.8 * p_MPa, 1)
    return p_MPa


def boiling_MPa(plan: Plan, T_K: float) -> float | None:
    """Return the highest vapour pressure of the plan's samples at `T_K`, or None if none of them boils.

    The rigs for liquids use this as their `Method.phase_boundary`.
    """
    return max(sample.fluid.vapour_pressure(T_K) for sample in samples_of(plan)) / MPA or None


def stays_liquid(fluid: Fluid, states: Sequence[State], table: str = "new_sample") -> Iterator[Problem]:
    """Yield a problem if the fluid is a gas at room temperature, or boils or freezes at one of the states.

    `table` names the table of the plan file in which the user can state more about this fluid.
    """
    if fluid.critical_K <= ROOM_K:
        message = f"{fluid.name} is a gas at room temperature at any pressure."
        yield Problem("gas", message, "This rig is filled with liquids.")
        return
    try:
        yield from _boiling(fluid, states, table)
    except PropertyUnavailable as error:
        yield Problem("boiling", f"{error}.", f"State its vapour_pressure_MPa in {table}.")
    yield from freezing(fluid, states, table)


def _boiling(fluid: Fluid, states: Sequence[State], table: str) -> Iterator[Problem]:
    """Yield an error for the states at which the fluid boils, and warnings for those where it may."""
    guessed = "vapour_pressure" in fluid.estimated
    state_it = f"state its vapour_pressure_MPa, or boils = false, in {table}."
    if boiling := [state for state in states if state.p_MPa < lowest_liquid_MPa(fluid, state.T_K)]:
        needed = max(lowest_liquid_MPa(fluid, state.T_K) for state in boiling)
        unstated = " That is a guess, as no vapour pressure is stated." * guessed
        yield Problem(
            "boiling",
            f"{fluid.name} boils, or is within {BOILING_MARGIN_MPA} MPa of boiling, at "
            f"{listed(boiling)}.{unstated}",
            f"Raise the pressure there above {needed:.2f} MPa, or "
            + (state_it if guessed else "leave those states out with [[isotherms]]."),
        )
    elif doubtful := [s for s in states if s.p_MPa < lowest_liquid_MPa(fluid, s.T_K, cautious=True)]:
        yield Problem(
            "boiling",
            f"{fluid.name} may boil at {listed(doubtful)}.",
            f"Raise the pressure there, or {state_it}",
            "warning",
        )
    if (
        guessed
        and (lowest_MPa := _lowest_tabulated_MPa(fluid))
        and (below := [s for s in states if s.p_MPa < 0.95 * lowest_MPa])
    ):
        yield Problem(
            "boiling",
            f"The table of {fluid.name} has no pressure below {lowest_MPa:g} MPa, and its vapour pressure is "
            f"not stated, so it may boil at {listed(below)}.",
            f"Raise the pressure there, or {state_it}",
            "warning",
        )


def _lowest_tabulated_MPa(fluid: Fluid) -> float:
    """Return the lowest pressure at which any property of the fluid has data, or 0 if none has."""
    lowest = []
    for quantity in PROPERTIES:
        with suppress(PropertyUnavailable):
            lowest.append(fluid.span(quantity).p_min / MPA)
    return min(lowest, default=0.0)


def freezing(fluid: Fluid, states: Sequence[State], table: str = "new_sample") -> Iterator[Problem]:
    """Yield an error for the states at which the fluid freezes, and a warning for those where it may.

    The colder of the cell and the room counts. `table` is as in `stays_liquid`.
    """
    where = "in the cell or in the lines at room temperature"
    frozen = [s for s in states if min(s.T_K, ROOM_K) <= fluid.freezing_K(s.p_MPa * MPA)]
    remedy = "Raise the temperature or lower the pressure."
    if frozen:
        guess = f" It is taken to freeze like water, unless {table} states its melting_K." * (
            "freezing_K" in fluid.estimated
        )
        yield Problem(
            "freezing", f"{fluid.name} freezes solid, {where}, at {listed(frozen)}.", remedy + guess
        )
    if doubtful := [
        s for s in states if s not in frozen and min(s.T_K, ROOM_K) <= fluid.may_freeze_K(s.p_MPa * MPA)
    ]:
        message = (
            f"{fluid.name} may freeze, {where}, at {listed(doubtful)}: "
            "its melting line is not known so closely."
        )
        yield Problem("freezing", message, remedy, "warning")
