"""Reasons for which a plan cannot be run, whatever the rig."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from physics.constants import MPA, ROOM_K
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.pure import pure_fluid
from virtuallab.base.errors import InputError
from virtuallab.engine.bench import Limits
from virtuallab.engine.context import Context, Problem
from virtuallab.engine.plan import Plan, State
from virtuallab.samples.catalogue import sample_of

BOILING_MARGIN_MPA = 0.02
"""The gauge's uncertainty, within which a liquid cannot be kept from boiling."""
STATES_NAMED = 4


def listed(states: Sequence[State]) -> str:
    names = list(dict.fromkeys(f"{state.T_K:g} K, {state.p_MPa:g} MPa" for state in states))
    more = f" and {len(names) - STATES_NAMED} more" if len(names) > STATES_NAMED else ""
    return "; ".join(names[:STATES_NAMED]) + more


def within_limits(states: Sequence[State], limits: Limits, p_min_MPa: float = 0.1) -> Iterator[Problem]:
    for p in sorted({state.p_MPa for state in states}):
        if not p_min_MPa <= p <= limits.p_max_MPa:
            yield Problem(
                "pressure-limit",
                f"The pressure {p:g} MPa is beyond this rig's limits.",
                f"Keep pressures_MPa between {p_min_MPa:g} and {limits.p_max_MPa:g} MPa.",
            )
    for T in sorted({state.T_K for state in states}):
        if not limits.T_min_K <= T <= limits.T_max_K:
            yield Problem(
                "temperature-limit",
                f"The temperature {T:g} K is beyond this rig's limits.",
                f"Keep temperatures_K between {limits.T_min_K:g} and {limits.T_max_K:g} K.",
            )


def reachable(states: Sequence[State], limits: Limits) -> list[State]:
    """The states worth checking further."""
    return [s for s in states if limits.T_min_K <= s.T_K <= limits.T_max_K and s.p_MPa <= limits.p_max_MPa]


def lowest_liquid_MPa(fluid: Fluid, T_K: float) -> float:
    """The pressure that keeps a fluid from boiling, in the cell and in the lines at room temperature."""
    hottest = min(max(T_K, ROOM_K), fluid.critical_K - 0.01)
    return fluid.vapour_pressure(hottest) / MPA + BOILING_MARGIN_MPA


def stays_liquid(fluid: Fluid, states: Sequence[State]) -> Iterator[Problem]:
    if fluid.critical_K <= ROOM_K:
        yield Problem(
            "gas",
            f"{fluid.name} is a gas at room temperature at any pressure.",
            "This rig is filled with liquids.",
        )
        return
    if boiling := [state for state in states if state.p_MPa < lowest_liquid_MPa(fluid, state.T_K)]:
        needed = max(lowest_liquid_MPa(fluid, state.T_K) for state in boiling)
        yield Problem(
            "boiling",
            f"{fluid.name} boils, or is within {BOILING_MARGIN_MPA} MPa of boiling, at {listed(boiling)}.",
            f"Raise the pressure there above {needed:.2f} MPa, or leave those states out with [[isotherms]].",
        )
    if frozen := [s for s in states if min(s.T_K, ROOM_K) <= fluid.freezing_K(s.p_MPa * MPA)]:
        yield Problem(
            "freezing",
            f"{fluid.name} freezes, in the cell or in the lines at room temperature, at {listed(frozen)}.",
            "Raise the temperature or lower the pressure.",
        )


def has_data(fluid: Fluid, quantity: str, states: Sequence[State]) -> Iterator[Problem]:
    """Whether a simulation can know this property of the sample at these states."""
    words = quantity.replace("_", " ")
    try:
        span = fluid.span(quantity)
        for state in states:
            getattr(fluid, quantity)(state.T_K, max(state.p_MPa, lowest_liquid_MPa(fluid, state.T_K)) * MPA)
    except PropertyUnavailable as error:
        yield Problem(
            "no-data", f"{error}.", f"Choose another sample, or give its {words} in a sample_table."
        )
        return
    if beyond := [
        s
        for s in states
        if not span.T_min - 0.5 <= s.T_K <= span.T_max + 0.5 or s.p_MPa * MPA > 1.01 * span.p_max
    ]:
        yield Problem(
            "extrapolated",
            f"The {words} of {fluid.name} is extrapolated at {listed(beyond)}.",
            f"Its data span {span.T_min:g} to {span.T_max:g} K, up to {span.p_max / MPA:g} MPa.",
            "warning",
        )
    if quantity in fluid.notes:
        yield Problem("sample-note", fluid.notes[quantity], "Read the results with that in mind.", "warning")


def usable_sample(context: Context[Any], states: Sequence[State], *quantities: str) -> Iterator[Problem]:
    """The sample is known and liquid, and a simulation has these properties of it."""
    try:
        sample = sample_of(context.plan)
    except InputError as error:
        yield Problem("unknown-sample", str(error), "")
        return
    yield from stays_liquid(sample, states)
    if not context.bench.live:
        for quantity in quantities:
            yield from has_data(sample, quantity, states)


def usable_reference(name: str, states: Sequence[State]) -> Iterator[Problem]:
    try:
        fluid = pure_fluid(name)
    except KeyError:
        yield Problem(
            "reference", f"{name!r} has no reference equation.", "Name a pure fluid that CoolProp knows."
        )
        return
    for problem in stays_liquid(fluid, states):
        yield replace(problem, message=f"In the calibration, {problem.message}")


def enough_sample(plan: Plan, needed_cm3: float) -> Iterator[Problem]:
    if plan.sample_cm3 is not None and plan.sample_cm3 < needed_cm3:
        yield Problem(
            "sample-volume",
            f"The plan needs about {needed_cm3:.0f} cm³ of sample, and sample_cm3 is {plan.sample_cm3:g}.",
            "Prepare more, or plan less.",
        )


def sound(problems: Sequence[Problem]) -> bool:
    return all(problem.severity == "warning" for problem in problems)


def boiling_MPa(plan: Plan, T_K: float) -> float | None:
    """A method's `phase_boundary`, for liquids."""
    return sample_of(plan).vapour_pressure(T_K) / MPA or None
