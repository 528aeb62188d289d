"""The laboratory as a procedure sees it: instruments, controls, hand actions, waits, the log and points.

This module also has the records with which a rig describes its controls, tasks and steps.
"""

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
from virtuallab.engine.panel import DETAIL, Channel, HandAction
from virtuallab.engine.plan import State
from virtuallab.engine.readings import Readings
from virtuallab.engine.recorder import RunRecorder
from virtuallab.engine.site import Site
from virtuallab.instruments.operator_requests import OperatorRequest, OperatorRequests
from virtuallab.records.model import SAMPLE, Chart, Event, Level, Observation, Point, Quantity, Result, Trace

T = TypeVar("T")

LONGEST_LIVE_POLL_S = 1.0
LAST_POLLS = 45
"""How many polls at the end of a quiet wait are made at the usual rate."""


class WaitTimedOut(RunError):
    """The conditions of a wait were not met within its time limit."""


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
    """A setting that the operator changes from the program. Without a `unit` it is a switch, 0 or 1.

    `apply` sends a value to the instrument. Values outside `low` to `high` are refused.
    """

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
    """A short procedure that the operator starts with a button in manual operation."""

    key: str
    label: str
    run: Callable[["Lab"], object]


@dataclass(frozen=True)
class Step:
    """One part of a procedure, with its estimated lab time. It is skipped if its points are stored."""

    title: str
    run: Callable[["Lab"], object]
    estimate_s: float
    serves: Sequence[str] = ()
    """The keys of the points that it measures, or prepares the rig for."""
    spares: Sequence[str] = ()
    """The roles whose instruments may fall silent during the step without an alarm."""


class LabMethod(Protocol):
    """The part of a `Method` that a lab uses. It is a protocol because `method` imports this module."""

    @property
    def quantity(self) -> Quantity:
        """The property that the rig measures."""

    @property
    def channels(self) -> Sequence[Channel]:
        """The signals that are logged."""

    @property
    def poll_s(self) -> float:
        """The time between two polls."""

    @property
    def controls(self) -> Callable[[Context[Any]], Sequence[Control]]:
        """Returns the rig's controls."""

    @property
    def hand_actions(self) -> Callable[[Context[Any]], Sequence[HandAction]]:
        """Returns the rig's hand actions."""

    @property
    def calibration_steps(self) -> Callable[[Context[Any]], Sequence[Step]]:
        """Returns the steps that calibrate the rig."""

    @property
    def measurement_steps(self) -> Callable[[Context[Any]], Sequence[Step]]:
        """Returns the steps that measure the plan's points."""

    @property
    def evaluate(self) -> Callable[[Observation, Context[Any]], Result]:
        """Returns the result of an observation: the working equation and its budget."""

    @property
    def off_plan(self) -> Callable[[Observation, State, Context[Any]], str | None]:
        """Returns why an observation does not count as one of the planned state, or None if it does."""

    def task(self, key: str) -> Task:
        """Return the task with this key."""


class LabSupervisor(Protocol):
    """The part of the `Supervisor` that a lab uses. It is a protocol because that builds the lab."""

    @property
    def operator_requests(self) -> OperatorRequests:
        """The open requests to the operator."""

    def checkpoint(self) -> None:
        """Wait for the next poll, and make it."""

    def acknowledge(self) -> None:
        """Release every latched alarm."""

    def call(self, connection: str, work: Callable[[], Any]) -> Any:
        """Have `work` done in a connection's queue, guard the rig meanwhile, and return its value."""

    def wait_for(self, queued: QueuedCall) -> None:
        """Guard the rig until a queued call is done."""

    def read(self, channel: str) -> float:
        """Read a channel ahead of its next poll."""

    def trip(self, name: str, reason: str, trusted_s: float, part: str) -> RunError:
        """Latch an alarm, and return the error to raise."""


