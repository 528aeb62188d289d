"""What a rig tells the engine and the window about itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar

from virtuallab.engine.bench import Bench
from virtuallab.engine.plan import Plan
from virtuallab.errors import InputError, RunError
from virtuallab.records.model import CalibrationSummary, Observation, Quantity, Result

if TYPE_CHECKING:
    from virtuallab.engine.interlocks import Interlock
    from virtuallab.engine.lab import Lab

P = TypeVar("P", bound=Plan)

OPEN, CLOSED = "open", "closed"


class NotEvaluable(RunError):
    """The readings give no trustworthy result, for instance at a state outside the calibration."""


@dataclass(frozen=True)
class Context(Generic[P]):
    """All that a working equation may know besides the readings of its point."""

    plan: P
    bench: Bench
    calibration: Sequence[Observation] = ()


@dataclass(frozen=True)
class Problem:
    """A reason not to start. A warning is reported, and the run goes ahead."""

    code: str
    message: str
    remedy: str
    severity: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}".strip()


@dataclass(frozen=True)
class Channel:
    """A logged signal: polled from the instrument in `role`, or published by the procedure.

    `read` takes the instrument, and may return None when it has nothing new.
    """

    key: str
    label: str
    unit: str
    decimals: int
    role: str | None = None
    read: Callable[[Any], float | None] | None = None
    every_s: float = 0.0
    charted: bool = False


@dataclass(frozen=True)
class Control:
    """A setting that the operator changes from the program. Without a `unit` it is a switch, 0 or 1."""

    key: str
    label: str
    apply: Callable[["Lab", float], None]
    unit: str | None = None
    low: float = 0.0
    high: float = 1.0
    decimals: int = 0
    default: float = 0.0


@dataclass(frozen=True)
class HandAction:
    """Something done at the rig itself. `choices` maps each value to the instruction for it.

    A valve or switch has a `resting` value, and keeps the value it is given; other actions are just done.
    """

    key: str
    label: str
    choices: Mapping[str, str]
    resting: str | None = None
    takes_s: float = 5.0


@dataclass(frozen=True)
class Task:
    """A short procedure behind a button in manual operation."""

    key: str
    label: str
    run: Callable[["Lab"], object]


@dataclass(frozen=True)
class Step:
    """A part of the written procedure. It is skipped when all the points it `serves` are stored."""

    title: str
    run: Callable[["Lab"], object]
    estimate_s: float
    serves: Sequence[str] = ()


@dataclass(frozen=True)
class Method(Generic[P]):
    rig: str
    title: str
    summary: str
    equation: str
    """The working equation in a line or two, for reports."""
    quantity: Quantity
    plan_type: type[P]
    roles: Mapping[str, type]
    """The role class, from `instruments.roles`, that each instrument must fill."""
    channels: Sequence[Channel]
    controls: Callable[[Context[P]], Sequence[Control]]
    hand_actions: Callable[[Context[P]], Sequence[HandAction]]
    tasks: Sequence[Task]
    interlocks: Callable[[Bench], Sequence["Interlock"]]
    safe_state: Sequence[tuple[str, Callable[["Lab"], None]]]
    """Each action is tried whether or not the others succeed."""
    problems: Callable[[Context[P]], Sequence[Problem]]
    calibration_steps: Callable[[Context[P]], Sequence[Step]]
    measurement_steps: Callable[[Context[P]], Sequence[Step]]
    evaluate: Callable[[Observation, Context[P]], Result]
    describe_calibration: Callable[[Context[P]], CalibrationSummary]
    reference: Callable[[P, float, float], float | None]
    """The sample's literature value at (T_K, p_MPa), for deviation plots only."""
    default_plan: str
    """The shipped plan behind *Watch a measurement*."""
    samples: Callable[[], Sequence[str]] | None = None
    """The samples to offer, where they are not the usual liquids."""
    phase_boundary: Callable[[P, float], float | None] = lambda plan, T_K: None
    """The pressure in MPa at which the sample changes phase."""
    shortcuts: Sequence[dict[str, Any]] = ()
    """Changes to a plan that save time, for `suggest` to try in turn."""
    poll_s: float = 1.0
    guards: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For each actuator's role, the sensors that its interlocks depend on."""

    def task(self, key: str) -> Task:
        for task in self.tasks:
            if task.key == key:
                return task
        raise InputError(
            f"This rig has no task {key!r}. It has {', '.join(task.key for task in self.tasks)}."
        )
