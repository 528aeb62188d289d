"""What a rig tells the engine and the window about itself."""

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
    """What commissioning has to know of a rig."""

    vent: Callable[[Lab], None] = lambda lab: None
    """Opens the gauge to the air."""
    charge: Callable[[Lab], None] | None = None
    """Shuts a fluid in, for the piston and the leak test. None if that cannot be done at low pressure."""
    sample: str | None = None
    """What `charge` pours."""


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
    cross_checks: Callable[[Lab], Sequence[CrossCheck]]
    off_plan: Callable[[Observation, State, Context[P]], str | None]
    """Why an observation does not count as one of a planned state, if it does not."""
    safe_state: Sequence[tuple[str, Callable[[Lab], None]]]
    """They all go out at once, so each may only send commands: none is waited for, or gives an answer."""
    problems: Callable[[Context[P]], Sequence[Problem]]
    calibration_steps: Callable[[Context[P]], Sequence[Step]]
    measurement_steps: Callable[[Context[P]], Sequence[Step]]
    evaluate: Callable[[Observation, Context[P]], Result]
    judge_check: Callable[[Observation, Context[P]], CheckDeviation]
    raw: RawTable
    describe_calibration: Callable[[Context[P]], CalibrationSummary]
    reference: Callable[[P, Observation], float | None]
    """The literature's value for an observation's sample and state, for deviation plots only."""
    commissioning: CommissioningActions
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

    idle: Callable[[Lab], Iterable[str]] = lambda lab: ()
    """The roles that the rig, as it stands, can do without."""

    cautions: Callable[[Lab], Iterable[Caution]] = lambda lab: ()
    """The actions that are dangerous as the rig stands. The window asks before each."""

    weighs: Callable[[P], bool] | None = None
    """Whether a plan needs a balance, on a rig that has none of its own."""

    def on(self, bench: Bench) -> "Method[P]":
        """The method, with this bench's second gauge, balance and piston."""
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
        if self.weighs and BALANCE in bench.instruments:
            roles[BALANCE] = Balance
        for n, each in enumerate(channels):
            if each.role == "piston":
                read = None if bench.by_hand("piston") else each.read
                channels[n] = replace(each, read=read, full_scale=bench.stroke_cm3)
        return replace(self, roles=roles, channels=channels)

    def task(self, key: str) -> Task:
        for task in self.tasks:
            if task.key == key:
                return task
        raise InputError(
            f"This rig has no task {key!r}. It has {', '.join(task.key for task in self.tasks)}."
        )
