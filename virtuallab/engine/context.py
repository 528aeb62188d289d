"""What a method's checks and equations are given, and what they may say against it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic, Literal, TypeVar

from virtuallab.base.errors import RunError
from virtuallab.engine.bench import Bench
from virtuallab.engine.plan import Plan
from virtuallab.records.model import Observation, Point, Result

P = TypeVar("P", bound=Plan)


class NotEvaluable(RunError):
    """The readings give no trustworthy result, for instance at a state outside the calibration."""


@dataclass(frozen=True)
class Context(Generic[P]):
    """All that a working equation may know besides the readings of its point."""

    plan: P
    bench: Bench
    calibration: Sequence[Observation] = ()
    points: Sequence[Point] = ()
    """The run's points so far. They may inform an uncertainty, never a value."""


@dataclass(frozen=True)
class Problem:
    """A reason not to start. A warning is reported, and the run goes ahead."""

    code: str
    message: str
    remedy: str
    severity: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}".strip()


def evaluated(
    point: Point, evaluate: Callable[[Observation, Context[P]], Result], context: Context[P]
) -> Point:
    """The point with its result, or with the reason why it has none."""
    try:
        result = evaluate(point.observation, context)
    except NotEvaluable as error:
        return replace(point, result=None, refusal=error.args[0])
    if caveat := context.bench.caveat:
        result = replace(result, flags=(*result.flags, caveat))
    return replace(point, result=result, refusal="")


def reconsidered(
    point: Point, evaluate: Callable[[Observation, Context[P]], Result], context: Context[P]
) -> Point:
    """The point with the uncertainty that the whole run gives it, on the calibration that gave its value."""
    earlier = [
        each.observation for each in context.points if each.number < point.number and not each.is_sample
    ]
    for calibration in (earlier, context.calibration):
        again = evaluated(point, evaluate, replace(context, calibration=calibration))
        if (
            again.result
            and point.result
            and math.isclose(again.result.value, point.result.value, rel_tol=1e-9)
        ):
            return again
    return point
