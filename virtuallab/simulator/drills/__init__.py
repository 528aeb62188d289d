"""What training needs of each simulated rig: `FAULTS` by name, and `true_state(twin)` by channel."""

from collections.abc import Callable
from dataclasses import dataclass

from virtuallab.simulator.twin import Twin


@dataclass(frozen=True)
class Fault:
    """It changes the physics or the wire, never a result."""

    label: str
    switch: Callable[[Twin, bool], None]
    worsen: Callable[[Twin, float], None] = lambda twin, dt: None
    """Called with the lab time that has passed, for as long as it is on."""


def setting(label: str, part: str, name: str, broken: object, sound: object) -> Fault:
    """A fault that is one attribute of the apparatus, or of its `part`."""

    def switch(twin: Twin, on: bool) -> None:
        setattr(getattr(twin.apparatus, part) if part else twin.apparatus, name, broken if on else sound)

    return Fault(label, switch)
