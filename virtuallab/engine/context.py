"""The context that a method's checks and working equations are given, and the evaluation of a point in it."""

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
"""The largest U, as a share of the value, for which a linear budget is trusted."""


class NotEvaluable(RunError):
    """The readings give no trustworthy result, for instance at a state outside the calibration."""


@dataclass(frozen=True)
class Context(Generic[P]):
    """All that a working equation may know besides the readings of its point."""

    plan: P
    bench: Bench
    calibration: Sequence[Observation] = ()
    """The observations behind the valid calibration points, in order."""
    run_results: RunResults = field(default_factory=RunResults)
    """The valid points of the run so far. They may inform an uncertainty, but never a value."""
    memo: dict[object, Any] = field(default_factory=dict, compare=False, repr=False)
    """A cache for what every point's budget would otherwise work out again."""


@dataclass(frozen=True)
class CheckDeviation:
    """How far the measurement of a known fluid, `name`, came out from its known value.

    The figures are in the unit of the result, or are shares of the known value if `relative`.
    """

    name: str
    value: float
    explained: float
    """The standard uncertainty that the other lines of the budget give to the deviation."""
    stated: float
    """The reproducibility that the bench file states."""
    relative: bool = False

    @property
    def expected(self) -> float:
        """The standard deviation to be expected: `explained` and `stated` added in quadrature."""
        return math.hypot(self.explained, self.stated)


@dataclass(frozen=True)
class Problem:
    """A fault found in a plan before it runs. An error refuses the run, and a warning is only reported."""

    code: str
    message: str
    remedy: str
    severity: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}".strip()


def evaluate_point(
    point: Point, evaluate: Callable[[Observation, Context[P]], Result], context: Context[P]
) -> Point:
    """Return the point with its result, or with the refusal that says why it has none.

    The result includes the extra budget lines of the bench and the plan, and the bench's caveat as a flag.
    """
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
    """Return the point with the uncertainty that the whole run gives it, and the same value.

    It is evaluated with the calibration from before it, or else with the whole calibration. If neither gives
    the stored value, the point is returned unchanged.
    """
    for calibration in (context.run_results.calibration(before=point.number), context.calibration):
        again = evaluate_point(point, evaluate, replace(context, calibration=calibration))
        if (
            again.result
            and point.result
            and math.isclose(again.result.value, point.result.value, rel_tol=1e-9)
        ):
            return again
    return point
