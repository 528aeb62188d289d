"""What the engine tells its listeners. Everything here is safe to hand to another thread."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from virtuallab.engine.alarms import Alarm
from virtuallab.engine.panel import Caution
from virtuallab.engine.site import VisibleState
from virtuallab.records.model import Chart, Event, Point, Reading, Trace, Traffic


class EngineState(StrEnum):
    """The state of a run. `TRANSITIONS` lists the states that may follow each."""

    CONNECTING = "connecting"
    MANUAL = "manual"
    RUNNING = "running"
    SAFING = "safing"
    WATCHING = "watching"
    """The run has failed, and its readings are logged until someone comes."""
    COMPLETED = "completed"
    STOPPED = "stopped"
    FAILED = "failed"

    @property
    def ended(self) -> bool:
        """Whether this is a final state: completed, stopped or failed."""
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
    """The state of a run at one moment. Times are lab times in seconds."""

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
    """What can be seen at a simulated rig, for the schematic."""
    steps: Sequence[str]
    """The titles of the procedure's steps."""
    step: int
    """The index of the current step."""
    progress: float
    """The share of the procedure that is done, from 0 to 1."""
    time_left_s: float
    waiting_for: str
    """Describes the condition that the procedure waits for, if any."""
    prompt: str
    """What the operator is asked to do and confirm, or to read and type. It is empty if nothing is."""
    alarms: Sequence[str]
    """The texts of the latched alarms."""
    error: str
    wants_number: bool = False
    """Whether the prompt asks for a reading."""
    alarm_list: Sequence[Alarm] = ()
    stale: Mapping[str, float] = field(default_factory=dict)
    """The age in seconds of each reading that no longer counts as current."""
    cautions: Sequence[Caution] = ()


@dataclass(frozen=True)
class Update:
    """The status, and what is new since the last update. A new point is in the run file before it is here."""

    status: Status
    readings: Sequence[Reading] = ()
    events: Sequence[Event] = ()
    points: Sequence[Point] = ()
    """New points, and earlier ones that have got a result, have been revised or have been withdrawn."""
    traffic: Sequence[Traffic] = ()
    """The most recent messages to and from the instruments."""
    trace: Trace | None = None
    chart: Chart | None = None
