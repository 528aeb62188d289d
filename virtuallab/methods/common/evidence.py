"""What the closing checks show of a run, and the line that this puts in each of its budgets."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from statistics import fmean
from typing import Any

from physics.constants import ROOM_K
from virtuallab.analysis.budget import Budget, Uncertain
from virtuallab.base.text import say
from virtuallab.engine.context import Context, Miss, NotEvaluable
from virtuallab.engine.lab import Lab
from virtuallab.engine.plan import State
from virtuallab.records.model import CHECK, Observation

Judge = Callable[[Observation, Context[Any]], Miss]
OUT_OF_CONTROL = 3.0
EMPTY_CHECK = f"{CHECK} in vacuum"
"""Begins the key of a check of the empty rig."""


def misses(context: Context[Any], judge: Judge) -> Iterator[tuple[Observation, Miss]]:
    """Of the checks that the calibration covers."""
    for point in (each for each in context.findings.of_kind(CHECK) if not each.flags):
        key = (CHECK, point.number, len(context.calibration))
        if key not in context.memo:
            context.memo[key] = None
            with suppress(NotEvaluable):
                context.memo[key] = judge(point.observation, context)
        if miss := context.memo[key]:
            yield point.observation, miss


def reproducibility(
    budget: Budget, context: Context[Any], judge: Judge, stated: float, unit: str, flags: list[str]
) -> Uncertain:
    """An error about nought: as the bench states it, or as the checks show it, whichever is larger.

    Without a `unit` it is relative. A check that misses by far adds to `flags`.
    """
    found = [(seen, miss) for seen, miss in misses(context, judge) if miss.relative != bool(unit)]
    fillings: dict[tuple[str, int], list[float]] = {}
    for seen, miss in found:
        fillings.setdefault((miss.name, round(seen.T_K)), []).append(miss.value**2 - miss.explained**2)
    shown = math.sqrt(max(fmean(map(fmean, fillings.values())), 0.0)) if found else 0.0
    if found and (worst := max((miss for _, miss in found), key=_in_u)) and _in_u(worst) > OUT_OF_CONTROL:
        flags.append(say("The closing check is out of control: {finding}", finding=describe(worst, unit)))
    name = say("Reproducibility") if unit else say("Relative reproducibility")
    if shown > stated:
        source = say("{name}, as the closing check shows it", name=name)
        return budget.normal(source, 0.0, shown, unit, common=True, dof=len(fillings))
    return budget.normal(say("{name}, as the bench states it", name=name), 0.0, stated, unit, common=True)


def describe(miss: Miss, unit: str) -> str:
    scale, unit = (100, "%") if miss.relative else (1, unit)
    return say(
        "{name} is {miss:+.2g} {unit} off, where u = {u:.2g} {unit}",
        name=miss.name,
        miss=scale * miss.value,
        u=scale * miss.expected,
        unit=unit,
    )


def check_states(grid: Sequence[Sequence[State]]) -> list[State]:
    """Both ends of the isotherm that is quickest to reach after a filling."""
    states = sorted(min(grid, key=lambda each: abs(each[0].T_K - ROOM_K)), key=lambda state: state.p_MPa)
    return list(dict.fromkeys(State(state.T_K, state.p_MPa) for state in (states[0], states[-1])))


def record(
    lab: Lab, seen: Observation, judge: Judge, unit: str, key: str | None, planned: State | None
) -> None:
    lab.record(seen, key, planned)
    try:
        miss = judge(seen, lab.context)
    except NotEvaluable as error:
        lab.log(say("The check cannot be judged. {cause}", cause=error.args[0]), "warning", "check")
    else:
        level: Any = "warning" if _in_u(miss) > OUT_OF_CONTROL else "info"
        lab.log(say("Check: {finding}", finding=describe(miss, unit)), level, "check")


def _in_u(miss: Miss) -> float:
    return abs(miss.value) / miss.expected if miss.expected else 0.0
