"""What has physically gone wrong on a rig, whatever led to it."""

from typing import NamedTuple

from physics.constants import MPA

RELEASE, FLOOD, BURST, OVERRANGE = "release", "flood", "burst", "overrange"
SHOCK, SHUT_IN, DRY, BOILED, SCALD = "shock", "shut-in", "dry", "boiled", "scald"
JET_PA = 2 * MPA
"""Over its own vapour pressure, a liquid leaves an opening as a jet."""
SHUT_IN_PA, STEEPEST_PA_K = 8 * MPA, 3 * MPA


class Incident(NamedTuple):
    kind: str
    part: str
    size: float = 0.0
    """In MPa or K."""


class IncidentLog:
    def __init__(self) -> None:
        self.found: list[Incident] = []
        self._going: set[tuple[str, str]] = set()
        self._heated_Pa = 0.0

    def note(self, kind: str, part: str, size: float = 0.0) -> None:
        self.found.append(Incident(kind, part, size))

    def note_while(self, holds: bool, kind: str, part: str, size: float = 0.0) -> None:
        """Once for each spell."""
        if holds and (kind, part) not in self._going:
            self._going.add((kind, part))
            self.note(kind, part, size)
        elif self._going and not holds:
            self._going.discard((kind, part))

    def follow_heating(self, rise_Pa: float, warming_K: float, *, relieved: bool) -> None:
        """Adds up what warming alone has done to the pressure of a liquid."""
        gain = min(rise_Pa, STEEPEST_PA_K * warming_K) if warming_K > 0 else min(rise_Pa, 0.0)
        self._heated_Pa = 0.0 if relieved else max(self._heated_Pa + gain, 0.0)
        if self._going or self._heated_Pa > SHUT_IN_PA:
            going = (SHUT_IN, "p_MPa") in self._going
            self.note_while(
                self._heated_Pa > SHUT_IN_PA * (not going), SHUT_IN, "p_MPa", self._heated_Pa / MPA
            )
