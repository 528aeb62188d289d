"""What an operator sees of a rig, and does to it by hand."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

OPEN, CLOSED = "open", "closed"
STALE_AFTER_S = 90.0
DETAIL = "\x1f"
"""Parts the value of a hand action from its detail, on the way to a simulated rig."""


@dataclass(frozen=True)
class Channel:
    """A logged signal: polled from the instrument in `role`, or published by the procedure.

    `read` takes the instrument, and may return None when it has nothing new.
    """

    key: str
    label: str
    unit: str
    decimals: int
    role: str | None = None
    read: Callable[[Any], float | None] | None = None
    every_s: float = 0.0
    charted: bool = False
    odd: float = math.inf
    """A reading that differs from the last by more than this is read again before it is believed."""
    full_scale: float = math.nan
    """Of a cylinder, for drawing it."""
    setpoint: str = ""
    """The control that says what it should read."""
    span: tuple[float, float] | None = None
    """What it can read, where the bench's limits do not say."""
    occasional: bool = False
    """A result now and then, as against a signal. It does not go stale."""
    low_priority: bool = False
    """It guards nothing, and is read less often in a long wait for something else."""

    @property
    def least_span(self) -> float:
        """Of an axis, so that noise looks small."""
        return 200 * 10.0**-self.decimals


@dataclass(frozen=True)
class HandAction:
    """Something done at the rig itself. `choices` maps each value to the instruction for it.

    A valve or switch has a `resting` value, and keeps the value it is given; other actions are just done.
    """

    key: str
    label: str
    choices: Mapping[str, str]
    resting: str | None = None
    takes_s: float = 5.0
    details: Mapping[str, str] = field(default_factory=dict)
    """What the instruction for a value tells the operator besides, such as an amount."""


class Caution(NamedTuple):
    """Why the operator should think again before an action, as the rig stands."""

    key: str
    text: str
    value: str | None = None
    above: float = -math.inf

    def concerns(self, key: str, value: str | float) -> bool:
        if key != self.key or self.value not in (None, value):
            return False
        return self.above == -math.inf or float(value) > self.above
