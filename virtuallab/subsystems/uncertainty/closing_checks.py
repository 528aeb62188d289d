"""Records the closing checks of a run, and turns their deviations into the reproducibility budget line.

A closing check measures something known after the samples, such as a reference liquid or the vacuum. Its
deviation shows how well the rig has kept its calibration.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from statistics import fmean
from typing import Any

from physics.constants import ROOM_K
from virtuallab.analysis.budget import Budget, Uncertain
from virtuallab.base.text import translatable
from virtuallab.engine.context import CheckDeviation, Context, NotEvaluable
from virtuallab.engine.lab import Lab
from virtuallab.engine.plan import State
from virtuallab.records.model import CHECK, Observation

CheckEvaluator = Callable[[Observation, Context[Any]], CheckDeviation]
"""A rig's function that gives the deviation of a check from its known value."""
OUT_OF_CONTROL = 3.0
"""A check is out of control if it deviates by more than this many standard uncertainties."""
EMPTY_CHECK = f"{CHECK} in vacuum"
"""The start of the key of a check of the evacuated rig."""


def check_deviations(
    context: Context[Any], evaluate_check: CheckEvaluator
) -> Iterator[tuple[Observation, CheckDeviation]]:
    """Yield each unflagged check of the run that can be evaluated, with its deviation."""
    for point in (each for each in context.run_results.of_kind(CHECK) if not each.flags):
        key = (CHECK, point.number, len(context.calibration))
        if key not in context.memo:
            context.memo[key] = None
            with suppress(NotEvaluable):
                context.memo[key] = evaluate_check(point.observation, context)
        if deviation := context.memo[key]:
            yield point.observation, deviation


def reproducibility(
    budget: Budget,
    context: Context[Any],
    evaluate_check: CheckEvaluator,
    stated: float,
    unit: str,
    flags: list[str],
) -> Uncertain:
    """Add the reproducibility to the budget, and return it as an error whose value is 0.

    Its standard uncertainty is the larger of the bench's figure, `stated`, and the figure that the checks
    show. That is √mean(d² − u²), where d is a check's deviation and u is what the other budget lines explain
    of it. The checks of one fluid at one temperature are averaged first, and count as one degree of freedom.

    With an empty `unit` the error is relative and only relative deviations count; otherwise only absolute
    ones do. A check that is out of control appends a flag to `flags`.
    """
    found = [
        (observation, deviation)
        for observation, deviation in check_deviations(context, evaluate_check)
        if deviation.relative != bool(unit)
    ]
    fillings: dict[tuple[str, int], list[float]] = {}
    for observation, deviation in found:
        fillings.setdefault((deviation.name, round(observation.T_K)), []).append(
            deviation.value**2 - deviation.explained**2
        )
    shown = math.sqrt(max(fmean(map(fmean, fillings.values())), 0.0)) if found else 0.0
    if (
        found
        and (worst := max((deviation for _, deviation in found), key=_in_u))
        and _in_u(worst) > OUT_OF_CONTROL
    ):
        flags.append(
            translatable("The closing check is out of control: {finding}", finding=describe(worst, unit))
        )
    name = translatable("Reproducibility") if unit else translatable("Relative reproducibility")
    if shown > stated:
        source = translatable("{name}, as the closing check shows it", name=name)
        return budget.normal(source, 0.0, shown, unit, common=True, dof=len(fillings))
    return budget.normal(
        translatable("{name}, as the bench states it", name=name), 0.0, stated, unit, common=True
    )


def describe(deviation: CheckDeviation, unit: str) -> str:
    """Return a check's deviation and its expected uncertainty as text, in `unit` or in per cent."""
    scale, unit = (100, "%") if deviation.relative else (1, unit)
    return translatable(
        "{name} is {miss:+.2g} {unit} off, where u = {u:.2g} {unit}",
        name=deviation.name,
        miss=scale * deviation.value,
        u=scale * deviation.expected,
        unit=unit,
    )


def check_states(grid: Sequence[Sequence[State]]) -> list[State]:
    """Return the states for the closing check: both ends of the isotherm nearest to room temperature.

    That isotherm is the quickest to reach after a filling.
    """
    states = sorted(min(grid, key=lambda each: abs(each[0].T_K - ROOM_K)), key=lambda state: state.p_MPa)
    return list(dict.fromkeys(State(state.T_K, state.p_MPa) for state in (states[0], states[-1])))


def record(
    lab: Lab,
    observation: Observation,
    evaluate_check: CheckEvaluator,
    unit: str,
    key: str | None,
    planned: State | None,
) -> None:
    """Record a check and log its deviation, as a warning if it is out of control or cannot be evaluated."""
    lab.record(observation, key, planned)
    try:
        deviation = evaluate_check(observation, lab.context)
    except NotEvaluable as error:
        lab.log(translatable("The check cannot be judged. {cause}", cause=error.args[0]), "warning", "check")
    else:
        level: Any = "warning" if _in_u(deviation) > OUT_OF_CONTROL else "info"
        lab.log(translatable("Check: {finding}", finding=describe(deviation, unit)), level, "check")


def _in_u(deviation: CheckDeviation) -> float:
    """Return the size of a deviation in units of its expected standard uncertainty."""
    return abs(deviation.value) / deviation.expected if deviation.expected else 0.0
