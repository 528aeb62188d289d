"""Where a run takes place. This is all that the engine knows of a rig, real or simulated."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from pyvisa.resources import MessageBasedResource

from virtuallab.base.clock import Clock

VisibleState = Mapping[str, float | str]


@dataclass(frozen=True)
class Site:
    clock: Clock
    open_resource: Callable[[str], MessageBasedResource]
    """Opens the VISA resource of a role."""
    close: Callable[[], None] = lambda: None
    paced: bool = False
    """True when the clock runs only as we wait on it, so that the speed is ours to choose."""
    attended: bool = True
    """True when a person is asked for each hand action."""
    hands: Callable[[str, str], None] | None = None
    """Carries a hand action out on a simulated rig."""
    inbox: Path | None = None
    """Where simulated instruments deliver files."""
    look: Callable[[], VisibleState] = dict
    """What someone standing at the rig would see. For the schematic; procedures cannot reach it."""
