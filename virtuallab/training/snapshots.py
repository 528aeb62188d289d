"""Saved states of an attempt. After the debrief, a trainee can go back to one and try again from there."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from virtuallab.base.errors import VirtualLabError
from virtuallab.engine.lab import Effect, Lab
from virtuallab.records.model import Point
from virtuallab.simulator.simulation import Simulation
from virtuallab.simulator.snapshot import Snapshot
from virtuallab.training.coach import Coach
from virtuallab.training.examiner import Examiner

MOST_SNAPSHOTS, FIRST_GAP_S = 120, 20.0


@dataclass
class AttemptSnapshot:
    """The state of an attempt at one moment: the twin, the examiner, the coach and the lab's settings."""

    time_s: float
    """The lab time from the trainee's start."""
    simulation: Simulation
    twin: Snapshot
    examiner: Examiner
    coach: Coach
    settings: Mapping[str, float]
    declared: Mapping[str, str]
    changed_at_s: Mapping[str, float]
    points: Sequence[Point]
    path: Path
    """The run file that holds the readings up to this moment."""
    before: str = ""
    """The label of the trainee's next action, if that is why the snapshot was taken."""

    def restore_lab(self, lab: Lab) -> None:
        """Give a new lab the settings and valve positions of the old one. Restore the twin first."""
        lab.declared.update(self.declared)
        lab.changed_at_s.update(self.changed_at_s)
        for key, control in lab.controls.items():
            # A movement has been made already, and must not be started again.
            if key in self.settings and control.effect is not Effect.STARTS_MOVE:
                # A faulty instrument may refuse what it was given before its fault.
                with suppress(VirtualLabError):
                    lab.set(key, self.settings[key])
        lab.settings.update(self.settings)
        lab.changed_at_s.update(self.changed_at_s)


class AttemptSnapshots(list[AttemptSnapshot]):
    """An attempt's snapshots: one before each action, and regular ones that thin out as time goes on."""

    def __init__(self, earlier: Sequence[AttemptSnapshot] = ()) -> None:
        super().__init__(earlier)
        self._gap_s = FIRST_GAP_S

    def due(self, time_s: float) -> bool:
        """Return whether a regular snapshot is due at this time from the trainee's start."""
        return not self or time_s >= self[-1].time_s + self._gap_s

    def add(self, snapshot: AttemptSnapshot) -> None:
        """Append a snapshot. If the regular ones are too many, drop half and double their interval."""
        self.append(snapshot)
        if len(plain := [each for each in self if not each.before]) > MOST_SNAPSHOTS:
            dropped = set(map(id, plain[1:-1:2]))
            self[:], self._gap_s = [each for each in self if id(each) not in dropped], 2 * self._gap_s

    def up_to(self, snapshot: AttemptSnapshot) -> list[AttemptSnapshot]:
        """Return the snapshots that were taken before this one."""
        return self[: list(map(id, self)).index(id(snapshot))]
