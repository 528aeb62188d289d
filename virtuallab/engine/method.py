"""Defines `Method`, the record in which a rig describes itself to the engine and the window.

Each package in `virtuallab.methods` fills one in. The engine knows a rig only through it.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic

from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import BALANCE, SECOND_GAUGE, SECOND_MPA, Bench
from virtuallab.engine.context import CheckDeviation, Context, P, Problem
from virtuallab.engine.interlocks import CrossCheck, Interlock
from virtuallab.engine.lab import Control, Lab, Step, Task
from virtuallab.engine.panel import Caution, Channel, HandAction
from virtuallab.engine.plan import State
from virtuallab.formats.raw_readings import RawTable
from virtuallab.instruments.roles import Balance
from virtuallab.records.model import CalibrationSummary, Observation, Quantity, Result


@dataclass(frozen=True)
class CommissioningActions:
    """The actions that commissioning needs from a rig, to test its instruments."""

    vent: Callable[[Lab], None] = lambda lab: None
    """Opens the gauge to the air."""
    charge: Callable[[Lab], None] | None = None
    """Shuts a fluid in, for the piston test and the leak test. With None, both are left out."""
    sample: str | None = None
    """The name of the fluid that `charge` fills the rig with."""


@dataclass(frozen=True)
class Method(Generic[P]):
    """A measuring method: the instruments, procedure, guards and working equation of one kind of rig.

    `P` is the type of its plans. Most fields are functions, because their answers depend on the plan and the
    bench in a `Context`, or on the running `Lab`.
    """

    rig: str
    """The name by which plans and benches choose this rig, such as ``densimeter``."""
    title: str
    summary: str
    """A short description of the rig, for users."""
    equation: str
    """The working equation in a line or two, for reports."""
    quantity: Quantity
    """The quantity that its results are values of."""
    plan_type: type[P]
    """The model that validates its plans."""
    roles: Mapping[str, type]
    """For each role, the class from `instruments.roles` that its driver must implement."""
    channels: Sequence[Channel]
    """The readings that are polled, stored and shown."""
    controls: Callable[[Context[P]], Sequence[Control]]
    """Gives the setpoints and switches that the program can set."""
    hand_actions: Callable[[Context[P]], Sequence[HandAction]]
    """Gives the things that a person must do at the rig, such as turning a valve."""
    tasks: Sequence[Task]
    """The parts of the procedure that can be started singly, in manual operation or from a script."""
    interlocks: Callable[[Bench], Sequence[Interlock]]
    """Gives the limits on readings that trip the rig."""
    cross_checks: Callable[[Lab], Sequence[CrossCheck]]
    """Gives the tests of whether the readings are plausible and agree with each other."""
    off_plan: Callable[[Observation, State, Context[P]], str | None]
    """Gives the reason why an observation does not count for a planned state, or None if it counts."""
    safe_state: Sequence[tuple[str, Callable[[Lab], None]]]
    """The actions that make the rig safe, each with a description.

    They all go out at once, so each may only send commands. It must not wait, or expect an answer.
    """
    problems: Callable[[Context[P]], Sequence[Problem]]
    """Gives the errors and warnings about a plan, before it runs."""
    calibration_steps: Callable[[Context[P]], Sequence[Step]]
    """Gives the steps of the procedure that calibrate the rig."""
    measurement_steps: Callable[[Context[P]], Sequence[Step]]
    """Gives the steps of the procedure that measure the sample."""
    evaluate: Callable[[Observation, Context[P]], Result]
    """The working equation: it turns an observation into a result with its uncertainty budget."""
    evaluate_check: Callable[[Observation, Context[P]], CheckDeviation]
    """Gives the deviation of a check, such as the closing check, from what it should have read."""
    raw_table: RawTable
    """The columns of a table of this rig's raw readings, and how `reduce` interprets them."""
    describe_calibration: Callable[[Context[P]], CalibrationSummary]
    """Gives the calibration constants and charts, for display and reports."""
    reference: Callable[[P, Observation], float | None]
    """Gives the literature value for an observation's sample and state, or None. It is only for display."""
    commissioning: CommissioningActions
    default_plan: str
    """The name of the shipped plan that *Watch a measurement* runs, and that a new plan starts from."""
    samples: Callable[[], Sequence[str]] | None = None
    """Gives the names of the samples to offer. None means the usual liquids."""
    phase_boundary: Callable[[P, float], float | None] = lambda plan, T_K: None
    """Gives the pressure in MPa at which the sample changes phase at a temperature in K, or None."""
    shortcuts: Sequence[dict[str, Any]] = ()
    """Changes to a plan that save time, for `suggest` to try in turn."""
    poll_s: float = 1.0
    """The normal time between two polls of the instruments. In real time they are at most 1 s apart."""
    guarding_sensors: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For each actuator's role, the roles of the sensors that its interlocks depend on."""

    idle_roles: Callable[[Lab], Iterable[str]] = lambda lab: ()
    """Gives the roles that the rig does not need in its present state."""

    cautions: Callable[[Lab], Iterable[Caution]] = lambda lab: ()
    """Gives the actions that are dangerous in the rig's present state. The window asks before each."""

    needs_balance: Callable[[P], bool] | None = None
    """Tells whether a plan needs the optional balance. None if the rig never uses it."""

    def for_bench(self, bench: Bench) -> "Method[P]":
        """Return the method adapted to a bench's second gauge, balance and piston stroke."""
        roles, channels = dict(self.roles), list(self.channels)
        if SECOND_GAUGE in bench.instruments and SECOND_GAUGE not in roles and "gauge" in roles:
            first = next(channel for channel in channels if channel.role == "gauge")
            roles[SECOND_GAUGE] = roles["gauge"]
            channels.append(
                replace(
                    first,
                    key=SECOND_MPA,
                    label=translatable("Second gauge"),
                    role=SECOND_GAUGE,
                    charted=False,
                )
            )
        if self.needs_balance and BALANCE in bench.instruments:
            roles[BALANCE] = Balance
        for n, each in enumerate(channels):
            if each.role == "piston":
                read = None if bench.by_hand("piston") else each.read
                channels[n] = replace(each, read=read, full_scale=bench.stroke_cm3)
        return replace(self, roles=roles, channels=channels)

    def task(self, key: str) -> Task:
        """Return the task with this key. Raises InputError if the rig has none."""
        for task in self.tasks:
            if task.key == key:
                return task
        raise InputError(
            f"This rig has no task {key!r}. It has {', '.join(task.key for task in self.tasks)}."
        )
