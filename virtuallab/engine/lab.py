"""The laboratory as a procedure sees it: instruments, a clock, a pair of hands and a notebook."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from itertools import product
from typing import Any, Protocol, TypeVar, cast

from virtuallab.base.errors import InputError, RunError
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Condition, Elapsed, Quiet, Until
from virtuallab.engine.context import Context, evaluate_point
from virtuallab.engine.instrument_queues import QueuedCall
from virtuallab.engine.journal import Journal
from virtuallab.engine.panel import DETAIL, Channel, HandAction
from virtuallab.engine.plan import State
from virtuallab.engine.readings import Readings
from virtuallab.engine.site import Site
from virtuallab.instruments.operator_requests import OperatorRequest, OperatorRequests
from virtuallab.records.model import SAMPLE, Chart, Event, Level, Observation, Point, Quantity, Result, Trace

T = TypeVar("T")

LONGEST_LIVE_POLL_S = 1.0
LAST_POLLS = 45


class WaitTimedOut(RunError):
    """A wait has outlasted its time."""


class Effect(Enum):
    """What a control does to the rig. The engine goes by this, and knows no control by its key."""

    SETS_VALUE = auto()
    """It changes a setpoint or a position, and drives nothing by itself."""
    HEATS = auto()
    """It heats or cools for as long as it is on."""
    HOLDS_PRESSURE = auto()
    """While it is on, the program moves a piston to keep the pressure at its setpoint."""
    PUMPS = auto()
    """While it is on, a pump runs by itself and can raise the pressure between two polls."""
    STARTS_MOVE = auto()
    """It starts one movement, which ends by itself."""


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
    effect: Effect = Effect.SETS_VALUE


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
    spares: Sequence[str] = ()
    """Roles that may fall silent meanwhile."""


class LabMethod(Protocol):
    """The part of a `Method` that a lab works with."""

    @property
    def quantity(self) -> Quantity: ...
    @property
    def channels(self) -> Sequence[Channel]: ...
    @property
    def poll_s(self) -> float: ...
    @property
    def controls(self) -> Callable[[Context[Any]], Sequence[Control]]: ...
    @property
    def hand_actions(self) -> Callable[[Context[Any]], Sequence[HandAction]]: ...
    @property
    def calibration_steps(self) -> Callable[[Context[Any]], Sequence[Step]]: ...
    @property
    def measurement_steps(self) -> Callable[[Context[Any]], Sequence[Step]]: ...
    @property
    def evaluate(self) -> Callable[[Observation, Context[Any]], Result]: ...
    @property
    def off_plan(self) -> Callable[[Observation, State, Context[Any]], str | None]: ...
    def task(self, key: str) -> Task: ...


class LabSupervisor(Protocol):
    """The engine, as a lab sees it."""

    @property
    def operator_requests(self) -> OperatorRequests: ...
    def checkpoint(self) -> None: ...
    def acknowledge(self) -> None: ...
    def call(self, connection: str, work: Callable[[], Any]) -> Any: ...
    def wait_for(self, job: QueuedCall) -> None: ...
    def read(self, channel: str) -> float: ...
    def trip(self, name: str, reason: str, trusted_s: float, part: str) -> RunError: ...


class Lab(Readings):
    """Every wait polls the instruments, and is a point where pause, stop and the interlocks act."""

    def __init__(
        self,
        method: LabMethod,
        context: Context[Any],
        site: Site,
        instruments: Mapping[str, object],
        journal: Journal,
        supervisor: LabSupervisor,
        *,
        cross_checked: bool = True,
    ) -> None:
        super().__init__(method.channels, site.clock.now, journal)
        self.plan = context.plan
        self.bench = context.bench
        self.controls = {control.key: control for control in method.controls(context)}
        self.hand_actions = {action.key: action for action in method.hand_actions(context)}
        self.poll_s = method.poll_s if site.paced else min(method.poll_s, LONGEST_LIVE_POLL_S)
        self.cross_checked = cross_checked
        self.settings: dict[str, float] = {}
        self.declared = {key: action.resting for key, action in self.hand_actions.items() if action.resting}
        self.changed_at_s: dict[str, float] = {}
        """When each control and hand action was last used."""
        self.disturbed_s = self.now()
        """When the rig was last touched by hand."""
        self.spared: Sequence[str] = ()
        self.controllers: list[Callable[[], None]] = []
        """Feedback loops, called after every poll."""
        self.on_event: list[Callable[[Event], None]] = []
        self.on_point: list[Callable[[Point], None]] = []
        self.waiting_for: Condition | None = None
        self.quiet: Quiet | None = None
        self.prompt = ""
        self._method, self._supervisor, self._checkpoint = method, supervisor, supervisor.checkpoint
        self._hands, self._attended = site.hands, site.attended
        self._instruments = instruments
        self._parts: dict[object, Any] = {}

    @property
    def context(self) -> Context[Any]:
        run_results = self._journal.points.run_results
        return Context(self.plan, self.bench, run_results.calibration(), run_results)

    def instrument(self, role: str, kind: Callable[..., T]) -> T:
        """The instrument in `role`, typed as `kind`: ``lab.instrument("bath", Bath)``."""
        found = self._instruments[role]
        if not (isinstance(kind, type) and isinstance(found, kind)):
            raise RunError(f"The {role} of this bench is not a {kind.__name__}.")
        return cast(T, found)

    def part(self, kind: Callable[["Lab"], T]) -> T:
        """This lab's one instance of a helper that has state, such as a pressure controller."""
        if kind not in self._parts:
            self._parts[kind] = kind(self)
        part: T = self._parts[kind]
        return part

    @property
    def fully_read(self) -> bool:
        return not any(math.isnan(self.latest[key]) for key, channel in self.channels.items() if channel.read)

    def recall(self, events: Iterable[Event]) -> None:
        """Take over the valve positions that an interrupted run left the rig in."""
        for event in events:
            if event.level == "hand":
                key, _, value = event.code.partition("=")
                self.declared[key], self.changed_at_s[key] = value, event.time_s

    def read(self, channel: str) -> float:
        """Read a channel now, ahead of its next poll."""
        return self._supervisor.read(channel)

    def trip(self, name: str, reason: str, trusted_s: float = math.inf, part: str = "") -> RunError:
        """Latch an alarm, and return the error to raise. Points taken after `trusted_s` are withdrawn."""
        return self._supervisor.trip(name, reason, trusted_s, part)

    def tick(self) -> None:
        """Let one poll go by."""
        self._checkpoint()

    poll = tick
    """Its other name in release 0.1.0."""

    def wait_until(
        self,
        *conditions: Condition,
        timeout_s: float = 6 * 3600.0,
        unless: Callable[[], bool] | None = None,
        quiet: Quiet | None = None,
    ) -> bool:
        """Wait until all the conditions hold at once. Returns False if `unless` ended the wait first."""
        deadline = self.now() + timeout_s
        self.waiting_for, self.quiet = conditions[0], quiet
        try:
            while True:
                self._checkpoint()
                for condition in conditions:
                    if not condition.met(self):
                        self.waiting_for = condition
                        break
                else:
                    return True
                if unless and unless():
                    return False
                if self.now() > deadline:
                    raise WaitTimedOut(
                        translatable(
                            "Gave up after {minutes:.0f} min: {reason}.",
                            minutes=timeout_s / 60,
                            reason=self.waiting_for.describe(self),
                        )
                    )
        finally:
            self.waiting_for = self.quiet = None

    def wait(self, seconds: float, reason: str = translatable("Waiting"), *, quiet: bool = False) -> None:
        """A `quiet` wait needs only its last readings at the usual rate."""
        if seconds > 0:
            self.wait_until(
                Elapsed(self.now() + seconds, reason),
                timeout_s=math.inf,
                quiet=Quiet(self.now() + seconds - LAST_POLLS * self.poll_s) if quiet else None,
            )

    def set(self, key: str, value: float) -> None:
        """Change a control. A value out of range is refused, never clipped."""
        if key not in self.controls:
            raise InputError(f"This rig has no control {key!r}. It has {', '.join(self.controls)}.")
        control = self.controls[key]
        if not control.low <= value <= control.high:
            raise InputError(
                translatable(
                    "{name} of {value:g} is refused: it must lie between {low:g} and {high:g} {unit}.",
                    name=control.label,
                    value=value,
                    low=control.low,
                    high=control.high,
                    unit=control.unit or "",
                )
            )
        control.apply(self, value)
        self.settings[key], self.changed_at_s[key] = value, self.now()
        if control.unit is None:
            text = (
                translatable("{name}: on", name=control.label)
                if value
                else translatable("{name}: off", name=control.label)
            )
        else:
            text = translatable(
                "{name} set to {value:g} {unit}",
                name=control.label,
                value=round(value, control.decimals),
                unit=control.unit,
            )
        self.log(text, "control", f"{key}={value!r}")

    def hand(self, key: str, value: str, words: str = "", detail: str = "") -> None:
        """An operator's step: a prompt on a live rig, in its usual `words` or these.

        A simulated one does it.
        """
        usual = self._instruction(key, value)
        instruction = words or usual
        action = self.hand_actions[key]
        if self._attended:
            self.prompt = instruction
            try:
                self.wait_until(Until(lambda: not self.prompt, instruction), timeout_s=math.inf)
            finally:
                self.prompt = ""
        self.declare(key, value, words, detail)
        if not self._attended:
            self.wait(action.takes_s, instruction, quiet=True)

    def ask(self, words: str, deed: str) -> None:
        """A step that is none of the rig's hand actions. `deed` names it to a simulated rig."""
        self._supervisor.operator_requests.ask(OperatorRequest(words, hand_action=(deed, "")))
        self._checkpoint()
        self.disturbed_s = self.now()
        self.log(words, "hand", f"{deed}=")

    def acknowledge(self) -> None:
        """For a procedure that has caught a trip on purpose."""
        self._supervisor.acknowledge()

    def declare(self, key: str, value: str, words: str = "", detail: str = "") -> None:
        """Note that a hand action has been done, and do it if the rig is simulated."""
        instruction = self._instruction(key, value)
        self.disturbed_s = self.now()
        if self._hands is not None:
            detail = detail or self.hand_actions[key].details.get(value, "")
            self._supervisor.call(
                "hands", partial(self._hands, key, value + (DETAIL + detail) * bool(detail))
            )
        self.declared[key] = value
        self.changed_at_s[key] = self.disturbed_s = self.now()
        self.log(words or instruction, "hand", f"{key}={value}")

    def calibrate(self) -> None:
        """The rig's own calibration over the plan's grid, as a part of your procedure."""
        self._carry_out(self._method.calibration_steps(self.context))

    def measure(self) -> None:
        """The rig's own measurement of the plan's points."""
        self._carry_out(self._method.measurement_steps(self.context))

    def task(self, key: str) -> None:
        """One of the tasks of manual operation, such as ``fill_sample``, ``settle`` or ``record``."""
        self._method.task(key).run(self)

    def _carry_out(self, steps: Iterable[Step]) -> None:
        for step in steps:
            self.log(step.title, "step")
            self.carry_out(step)

    def carry_out(self, step: Step) -> None:
        outer, self.spared = self.spared, step.spares
        try:
            step.run(self)
        finally:
            self.spared = outer

    def log(self, text: str, level: Level = "info", code: str = "") -> None:
        self._journal.events.append(event := Event(self.now(), level, text, code))
        for observer in self.on_event:
            observer(event)

    def show(self, signal: Trace | Chart) -> None:
        """Put a waveform or a small plot in the window's raw-signal view."""
        if isinstance(signal, Trace):
            self._journal.trace = signal
        else:
            self._journal.chart = signal

    def has(self, key: str) -> bool:
        """Whether the point with this key is already stored."""
        return self._journal.points.has(key)

    def record(self, observation: Observation, key: str | None = None, planned: State | None = None) -> Point:
        """Evaluate an observation and commit it. The readings are kept even if they give no result.

        One that is off its `planned` state is kept too, but does not count as measured.
        """
        journal = self._journal
        point = Point(journal.points.next_number, key, self.now(), observation)
        astray = planned and self.cross_checked and self._method.off_plan(observation, planned, self.context)
        if astray:
            point = point.as_withdrawn(withdrawal_text(astray))
        elif observation.kind == SAMPLE:
            point = self._evaluated(point)
        self.log(self._headline(point), "point", f"point={point.number}")
        for flag in filter(None, [*point.doubts, point.refusal]):
            self.log(flag, "warning", f"point={point.number}")
        journal.add(point, partial(self._supervisor.call, "disk"))
        for observer in self.on_point:
            observer(point)
        if observation.kind != SAMPLE and astray:
            raise RunError(astray)
        if observation.kind != SAMPLE and (refused := list(journal.points.refusals())):
            # The calibration has grown, and may cover samples that had no result.
            stored = journal.read_points(refused, self._supervisor.wait_for)
            now_covered = [again for again in map(self._evaluated, stored) if again.result]
            journal.amend(now_covered)
            for again, observer in product(now_covered, self.on_point):
                observer(again)
        return point

    def withdraw(self, doubtful: Iterable[Point], reason: str = "") -> None:
        """Take the results from points that cannot be trusted. A resumed run measures them again."""
        valid = [point for point in doubtful if not point.withdrawn]
        self._journal.amend([point.as_withdrawn(withdrawal_text(reason or point.refusal)) for point in valid])
        log_withdrawals(self, [point.number for point in valid])

    def _evaluated(self, point: Point) -> Point:
        return evaluate_point(point, self._method.evaluate, self.context)

    def _headline(self, point: Point) -> str:
        if point.result is None:
            return translatable("Recorded {kind} at {T:.2f} K", kind=point.observation.kind, T=point.T_K)
        return translatable(
            "{symbol} = {value:.6g} ± {U:.2g} {unit} at {T:.2f} K, {p:.2f} MPa",
            symbol=self._method.quantity.symbol,
            value=point.result.value,
            U=point.result.U,
            unit=self._method.quantity.unit,
            T=point.T_K,
            p=point.p_MPa,
        )

    def _instruction(self, key: str, value: str) -> str:
        if key not in self.hand_actions:
            raise InputError(f"This rig has no hand action {key!r}. It has {', '.join(self.hand_actions)}.")
        choices = self.hand_actions[key].choices
        if value not in choices:
            raise InputError(f"{key} takes {', '.join(map(repr, choices))}, not {value!r}.")
        return choices[value]


def withdrawal_text(reason: str) -> str:
    """Return the refusal that marks a point as withdrawn for this reason."""
    return translatable("Withdrawn: {reason}", reason=reason)


def log_withdrawals(lab: Lab, numbers: Iterable[int]) -> None:
    """Log a warning for each point that has been withdrawn."""
    for number in numbers:
        lab.log(translatable("Point {number} is withdrawn", number=number), "warning", f"withdrawn={number}")
