"""Gets the reference values and the calibration summary that the result views show beside the points."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from virtuallab.base.errors import VirtualLabError
from virtuallab.engine.context import Context
from virtuallab.engine.method import Method
from virtuallab.engine.plan import Plan
from virtuallab.records.model import CalibrationSummary, Point


def references_of(method: Method[Any], plan: Plan, points: Sequence[Point]) -> dict[int, float]:
    """Return the literature value for each point that has one, by point number."""
    references = {}
    for point in points:
        with suppress(VirtualLabError):
            if point.result and (value := method.reference(plan, point.observation)):
                references[point.number] = value
    return references


def calibration_of(method: Method[Any], context: Context[Any]) -> CalibrationSummary:
    """Return the summary of a run's calibration. It is empty until there are enough calibration points."""
    with suppress(VirtualLabError):
        if context.calibration:
            return method.describe_calibration(context)
    return CalibrationSummary(())
