"""How a special kind of session differs from an ordinary run of a plan.

A subclass of `Session` sets its `options` before it calls `Session.__init__`. From then on it uses the
session's public methods, and its `engine` (see `virtuallab.engine.access`). There is no other way in.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, Literal

from physics.seeds import Seeds
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Step
from virtuallab.engine.method import Method
from virtuallab.engine.plan import Plan
from virtuallab.engine.polling_policy import PollingMode
from virtuallab.engine.site import Site
from virtuallab.operation import sites
from virtuallab.simulator.simulation import Simulation

ActionKind = Literal["set", "hand", "task"]
"""What the operator does to the rig: change a control, do a hand action, or start a task."""


class Storage(Enum):
    """What a session writes to its run file."""

    EVERYTHING = auto()
    SCRATCH = auto()
    """The points and the log, but no readings. The file need not survive a power cut."""
    NOTHING = auto()
    """There is no run file, so the points stay in memory."""


def steps_of_task(method: Method[Any], context: Context[Any], key: str) -> Sequence[Step]:
    """Return the steps of one of the method's tasks, or of ``calibrate`` or ``measure``."""
    if key == "calibrate":
        return method.calibration_steps(context)
    if key == "measure":
        return method.measurement_steps(context)
    task = method.task(key)
    return [Step(task.label, task.run, 600.0)]


@dataclass(frozen=True)
class SessionOptions:
    """The settings and hooks of one kind of session. The defaults are those of an ordinary run."""

    driven_by: str = "plan"
    """What the run file says was carried out. Only a run of a ``plan`` can be resumed."""
    may_be_left_alone: bool = True
    """On a live rig it sends the user's messages, and logs when the bench was last commissioned."""
    cross_checked: bool = True
    """If False, every well-formed reply is believed. That is for trials on the twin."""
    polling_mode: PollingMode = PollingMode.UNWATCHED
    """How sparsely an automatic run polls a simulated rig."""
    storage: Storage = Storage.EVERYTHING
    points_in_memory: bool = False
    """Keep whole points in memory, besides storing them. Memory then grows with every point."""
    extra_meta: Mapping[str, Any] = field(default_factory=dict)
    """Entries that the run file's metadata has from the start."""
    adapt_method: Callable[[Method[Any]], Method[Any]] = lambda method: method
    """Returns the method to use in place of the rig's own. It is called before the plan is checked."""
    open_site: Callable[[Bench, Plan, Seeds], tuple[Site, Simulation | None]] = sites.open_site
    """Returns the site of a new run, and its simulation if it has one."""
    task_steps: Callable[[Method[Any], Context[Any], str], Sequence[Step]] = steps_of_task
    """Returns the steps of the task that the operator starts, or raises `InputError` to refuse it."""
    check_request: Callable[[], None] = lambda: None
    """Called before an action, a cancel, a confirmation or an acknowledgement. `InputError` refuses it."""
    before_action: Callable[[ActionKind, str], None] = lambda kind, key: None
    """Called with the kind and the key of an operator's action, just before the action is tried."""
