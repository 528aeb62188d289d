"""Types for lists of temperatures or pressures in a plan, where a range may stand for its values."""

import math
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

MOST_IN_A_RANGE = 1000

Positive = Annotated[float, Field(gt=0)]


def spread(given: Any) -> Any:
    """Return a list in which each range ``{ from, to, step }`` is replaced by its values.

    A single range may stand in place of the list. Anything else is returned as it is, for pydantic to judge.
    """
    if not isinstance(given, list | dict):
        return given
    values = []
    for item in given if isinstance(given, list) else [given]:
        if not isinstance(item, dict):
            values.append(item)
            continue
        numbers: list[Any] = [item.get(key) for key in ("from", "to", "step")]
        if (
            len(item) != 3
            or not all(type(n) in (int, float) and math.isfinite(n) for n in numbers)
            or not item["step"]
        ):
            raise ValueError("a range is { from = 10, to = 140, step = 10 }, with finite numbers and a step.")
        first, span = item["from"], item["to"] - item["from"]
        if (steps := abs(span / item["step"]) + 1e-9) > MOST_IN_A_RANGE:
            raise ValueError(f"a range may have {MOST_IN_A_RANGE} steps at most.")
        values += [round(first + n * math.copysign(item["step"], span), 9) for n in range(int(steps) + 1)]
    return values


Levels = Annotated[list[Positive], BeforeValidator(spread)]
"""A list of positive numbers that may be written with ranges."""
