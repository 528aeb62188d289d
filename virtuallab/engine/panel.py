"""Describes what an operator sees of a rig and does to it by hand: channels, hand actions and cautions."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

OPEN, CLOSED = "open", "closed"
STALE_AFTER_S = 90.0
"""A reading that is older than this no longer counts as current."""
DETAIL = "\x1f"
"""Separates the value of a hand action from its detail, in the text that is sent to a simulated rig."""


@dataclass(frozen=True)
class Channel:
    """A logged signal. It is polled from the instrument in `role`, or else published by the procedure.

    `read` takes the instrument, and returns the reading, or None when the instrument has nothing new.
    """

    key: str
    label: str
    unit: str
    decimals: int
    role: str | None = None
    read: Callable[[Any], float | None] | None = None
    every_s: float = 0.0
    """The least time between two readings. With 0 it is read at every poll."""
    charted: bool = False
    """Whether the window's strip chart shows it from the start."""
    odd: float = math.inf
    """A reading that differs from the last by more than this is read again before it is believed."""
    full_scale: float = math.nan
    """The volume of the cylinder whose position it reads, for drawing the cylinder."""
    setpoint: str = ""
    """The key of the control that says what it should read."""
    span: tuple[float, float] | None = None
    """The lowest and highest value that it can read, where the bench's limits do not say."""
    occasional: bool = False
    """Whether it gives a result now and then, and no steady signal. It then never goes stale."""
    low_priority: bool = False
    """Whether it guards nothing, and so is read less often in a long wait for something else."""

    @property
    def least_span(self) -> float:
        """The smallest span of a chart's axis, chosen so that noise looks small."""
        return 200 * 10.0**-self.decimals


@dataclass(frozen=True)
class HandAction:
    """Something that the operator does at the rig itself. `choices` maps each value to its instruction.

    A valve or a switch has a `resting` value, and keeps the value that it is given. Other actions have no
    state.
    """

    key: str
    label: str
    choices: Mapping[str, str]
    resting: str | None = None
    takes_s: float = 5.0
    """The lab time that a simulated operator needs for it."""
    details: Mapping[str, str] = field(default_factory=dict)
    """For each value, a figure that its instruction states, such as an amount. The twin is given it."""


class Caution(NamedTuple):
    """A warning that the window shows before an action that is dangerous in the rig's present state.

    It applies to the control or hand action `key`: to any value, to one `value`, or to values `above` a
    level.
    """

    key: str
    text: str
    value: str | None = None
    above: float = -math.inf

    def concerns(self, key: str, value: str | float) -> bool:
        """Return whether the caution applies to giving this value to this control or hand action."""
        if key != self.key or self.value not in (None, value):
            return False
        return self.above == -math.inf or float(value) > self.above
