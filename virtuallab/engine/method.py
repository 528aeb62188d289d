"""What a rig tells the engine and the window about itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic

from virtuallab.base.errors import InputError
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import Context, P, Problem
from virtuallab.engine.interlocks import Interlock
from virtuallab.engine.lab import Control, Lab, Step, Task
from virtuallab.engine.panel import Channel, HandAction
from virtuallab.records.model import CalibrationSummary, Observation, Quantity, Result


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
    interlocks: Callable[[Bench], Sequence[Interlock]]
    safe_state: Sequence[tuple[str, Callable[[Lab], None]]]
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
