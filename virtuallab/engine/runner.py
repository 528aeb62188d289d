"""The engine: takes a run through its states, and leaves the rig safe however the run ends.

A run connects, carries out steps or serves the operator, makes the rig safe, revises the uncertainties and
closes its file. The supervisor polls and guards the rig meanwhile. A `Session` builds and steers the engine.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field
from functools import partial, reduce
from itertools import islice
from typing import Any

from virtuallab.base.errors import InputError, InstrumentError, VirtualLabError
from virtuallab.base.text import translatable
from virtuallab.engine.access import EngineAccess
from virtuallab.engine.context import Context, revise_uncertainty
from virtuallab.engine.instrument_queues import QueuedCall
from virtuallab.engine.interlocks import Tripped
from virtuallab.engine.lab import Step
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.method import Method
from virtuallab.engine.polling_policy import PollingMode
from virtuallab.engine.recorder import RunRecorder
from virtuallab.engine.site import Site, VisibleState
from virtuallab.engine.step_sequence import StepSequence
from virtuallab.engine.supervisor import RunStopped, Supervisor, TaskCancelled
from virtuallab.engine.updates import TRANSITIONS, EngineState, Status, Update
from virtuallab.instruments.link import MAX_SILENT_ATTEMPTS, SAFE_STATE_SILENT_ATTEMPTS
from virtuallab.records.model import Point
from virtuallab.records.writer import StorageError

FIRST_POLLS = 60
"""The most polls to wait for a first reading on every channel, before the guards are armed."""
REVISED_AT_ONCE = 50
"""How many points are read back from the run file together, to revise their uncertainties."""


@dataclass(frozen=True)
class Resumption:
    """What the engine takes over from an interrupted run. The defaults are those of a new run."""

    identities: Mapping[str, str] = field(default_factory=dict)
    """The identity that the instrument in each role must give."""
    revisable_from: int = 1
    """Points with a lower number were worked out by an earlier release, and keep their results."""
    reached_step: int = 0
    """The index of the step in which the run left the rig."""


class _RevisionPostponed(Exception):
    """The operator has started another task. The budgets are worked out again after that one."""


class Engine(EngineAccess):
    """Carries out one run on one thread. Other threads reach it only through the mailbox.

    Without `cross_checked`, every well-formed reply is believed, which is for trials on the twin.
    `polling_mode` applies to an automatic run in simulated time. `error` says why the run failed, if it did.
    """

    def __init__(
        self,
        method: Method[Any],
        context: Context[Any],
        site: Site,
        recorder: RunRecorder,
        mailbox: Mailbox,
        *,
        cross_checked: bool = True,
        polling_mode: PollingMode = PollingMode.UNWATCHED,
        resumption: Resumption | None = None,
    ) -> None:
        self.state = EngineState.CONNECTING
        self.error = ""
        self._listeners: list[Callable[[Update], None]] = []
        self._method, self._site, self._recorder, self._mailbox = method, site, recorder, mailbox
        self.supervisor = Supervisor(
            method, context, site, recorder, mailbox, self._publish, cross_checked=cross_checked
        )
        self.lab, self._operator_requests = self.supervisor.lab, self.supervisor.operator_requests
        self._polling_mode = polling_mode if site.simulated_time else PollingMode.GUARDED
        self._resumption = resumption or Resumption()
        self._before_safe_state: list[Callable[[], None]] = []
        self._before_closing: list[Callable[[], None]] = []
        self._identities: dict[str, str] = {}
        self._stays_after_trip = False
        self.sequence = StepSequence()
        self._next_steps: Sequence[Step] | None = None
        self._sight: VisibleState = {}
        self._sight_request: QueuedCall | None = None

    @property
    def alarms(self) -> Mapping[str, str]:
        return self.supervisor.alarms

    @property
    def identities(self) -> Mapping[str, str]:
        return self._identities

    @property
    def operator_in_control(self) -> bool:
        return self.state is EngineState.MANUAL or (
            self.state is EngineState.RUNNING and self._mailbox.paused
        )

    @property
    def step(self) -> int:
        """The index of the step under way."""
        return self.sequence.index

    def add_listener(self, listener: Callable[[Update], None], *, first: bool = False) -> None:
        self._listeners.insert(0 if first else len(self._listeners), listener)

    def after_each_poll(self, hook: Callable[[], None]) -> None:
        """Have `hook` called after polls, as `Supervisor.after_poll` describes. It must not wait."""
        self.supervisor.after_poll.append(hook)

    def before_safe_state(self, hook: Callable[[], None]) -> None:
        self._before_safe_state.append(hook)

    def before_closing(self, hook: Callable[[], None]) -> None:
        self._before_closing.append(hook)

    def stay_after_trip(self) -> None:
        """On an attended rig, go on logging after a failure until the operator confirms."""
        self._stays_after_trip = True

    def disable_interlock(self, name: str) -> None:
        self.supervisor.interlocks = [each for each in self.supervisor.interlocks if each.name != name]

    def announce(self, name: str, text: str, part: str) -> None:
        self.supervisor.announce(name, text, part)

    def acknowledge(self) -> None:
        """Release the latched alarms."""
        self.supervisor.acknowledge()

    def polling_at(self, mode: PollingMode) -> AbstractContextManager[None]:
        return self.supervisor.polling_policy.at(mode)

    def store_meta(self, **entries: Any) -> None:
        self._recorder.set_meta(**entries)

    def store_points(self, points: Iterable[Point]) -> None:
        for point in points:
            self._recorder.add(point)

    def points_in_memory(self) -> list[Point]:
        return self._recorder.points_in_memory()

    def run(self, steps: Sequence[Step] | None) -> None:
        """Connect, and carry out `steps`, or with None serve the operator until stopped.

        However that ends, the rig is made safe and the run file is closed.
        """
        outcome = EngineState.FAILED
        if not self._site.simulated_time:
            self._recorder.post = partial(self.supervisor.queues.post, "disk")
        try:
            self._connect()
            if steps is None:
                self._serve_operator()
            else:
                with self.polling_at(self._polling_mode):
                    self._carry_out(steps, self._resumption.reached_step)
                # A planned point that never got a result is withdrawn, so that resuming measures it again.
                self.supervisor.withdraw(self._recorder.points.refusals(self.sequence.keys))
                self.sequence.require_complete(self.lab)
            outcome = EngineState.COMPLETED
        except (RunStopped, TaskCancelled, KeyboardInterrupt):
            outcome = EngineState.STOPPED
            self.lab.log(translatable("Stopped by the operator"), "warning", "stop")
        except VirtualLabError as error:
            self._fail(error)
        except BaseException as error:
            self.error = f"{type(error).__name__}: {error}"
            self.lab.log(self.error, "alarm", "exception")
            raise
        finally:
            self._end(outcome)

    def begin(self, steps: Sequence[Step]) -> None:
        """Have steps carried out next in manual operation. Raises InputError if that is not possible now."""
        self.require_manual()
        if self.busy:
            raise InputError(translatable("Another task is under way. Let it finish, or cancel it."))
        self._next_steps = steps

    @property
    def busy(self) -> bool:
        return self.state is EngineState.RUNNING or self._next_steps is not None

    def require_manual(self) -> None:
        """Raise InputError unless the operator may work the rig: no alarm, and no procedure in control."""
        if self.alarms:
            raise InputError(translatable("An alarm is latched. Acknowledge it first."))
        if self.state is EngineState.WATCHING:
            raise InputError(translatable("The run has ended."))
        if self.state is EngineState.RUNNING and not self._mailbox.paused:
            raise InputError(translatable("The procedure is in control. Pause it first."))

    def confirm(self, reading: float | None) -> None:
        """Answer the open prompt: its hand action is done, or `reading` is the value that it asked for."""
        if self._operator_requests.requests:
            self._operator_requests.answer(reading)
        else:
            self.lab.prompt = ""

    def _enter(self, state: EngineState) -> None:
        if state is not self.state and state not in TRANSITIONS[self.state]:
            raise RuntimeError(f"The engine cannot go from {self.state} to {state}.")
        self.state = state

    def _connect(self) -> None:
        """Connect the instruments, read every channel once, and arm the guards.

        All instruments are tried even if one fails, because only those that are connected can be made safe.
        """
        supervisor, lab, identities, failures = self.supervisor, self.lab, self._identities, {}
        calls = {
            role: supervisor.queues.post(
                role, partial(instrument.connect, self._resumption.identities.get(role))
            )
            for role, instrument in supervisor.instruments.items()
        }
        self._publish()
        while calls:
            for role in [role for role, queued in calls.items() if queued.done]:
                try:
                    identities[role] = calls.pop(role).result()
                except InstrumentError as failure:
                    failures[role] = failure.args[0]
                else:
                    lab.log(
                        translatable(
                            "Connected to the {role}: {identity}", role=role, identity=identities[role]
                        )
                    )
                    supervisor.poller.add(
                        supervisor.instruments[role], self._method.channels, cross_checked=lab.cross_checked
                    )
            if calls:
                supervisor.guard_briefly()
        if failures:
            raise InstrumentError(
                reduce(
                    _one_under_another,
                    (failures[role] for role in supervisor.instruments if role in failures),
                )
            )
        self._recorder.set_meta(
            instruments={role: identities[role] for role in supervisor.instruments},
            status="running",
            error="",
        )
        polls = 0
        while not lab.fully_read and polls < FIRST_POLLS:
            supervisor.idle()
            supervisor.poll()
            for _, error in supervisor.poller.failures:
                raise error
            polls += not self._operator_requests.requests
        supervisor.armed = True

    def _carry_out(self, steps: Sequence[Step], reached: int = 0) -> None:
        self._enter(EngineState.RUNNING)
        self.sequence = StepSequence(steps, reached)
        self.sequence.carry_out(self.lab)

    def _revise(self, wait: Callable[[QueuedCall], None], meanwhile: Callable[[], None]) -> None:
        """Work the uncertainties out again, with all that the run has shown. No value changes.

        The points are read back in batches. `wait` waits for the disk, and `meanwhile` is called after
        each full batch.
        """
        context, first = self.lab.context, self._resumption.revisable_from
        unrevised = (number for number in self._recorder.points.with_results() if number >= first)
        while numbers := list(islice(unrevised, REVISED_AT_ONCE)):
            batch = self._recorder.read_points(numbers, wait)
            # A point may have been withdrawn while the batch was being read.
            batch = [point for point in batch if not self._recorder.points.is_withdrawn(point.number)]
            revised = [revise_uncertainty(point, self._method.evaluate, context) for point in batch]
            self._recorder.amend(
                [new for old, new in zip(batch, revised, strict=True) if new.result != old.result]
            )
            if len(numbers) == REVISED_AT_ONCE:
                meanwhile()

    def _serve_operator(self) -> None:
        """Poll, and carry out the operator's tasks, until stopped. A trip ends only the task."""
        while True:
            self._enter(EngineState.MANUAL)
            try:
                self.supervisor.checkpoint()
                steps, self._next_steps = self._next_steps, None
                if steps is not None:
                    self._carry_out(steps)
                    with suppress(_RevisionPostponed):
                        self._revise(self._serve_while_reading, self.supervisor.checkpoint)
            except TaskCancelled:
                self.sequence = StepSequence()
                self.lab.log(translatable("Task cancelled"), "control", "cancel")
            except StorageError:
                raise
            except (Tripped, InstrumentError) as error:
                self.sequence, self._next_steps = StepSequence(), None
                if isinstance(error, Tripped) or self.supervisor.latch("instrument", error.args[0]):
                    self._make_safe()
            except VirtualLabError as error:
                self.sequence = StepSequence()
                self.lab.log(error.args[0], "warning", "task-failed")

    def _serve_while_reading(self, queued: QueuedCall) -> None:
        """Give the operator the controls back while points are read, because the disk may have stalled."""
        while not queued.done:
            self._enter(EngineState.MANUAL)
            self.supervisor.checkpoint()
            if self._next_steps is not None:
                raise _RevisionPostponed

    def _fail(self, error: VirtualLabError) -> None:
        self.error = error.args[0]
        if not isinstance(error, Tripped):
            self.supervisor.latch(
                "instrument" if isinstance(error, InstrumentError) else "failure", self.error
            )

    def _make_safe(self) -> bool:
        """Send all the commands of the safe state at once, and return whether every one succeeded."""
        self._enter(EngineState.SAFING)
        supervisor, causes, calls = self.supervisor, dict[str, BaseException](), dict[str, list[QueuedCall]]()
        self.lab.controllers.clear()
        supervisor.poller.drop_all()
        self._set_patience(SAFE_STATE_SILENT_ATTEMPTS)
        for name, action in self._method.safe_state:
            try:
                with supervisor.posting() as calls[name]:
                    action(self.lab)
            except (Exception, KeyboardInterrupt) as error:
                causes[name] = error
        self._wait_uninterrupted([queued for each in calls.values() for queued in each])
        self._set_patience(MAX_SILENT_ATTEMPTS)
        causes |= {name: queued.error for name, each in calls.items() for queued in each if queued.error}
        for name, cause in causes.items():
            text = translatable("Could not {action}; do it by hand. {cause}", action=name, cause=str(cause))
            supervisor.latch(f"safing: {name}", text)
        if not causes:
            self.lab.log(translatable("The rig is in its safe state"), "info", "safe")
        for request in self._operator_requests.requests:
            if not request.take_reading:
                self.lab.log(
                    translatable("Still to be done by hand: {action}", action=request.text),
                    "alarm",
                    "by-hand",
                )
        return not causes

    def _set_patience(self, silences: int) -> None:
        """Set how many unanswered tries each instrument gets before it is given up."""
        for instrument in self.supervisor.instruments.values():
            instrument.link.patience = silences

    def _wait_uninterrupted(self, calls: Sequence[QueuedCall], *, reading: bool = True) -> None:
        """Wait for calls. Neither a second Ctrl-C, a full disk nor a listener's fault cuts this short."""
        while not all(queued.done for queued in calls):
            with suppress(Exception, KeyboardInterrupt):
                self.supervisor.wait_without_guards(calls, reading=reading)

    def _log_until_attended(self) -> None:
        """After a failure, go on logging until the operator comes. Nothing is driven, but limits alarm."""
        self._enter(EngineState.WATCHING)
        self._recorder.set_meta(status=EngineState.FAILED.value, error=self.error)
        self.lab.prompt = translatable(
            "The run has ended early, and its readings are still being logged. Come to the rig"
        )
        with suppress(Exception, KeyboardInterrupt, RunStopped, TaskCancelled):
            while self.lab.prompt and self.alarms:
                self.supervisor.poll_after_end()
        self.lab.prompt = ""

    def _end(self, outcome: EngineState) -> None:
        """Make the rig safe, disconnect, revise the uncertainties, close the file and tell listeners."""
        supervisor, recorder = self.supervisor, self._recorder
        for hook in self._before_safe_state:
            with suppress(Exception):
                hook()
        if not self._make_safe():
            unsafe = [text for name, text in self.alarms.items() if name.startswith("safing")]
            outcome, self.error = (
                EngineState.FAILED,
                reduce(_one_under_another, filter(None, [self.error, *unsafe])),
            )
        if (
            outcome is EngineState.FAILED
            and self._stays_after_trip
            and self._site.attended
            and supervisor.armed
        ):
            self._log_until_attended()
        supervisor.poller.drop_all()
        closing = [
            supervisor.queues.post(role, instrument.close)
            for role, instrument in supervisor.instruments.items()
        ]
        self._wait_uninterrupted(closing, reading=False)
        if not self._final_revision() and outcome is EngineState.COMPLETED:
            outcome = EngineState.FAILED
        try:
            for hook in self._before_closing:
                hook()
            recorder.set_meta(status=outcome.value, error=self.error)
            recorder.close(self._await_disk)
        except StorageError as error:
            outcome, self.error = EngineState.FAILED, self.error or str(error)
        self._enter(outcome)
        update = recorder.take_update(self._status())
        supervisor.queues.close()
        with suppress(Exception):
            self._site.close()
        for listener in self._listeners:
            listener(update)

    def _final_revision(self) -> bool:
        """Revise the uncertainties once the rig is safe, and return whether that succeeded.

        A failure is only logged, because it must not keep the file from being closed.
        """

        def store_and_show() -> None:
            self._recorder.catch_up(self._await_disk)
            with suppress(Exception):
                self._publish()

        try:
            self._revise(self._await_disk, store_and_show)
        except (Exception, KeyboardInterrupt) as error:
            text = translatable(
                "Some uncertainties were not worked out again at the end. {cause}",
                cause=f"{type(error).__name__}: {error}",
            )
            self.lab.log(text, "warning", "revision")
            self.error = self.error or text
            return False
        return True

    def _await_disk(self, queued: QueuedCall) -> None:
        self._wait_uninterrupted([queued], reading=False)

    def _publish(self) -> None:
        """Start writing what is new, and send an update to the listeners."""
        if self.state is not EngineState.SAFING:
            self._recorder.flush()
        update = self._recorder.take_update(self._status())
        for listener in self._listeners:
            listener(update)

    def _visible_state(self) -> VisibleState:
        """Return what can be seen at the rig. In real time this never waits, since a server may hang."""
        if self._site.simulated_time:
            return self._site.look()
        if self._sight_request is None or self._sight_request.done:
            self._sight = (self._sight_request and self._sight_request.value) or {}
            self._sight_request = self.supervisor.queues.post("eyes", self._site.look)
        return self._sight

    def _status(self) -> Status:
        lab = self.lab
        progress, time_left_s = self.sequence.outlook(lab.now())
        by_hand = self.supervisor.armed and (self.state is not EngineState.RUNNING or self._mailbox.paused)
        request = self._operator_requests.requests[0] if self._operator_requests.requests else None
        return Status(
            state=self.state,
            paused=self._mailbox.paused,
            time_s=lab.now(),
            values=dict(lab.latest),
            settings=dict(lab.settings),
            declared=dict(lab.declared),
            sight=self._visible_state(),
            steps=self.sequence.titles,
            step=self.sequence.index,
            progress=progress,
            time_left_s=time_left_s,
            waiting_for=lab.waiting_for.describe(lab) if lab.waiting_for else "",
            prompt=request.text if request else lab.prompt,
            wants_number=bool(request and request.take_reading),
            alarms=tuple(self.alarms.values()),
            error=self.error,
            alarm_list=self.supervisor.alarm_list.entries,
            stale=lab.stale(),
            cautions=tuple(self._method.cautions(lab)) if by_hand else (),
        )


def _one_under_another(first: str, second: str) -> str:
    return translatable("{first}\n{second}", first=first, second=second)
