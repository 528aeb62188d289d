"""What training needs of each simulated rig: `FAULTS` and `EMERGENCIES` by name, and `true_state(twin)`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from virtuallab.simulator.twin import Twin

RESULT, SIGNAL, LOG = "result", "signal", "log"
"""Where a fault can show, besides a channel."""
SeveritySetter = Callable[[Twin, float], None]
"""Takes the severity: 0 is sound, and 1 the usual size."""


@dataclass(frozen=True)
class Fault:
    """It changes the physics or the wire, never a result."""

    label: str
    switch: SeveritySetter
    question: str
    """What to ask of the readings. With this fault the answer is yes."""
    cause: str
    shows_in: Sequence[str]
    worsen: Callable[[Twin, float], None] = lambda twin, dt: None
    """Called with the lab time that has passed, times the severity, for as long as it is on."""
    gradual: bool = True
    """It can grow. One that cannot strikes at the end of its ramp."""


def attribute_setter(part: str, name: str, broken: float, sound: float = 0.0) -> SeveritySetter:
    """For a fault that is one attribute of the apparatus, or of its `part`."""

    def switch(twin: Twin, severity: float) -> None:
        holder: Any = getattr(twin.apparatus, part) if part else twin.apparatus
        setattr(
            holder, name, bool(severity) if broken is True else max(sound + severity * (broken - sound), 0.0)
        )

    return switch
