"""Where a run takes place. A `Site` is all that the engine knows of a rig, real or simulated.

`virtuallab.operation.sites` builds one for each kind of bench.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from pyvisa.resources import MessageBasedResource

from virtuallab.base.clock import Clock

VisibleState = Mapping[str, float | str]
"""What can be seen at the rig without an instrument, such as a liquid level or a burst disc."""


@dataclass(frozen=True)
class Site:
    """The clock, the instruments' connections and the way to do hand actions, for one run."""

    clock: Clock
    open_resource: Callable[[str], MessageBasedResource]
    """Opens the VISA resource of a role."""
    close: Callable[[], None] = lambda: None
    simulated_time: bool = False
    """True in simulated time: the clock runs only while the program waits, so any speed can be chosen."""
    attended: bool = True
    """True when a person is asked for each hand action."""
    hands: Callable[[str, str], None] | None = None
    """Carries out a hand action, given its key and value, on a simulated rig."""
    inbox: Path | None = None
    """Where simulated instruments deliver files."""
    look: Callable[[], VisibleState] = dict
    """Returns what someone at the rig would see. It is for the schematic, and procedures cannot reach it."""
