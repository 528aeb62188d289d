"""What the engine tells whoever is watching. Everything here is safe to hand to another thread."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from virtuallab.engine.alarms import Alarm
from virtuallab.engine.panel import Caution
from virtuallab.engine.site import VisibleState
from virtuallab.records.model import Chart, Event, Point, Reading, Trace, Traffic


class EngineState(StrEnum):
    CONNECTING = "connecting"
    MANUAL = "manual"
    RUNNING = "running"
    SAFING = "safing"
    WATCHING = "watching"
    """After a trip, until someone comes."""
    COMPLETED = "completed"
    STOPPED = "stopped"
    FAILED = "failed"

    @property
    def ended(self) -> bool:
        return not TRANSITIONS[self]


TRANSITIONS: dict[EngineState, set[EngineState]] = {
    EngineState.CONNECTING: {EngineState.MANUAL, EngineState.RUNNING, EngineState.SAFING},
    EngineState.MANUAL: {EngineState.RUNNING, EngineState.SAFING},
    EngineState.RUNNING: {EngineState.MANUAL, EngineState.SAFING},
    EngineState.SAFING: {
        EngineState.MANUAL,
        EngineState.WATCHING,
        EngineState.COMPLETED,
        EngineState.STOPPED,
        EngineState.FAILED,
    },
    EngineState.WATCHING: {EngineState.FAILED},
    EngineState.COMPLETED: set(),
    EngineState.STOPPED: set(),
    EngineState.FAILED: set(),
}


@dataclass(frozen=True)
class Status:
    state: EngineState
    paused: bool
    time_s: float
    values: Mapping[str, float]
    """The latest reading on each channel."""
    settings: Mapping[str, float]
    """The value last given to each control."""
    declared: Mapping[str, str]
    """The value last given to each hand action."""
    sight: VisibleState
    steps: Sequence[str]
    step: int
    """Index of the current step."""
    progress: float
    time_left_s: float
    waiting_for: str
    prompt: str
    """A hand action that the operator must carry out and confirm."""
    alarms: Sequence[str]
    error: str
    wants_number: bool = False
    """The prompt asks for a reading."""
    alarm_list: Sequence[Alarm] = ()
    stale: Mapping[str, float] = field(default_factory=dict)
    """The age of each reading that no longer counts as current."""
    cautions: Sequence[Caution] = ()


@dataclass(frozen=True)
class Update:
    """The status, and what is new since the last update. Its points are already in the run file."""

    status: Status
    readings: Sequence[Reading] = ()
    events: Sequence[Event] = ()
    points: Sequence[Point] = ()
    """New points, and earlier ones that have just got their result."""
    traffic: Sequence[Traffic] = ()
    """The most recent messages only."""
    trace: Trace | None = None
    chart: Chart | None = None
