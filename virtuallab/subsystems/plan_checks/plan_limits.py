"""Checks of a plan against the bench's limits and the amount of sample. They apply to every rig."""

from collections.abc import Iterator, Sequence

from virtuallab.engine.bench import Limits
from virtuallab.engine.context import Problem
from virtuallab.engine.plan import Plan, State

STATES_NAMED = 4
"""The largest number of states that a message names."""


def listed(states: Sequence[State]) -> str:
    """Return the first few states as text for a message, with the number of those left out."""
    names = list(dict.fromkeys(f"{state.T_K:g} K, {state.p_MPa:g} MPa" for state in states))
    more = f" and {len(names) - STATES_NAMED} more" if len(names) > STATES_NAMED else ""
    return "; ".join(names[:STATES_NAMED]) + more


def within_limits(states: Sequence[State], limits: Limits, p_min_MPa: float = 0.1) -> Iterator[Problem]:
    """Yield an error for each planned pressure and temperature that is outside the bench's limits."""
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
    """Return the states within the temperature limits and the upper pressure limit, for further checks."""
    return [s for s in states if limits.T_min_K <= s.T_K <= limits.T_max_K and s.p_MPa <= limits.p_max_MPa]


def enough_sample(plan: Plan, needed_cm3: float) -> Iterator[Problem]:
    """Yield an error if the plan states a `sample_cm3` that is less than the volume needed."""
    if plan.sample_cm3 is not None and plan.sample_cm3 < needed_cm3:
        yield Problem(
            "sample-volume",
            f"The plan needs about {needed_cm3:.0f} cm³ of "
            f"{'each composition' if plan.mixture else 'sample'}, and sample_cm3 is {plan.sample_cm3:g}.",
            "Prepare more, or plan less.",
        )


def no_errors(problems: Sequence[Problem]) -> bool:
    """Return whether the problems are all warnings, so that none of them prevents the run."""
    return all(problem.severity == "warning" for problem in problems)
