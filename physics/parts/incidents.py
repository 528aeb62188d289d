"""The record of incidents: harmful physical events on a simulated rig, whatever caused them.

The kinds of incident are:

- ``release``: the rig was opened under pressure.
- ``flood``: liquid entered the vacuum line.
- ``burst``: the rupture disc burst.
- ``overrange``: a part was exposed to more pressure than it is rated for.
- ``shock``: the cell lost too much pressure at once.
- ``shut-in``: heating a closed volume of liquid raised its pressure dangerously.
- ``dry``: a pump ran empty.
- ``boiled``: the sample boiled in an open cell.
- ``scald``: hot liquid was pushed out of the cell.
"""

from typing import NamedTuple

from physics.constants import MPA

RELEASE, FLOOD, BURST, OVERRANGE = "release", "flood", "burst", "overrange"
SHOCK, SHUT_IN, DRY, BOILED, SCALD = "shock", "shut-in", "dry", "boiled", "scald"
JET_PA = 2 * MPA
"""A liquid that is this far above its vapour pressure and the atmosphere leaves an opening as a jet."""
SHUT_IN_PA, STEEPEST_PA_K = 8 * MPA, 3 * MPA
"""The rise by heating that counts as an incident, and the most rise per kelvin attributed to heating."""


class Incident(NamedTuple):
    """One harmful event: its kind, and the part, channel or control where it happened."""

    kind: str
    part: str
    size: float = 0.0
    """The pressure in MPa or the temperature in K of the event, or zero if it has none."""


class IncidentLog:
    """The incidents of one simulated rig. `found` lists them in the order in which they happened."""

    def __init__(self) -> None:
        self.found: list[Incident] = []
        self._ongoing: set[tuple[str, str]] = set()
        self._heated_Pa = 0.0

    def note(self, kind: str, part: str, size: float = 0.0) -> None:
        """Record an incident. `size` is its pressure in MPa or its temperature in K."""
        self.found.append(Incident(kind, part, size))

    def note_while(self, holds: bool, kind: str, part: str, size: float = 0.0) -> None:
        """Record an incident when the condition `holds` becomes true, but not again while it stays true."""
        if holds and (kind, part) not in self._ongoing:
            self._ongoing.add((kind, part))
            self.note(kind, part, size)
        elif self._ongoing and not holds:
            self._ongoing.discard((kind, part))

    def follow_heating(self, rise_Pa: float, warming_K: float, *, relieved: bool) -> None:
        """Add up the pressure rise that heating alone causes, and record a shut-in incident if it is large.

        `rise_Pa` and `warming_K` are the changes in one step. `relieved` resets the sum, and means that the
        liquid is not shut in: a valve is open or the piston moves, for example.
        """
        gain = min(rise_Pa, STEEPEST_PA_K * warming_K) if warming_K > 0 else min(rise_Pa, 0.0)
        self._heated_Pa = 0.0 if relieved else max(self._heated_Pa + gain, 0.0)
        if self._ongoing or self._heated_Pa > SHUT_IN_PA:
            ongoing = (SHUT_IN, "p_MPa") in self._ongoing
            self.note_while(
                self._heated_Pa > SHUT_IN_PA * (not ongoing), SHUT_IN, "p_MPa", self._heated_Pa / MPA
            )
