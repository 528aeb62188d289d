"""Where a run takes place. This is all that the engine knows of a rig, real or simulated."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from pyvisa.resources import MessageBasedResource

from virtuallab.engine.clock import Clock

Sight = Mapping[str, float | str]


@dataclass(frozen=True)
class Site:
    clock: Clock
    open_resource: Callable[[str], MessageBasedResource]
    """Opens the VISA resource of a role."""
    close: Callable[[], None]
    paced: bool
    """True when the clock runs only as we wait on it, so that the speed is ours to choose."""
    hands: Callable[[str, str], None] | None = None
    """Carries out a hand action. Without it a person is asked."""
    inbox: Path | None = None
    """Where simulated instruments deliver files."""
    look: Callable[[], Sight] = dict
    """What someone standing at the rig would see. For the schematic; procedures cannot reach it."""