class Lab(Readings):
    """The rig as a procedure sees it. A procedure is a function that takes a `Lab`.

    Pass the function to `run` or `Session.run`, which make the lab. The same procedure works on a simulated
    rig and on a real one. Every wait polls the instruments, and lets pause, stop and the guards act. A trip
    raises `RunError` from the call that was waiting, and the rig is then made safe.

    Times are lab times: seconds from the start of the run, on the real or the simulated clock.

    Parameters
    ----------
    method : Method
        The rig's channels, controls, steps and working equation.
    context : Context
        The plan and the bench.
    site : Site
        The clock, and the way in which hand actions are done.
    instruments : mapping of str to object
        The instrument in each role.
    recorder : RunRecorder
        Records the readings, events and points.
    supervisor : Supervisor
        Polls and guards the rig during every wait.
    cross_checked : bool, default True
        Whether readings are cross-checked, and points are compared with their planned state.

    Attributes
    ----------
    plan : Plan
        The plan of the run.
    bench : Bench
        The bench on which it runs.
    now : callable
        Returns the lab time in seconds.
    latest : dict of str to float
        The latest reading on each channel, in the channel's unit. It is NaN before the first.
    read_at_s : dict of str to float
        The lab time of each of those readings.
    channels, controls, hand_actions : dict
        The descriptions of what the rig offers, by key.
    settings : dict of str to float
        The value last given to each control.
    declared : dict of str to str
        The value last given to each hand action. A valve or a switch starts with its resting value.
    poll_s : float
        The time between two polls, in seconds.
    on_event, on_point : list of callable
        Functions that are called with each new `Event` and each new `Point`.

    Examples
    --------
    Fill the cell, bring it to temperature and record one point:

    >>> import virtuallab
    >>> def one_point(lab):
    ...     lab.hand("rinse", "done")
    ...     lab.hand("pour", "DEA30")
    ...     lab.set("bath_K", 303.15)
    ...     lab.set("bath_on", 1)
    ...     lab.wait(600)
    ...     lab.task("settle")
    ...     lab.task("record")
    ...     lab.log("One point is enough for today")
    >>> run = virtuallab.run("stabinger-first", "one.vlab", seed=1, procedure=one_point)
    >>> [(round(point.T_K, 1), round(point.result.value, 2)) for point in run.points]
    [(303.2, 2.56)]

    Use the rig's own calibration and measurement as parts of a procedure:

    >>> def whole_plan(lab):
    ...     lab.calibrate()
    ...     lab.measure()
    ...     print(lab.context.run_results.has_sample("DEA30"))
    >>> len(virtuallab.run("stabinger-first", "whole.vlab", seed=1, procedure=whole_plan).points)
    True
    4

    Wait for a condition, and look at the readings:

    >>> from virtuallab.engine.conditions import Near
    >>> def warm_up(lab):
    ...     lab.set("bath_K", 303.15)
    ...     lab.set("bath_on", 1)
    ...     print(lab.wait_until(Near("T_K", 303.15, 0.05), timeout_s=3600))
    ...     lab.tick()
    ...     lab.poll()
    ...     print(round(lab.read("T_K")), len(lab.recent("T_K", 5)))
    ...     print(next(lab.newest_first("T_K")) == (lab.read_at_s["T_K"], lab.latest["T_K"]))
    ...     print(lab.fully_read, lab.stale())
    >>> run = virtuallab.run("stabinger-first", "warm.vlab", seed=1, procedure=warm_up)
    True
    303 5
    True
    True {}
    """

    def __init__(
        self,
        method: LabMethod,
        context: Context[Any],
        site: Site,
        instruments: Mapping[str, object],
        recorder: RunRecorder,
        supervisor: LabSupervisor,
        *,
        cross_checked: bool = True,
    ) -> None:
        super().__init__(method.channels, site.clock.now, recorder)
        self.plan = context.plan
        self.bench = context.bench
        self.controls = {control.key: control for control in method.controls(context)}
        self.hand_actions = {action.key: action for action in method.hand_actions(context)}
        self.poll_s = method.poll_s if site.simulated_time else min(method.poll_s, LONGEST_LIVE_POLL_S)
        self.cross_checked = cross_checked
        self.settings: dict[str, float] = {}
        self.declared = {key: action.resting for key, action in self.hand_actions.items() if action.resting}
        self.changed_at_s: dict[str, float] = {}
        """The lab time at which each control and hand action was last used."""
        self.disturbed_s = self.now()
        """The lab time at which the rig was last touched by hand."""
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
        """The plan, the bench, the calibration and the results so far, for a working equation."""
        run_results = self._recorder.points.run_results
        return Context(self.plan, self.bench, run_results.calibration(), run_results)

    def instrument(self, role: str, kind: Callable[..., T]) -> T:
        """Return the instrument in a role. The rig is polled and guarded during each call of its methods.

        Parameters
        ----------
        role : str
            The role in the bench file, such as ``"bath"``.
        kind : type
            The class from `virtuallab.instruments.roles` that the instrument must be.

        Raises
        ------
        RunError
            If the instrument is of another kind.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Bath
        >>> def procedure(lab):
        ...     print(lab.instrument("bath", Bath).role)
        >>> run = virtuallab.run("stabinger-first", "instrument.vlab", seed=1, procedure=procedure)
        bath
        """
        found = self._instruments[role]
        if not (isinstance(kind, type) and isinstance(found, kind)):
            raise RunError(f"The {role} of this bench is not a {kind.__name__}.")
        return cast(T, found)

    def part(self, kind: Callable[["Lab"], T]) -> T:
        """Return this lab's one instance of a helper that has state, such as a pressure controller.

        Parameters
        ----------
        kind : callable
            The helper's class. It is called with the lab, the first time only.

        Examples
        --------
        >>> import virtuallab
        >>> class Stopwatch:
        ...     def __init__(self, lab):
        ...         self.started_s = lab.now()
        >>> def procedure(lab):
        ...     print(lab.part(Stopwatch) is lab.part(Stopwatch))
        >>> run = virtuallab.run("stabinger-first", "part.vlab", seed=1, procedure=procedure)
        True
        """
        if kind not in self._parts:
            self._parts[kind] = kind(self)
        part: T = self._parts[kind]
        return part

    @property
    def fully_read(self) -> bool:
        """Whether every polled channel has a reading."""
        return not any(math.isnan(self.latest[key]) for key, channel in self.channels.items() if channel.read)

    def recall(self, events: Iterable[Event]) -> None:
        """Take over what an interrupted run's hand actions declared, such as its valves. Nothing is moved.

        Parameters
        ----------
        events : iterable of Event
            The log of that run. Only its hand actions are used.

        Examples
        --------
        >>> import virtuallab
        >>> def pour(lab):
        ...     lab.hand("pour", "DEA30")
        >>> earlier = virtuallab.run("stabinger-first", "earlier.vlab", seed=1, procedure=pour)
        >>> def procedure(lab):
        ...     lab.recall(earlier.events())
        ...     print(lab.declared)
        >>> run = virtuallab.run("stabinger-first", "later.vlab", seed=1, procedure=procedure)
        {'pour': 'DEA30'}
        """
        for event in events:
            if event.level == "hand":
                key, _, value = event.code.partition("=")
                self.declared[key], self.changed_at_s[key] = value, event.time_s

    def read(self, channel: str) -> float:
        """Read a channel now, ahead of its next poll.

        Parameters
        ----------
        channel : str
            The key of a polled channel, such as ``"T_K"``.

        Returns
        -------
        float
            The latest reading, in the channel's unit.
        """
        return self._supervisor.read(channel)

    def trip(self, name: str, reason: str, trusted_s: float = math.inf, part: str = "") -> RunError:
        """Latch an alarm of the procedure's own, and return the error that the procedure should raise.

        Parameters
        ----------
        name : str
            The alarm's name, which becomes the code of its event.
        reason : str
            What the operator is told.
        trusted_s : float, optional
            The points recorded after this lab time are withdrawn. By default none is.
        part : str, optional
            The channel or valve to highlight in the window.

        Returns
        -------
        RunError
            Raising it ends the run, or the task, in the safe state.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     raise lab.trip("leak", "The cell leaks.")
        >>> virtuallab.run("stabinger-first", "trip.vlab", seed=1, procedure=procedure)
        Traceback (most recent call last):
        virtuallab.base.errors.RunError: trip.vlab: The cell leaks.
        """
        return self._supervisor.trip(name, reason, trusted_s, part)

    def tick(self) -> None:
        """Wait for one poll. `poll` is another name for this method."""
        self._checkpoint()

    poll = tick
    """The name that `tick` had in release 0.1.0."""

    def wait_until(
        self,
        *conditions: Condition,
        timeout_s: float = 6 * 3600.0,
        unless: Callable[[], bool] | None = None,
        quiet: Quiet | None = None,
    ) -> bool:
        """Wait until all the conditions hold after the same poll.

        Parameters
        ----------
        *conditions : Condition
            One or more objects with the methods ``met(lab)`` and ``describe(lab)``.
        timeout_s : float, default 6 hours
            The longest wait, in lab seconds.
        unless : callable, optional
            Called after each poll. If it returns True, the wait ends early.
        quiet : Quiet, optional
            Allows sparser polling during the wait.

        Returns
        -------
        bool
            True if the conditions were met, and False if `unless` ended the wait first.

        Raises
        ------
        RunError
            If the time runs out.
        """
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
        """Wait for a time, while the rig is polled and guarded.

        Parameters
        ----------
        seconds : float
            The lab time to wait.
        reason : str, default "Waiting"
            What the status line says meanwhile.
        quiet : bool, default False
            Allow sparser polling, except for the last 45 polls. A simulated run is then quicker.
        """
        if seconds > 0:
            self.wait_until(
                Elapsed(self.now() + seconds, reason),
                timeout_s=math.inf,
                quiet=Quiet(self.now() + seconds - LAST_POLLS * self.poll_s) if quiet else None,
            )

    def set(self, key: str, value: float) -> None:
        """Change a control, and log the change.

        Parameters
        ----------
        key : str
            One of `controls`, such as ``"bath_K"``.
        value : float
            The new value in the control's unit, or 0 or 1 for a switch.

        Raises
        ------
        InputError
            If there is no such control, or the value is out of range. A value is never clipped.
        """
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
        """Have the operator do a hand action, and wait until it is done.

        On a live rig the operator is prompted, and must confirm. On a simulated rig the action is carried
        out, and takes its usual time.

        Parameters
        ----------
        key : str
            One of `hand_actions`, such as ``"fill_valve"``.
        value : str
            One of that action's choices, such as ``"open"``.
        words : str, optional
            The instruction to show and log, in place of the usual one.
        detail : str, optional
            A figure that a simulated rig needs to follow the instruction, such as an amount.

        Raises
        ------
        InputError
            If there is no such action or choice.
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
        """Ask the operator to do something that is none of the rig's hand actions, and wait until it is done.

        Parameters
        ----------
        words : str
            The instruction.
        deed : str
            The name by which a simulated rig knows the action. It also becomes the code of the event.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     lab.ask("Let the gas down to the atmosphere", "let_down")
        >>> run = virtuallab.run("pvt-first", "ask.vlab", seed=1, procedure=procedure)
        >>> [event.text for event in run.events() if event.level == "hand"]
        ['Let the gas down to the atmosphere']
        """
        self._supervisor.operator_requests.ask(OperatorRequest(words, hand_action=(deed, "")))
        self._checkpoint()
        self.disturbed_s = self.now()
        self.log(words, "hand", f"{deed}=")

    def acknowledge(self) -> None:
        """Release the latched alarms. This is for a procedure that has caught a trip on purpose.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     try:
        ...         raise lab.trip("drill", "This is only a drill.")
        ...     except virtuallab.RunError:
        ...         lab.acknowledge()
        >>> run = virtuallab.run("stabinger-first", "drill.vlab", seed=1, procedure=procedure)
        >>> [event.code for event in run.events()][-3:]
        ['drill', 'acknowledge', 'safe']
        """
        self._supervisor.acknowledge()

    def declare(self, key: str, value: str, words: str = "", detail: str = "") -> None:
        """Log a hand action as done, without a prompt. On a simulated rig it is carried out at once.

        Parameters
        ----------
        key, value : str
            The hand action and its choice, as for `hand`.
        words : str, optional
            The text to log, in place of the usual instruction.
        detail : str, optional
            A figure that a simulated rig needs, such as an amount.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     lab.declare("rinse", "done")
        ...     print(lab.declared)
        >>> run = virtuallab.run("stabinger-first", "declare.vlab", seed=1, procedure=procedure)
        {'rinse': 'done'}
        """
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
        """Carry out the rig's own calibration for the plan's grid, as a part of your procedure."""
        self._carry_out(self._method.calibration_steps(self.context))

    def measure(self) -> None:
        """Carry out the rig's own measurement of the plan's points, as a part of your procedure."""
        self._carry_out(self._method.measurement_steps(self.context))

    def task(self, key: str) -> None:
        """Carry out one of the tasks that manual operation offers.

        Parameters
        ----------
        key : str
            The task, such as ``"fill_sample"``, ``"settle"`` or ``"record"``.

        Raises
        ------
        InputError
            If the rig has no such task. The message lists those that it has.
        """
        self._method.task(key).run(self)

    def _carry_out(self, steps: Iterable[Step]) -> None:
        for step in steps:
            self.log(step.title, "step")
            self.carry_out(step)

    def carry_out(self, step: Step) -> None:
        """Run one step. The instruments that the step `spares` may fall silent meanwhile.

        Parameters
        ----------
        step : Step
            The step, such as one of `Session.steps`. Its title is not logged.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "step.vlab", seed=1)
        >>> session.run(lambda lab: lab.carry_out(session.steps()[0])).status
        'completed'
        """
        outer, self.spared = self.spared, step.spares
        try:
            step.run(self)
        finally:
            self.spared = outer

    def log(self, text: str, level: Level = "info", code: str = "") -> None:
        """Add a line to the run's log.

        Parameters
        ----------
        text : str
            What happened.
        level : str, default "info"
            The kind of event, such as ``"warning"``. An ``"alarm"`` is only logged: use `trip` to stop the
            run.
        code : str, optional
            The same in a short form, for programs.
        """
        self._recorder.events.append(event := Event(self.now(), level, text, code))
        for observer in self.on_event:
            observer(event)

    def show(self, signal: Trace | Chart) -> None:
        """Put a waveform or a small plot in the window's raw-signal view. It is not stored.

        Parameters
        ----------
        signal : Trace or Chart
            What to show, in place of the last one.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.records.model import Chart, Curve
        >>> chart = Chart("Ramp", "t / s", "T / K", (Curve("Cell", [0, 60], [298, 299]),))
        >>> session, updates = virtuallab.Session("stabinger-first", "show.vlab", seed=1), []
        >>> session.listen(updates.append)
        >>> run = session.run(lambda lab: lab.show(chart))
        >>> [update.chart.title for update in updates if update.chart]
        ['Ramp']
        """
        if isinstance(signal, Trace):
            self._recorder.trace = signal
        else:
            self._recorder.chart = signal

    def has(self, key: str) -> bool:
        """Return whether a point with this key is stored, and is not withdrawn.

        Parameters
        ----------
        key : str
            The key that was given to `record`.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     print(lab.has("first"))
        >>> run = virtuallab.run("stabinger-first", "has.vlab", seed=1, procedure=procedure)
        False
        """
        return self._recorder.points.has(key)

    def record(self, observation: Observation, key: str | None = None, planned: State | None = None) -> Point:
        """Store an observation as a point, with its result if it is of the sample.

        The readings are kept even if they give no result. A new calibration point gives a result to the
        earlier samples that it covers. The call returns when the point is in the run file.

        Parameters
        ----------
        observation : Observation
            The raw readings. For a sample they must be those that the rig's working equation needs.
        key : str, optional
            A name that is unique in the run, by which `has` finds the point.
        planned : State, optional
            The state that was aimed at. A point that is too far from it is stored as withdrawn.

        Returns
        -------
        Point
            The stored point.

        Raises
        ------
        RunError
            If a calibration or check point is too far from its planned state.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.records.model import Observation
        >>> def procedure(lab):
        ...     lab.wait(5)
        ...     point = lab.record(Observation("room", {"T_K": lab.recent("T_K", 5)}), "first")
        ...     print(point.number, point.result, lab.has("first"))
        >>> run = virtuallab.run("stabinger-first", "record.vlab", seed=1, procedure=procedure)
        1 None True
        """
        recorder = self._recorder
        point = Point(recorder.points.next_number, key, self.now(), observation)
        off_plan_reason = (
            planned and self.cross_checked and self._method.off_plan(observation, planned, self.context)
        )
        if off_plan_reason:
            point = point.as_withdrawn(withdrawal_text(off_plan_reason))
        elif observation.kind == SAMPLE:
            point = self._evaluated(point)
        self.log(self._headline(point), "point", f"point={point.number}")
        for flag in filter(None, [*point.doubts, point.refusal]):
            self.log(flag, "warning", f"point={point.number}")
        recorder.add(point, partial(self._supervisor.call, "disk"))
        for observer in self.on_point:
            observer(point)
        if observation.kind != SAMPLE and off_plan_reason:
            raise RunError(off_plan_reason)
        if observation.kind != SAMPLE and (refused := list(recorder.points.refusals())):
            # The calibration has grown, and may cover samples that had no result.
            stored = recorder.read_points(refused, self._supervisor.wait_for)
            now_covered = [again for again in map(self._evaluated, stored) if again.result]
            recorder.amend(now_covered)
            for again, observer in product(now_covered, self.on_point):
                observer(again)
        return point

    def withdraw(self, doubtful: Iterable[Point], reason: str = "") -> None:
        """Remove the results of points that cannot be trusted. Their readings stay in the run file.

        A resumed run measures them again.

        Parameters
        ----------
        doubtful : iterable of Point
            Points of this run.
        reason : str, optional
            Why they are withdrawn. The default is each point's own refusal.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.records.model import Observation
        >>> def procedure(lab):
        ...     point = lab.record(Observation("room", {"T_K": [lab.latest["T_K"]]}))
        ...     lab.withdraw([point], "The door was open.")
        >>> run = virtuallab.run("stabinger-first", "withdraw.vlab", seed=1, procedure=procedure)
        >>> run.all_points[0].refusal
        'Withdrawn: The door was open.'
        """
        valid = [point for point in doubtful if not point.withdrawn]
        self._recorder.amend(
            [point.as_withdrawn(withdrawal_text(reason or point.refusal)) for point in valid]
        )
        log_withdrawals(self, [point.number for point in valid])

    def _evaluated(self, point: Point) -> Point:
        return evaluate_point(point, self._method.evaluate, self.context)

    def _headline(self, point: Point) -> str:
        """Return the line for the log that announces a point."""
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
        """Return the usual instruction for a hand action. Raises InputError at an unknown key or value."""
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
