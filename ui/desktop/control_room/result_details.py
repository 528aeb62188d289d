"""Asks a method for what the result views show beside the points themselves."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from virtuallab.base.errors import VirtualLabError
from virtuallab.engine.context import Context
from virtuallab.engine.method import Method
from virtuallab.engine.plan import Plan
from virtuallab.records.model import CalibrationSummary, Point


def references_of(method: Method[Any], plan: Plan, points: Sequence[Point]) -> dict[int, float]:
    """Literature values by point number, where there are any."""
    references = {}
    for point in points:
        with suppress(VirtualLabError):
            if point.result and (value := method.reference(plan, point.observation)):
                references[point.number] = value
    return references


def calibration_of(method: Method[Any], context: Context[Any]) -> CalibrationSummary:
    """Empty until there are enough calibration points to say anything."""
    with suppress(VirtualLabError):
        if context.calibration:
            return method.describe_calibration(context)
    return CalibrationSummary(())
