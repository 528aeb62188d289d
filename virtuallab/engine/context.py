"""What a method's checks and equations are given, and what they may say against it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, Literal, TypeVar

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.extra_budget_lines import with_extra_lines
from virtuallab.engine.plan import Plan
from virtuallab.engine.run_results import RunResults
from virtuallab.records.model import Observation, Point, Result

P = TypeVar("P", bound=Plan)
LINEAR_UP_TO = 0.2


class NotEvaluable(RunError):
    """The readings give no trustworthy result, for instance at a state outside the calibration."""


@dataclass(frozen=True)
class Context(Generic[P]):
    """All that a working equation may know besides the readings of its point."""

    plan: P
    bench: Bench
    calibration: Sequence[Observation] = ()
    run_results: RunResults = field(default_factory=RunResults)
    """Of the run so far. They may inform an uncertainty, never a value."""
    memo: dict[object, Any] = field(default_factory=dict, compare=False, repr=False)
    """For what every point's budget would otherwise work out again."""


@dataclass(frozen=True)
class CheckDeviation:
    """How far a check came out from what is known: in the unit of the result, or as a share if `relative`."""

    name: str
    value: float
    explained: float
    """The standard uncertainty that the other lines of the budget give it."""
    stated: float
    """The bench's reproducibility."""
    relative: bool = False

    @property
    def expected(self) -> float:
        return math.hypot(self.explained, self.stated)


@dataclass(frozen=True)
class Problem:
    """A reason not to start. A warning is reported, and the run goes ahead."""

    code: str
    message: str
    remedy: str
    severity: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}".strip()


def evaluate_point(
    point: Point, evaluate: Callable[[Observation, Context[P]], Result], context: Context[P]
) -> Point:
    """The point with its result, or with the reason why it has none."""
    try:
        result = evaluate(point.observation, context)
    except NotEvaluable as error:
        return replace(point, result=None, refusal=error.args[0])
    result = with_extra_lines(result, [*context.bench.budget, *context.plan.budget])
    flags = [*result.flags, context.bench.caveat]
    if LINEAR_UP_TO * abs(result.value) < result.U:
        flags.append(translatable("U is over 20 % of the value, where a linear budget no longer holds"))
    return replace(point, result=replace(result, flags=tuple(filter(None, flags))), refusal="")


def revise_uncertainty(
    point: Point, evaluate: Callable[[Observation, Context[P]], Result], context: Context[P]
) -> Point:
    """The point with the uncertainty that the whole run gives it, on the calibration that gave its value."""
    for calibration in (context.run_results.calibration(before=point.number), context.calibration):
        again = evaluate_point(point, evaluate, replace(context, calibration=calibration))
        if (
            again.result
            and point.result
            and math.isclose(again.result.value, point.result.value, rel_tol=1e-9)
        ):
            return again
    return point
