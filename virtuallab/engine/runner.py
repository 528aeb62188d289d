"""The engine: one thread that owns all instrument traffic, and leaves the rig safe however it ends."""

import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from virtuallab.base.errors import InputError, InstrumentError, VirtualLabError
from virtuallab.base.text import say
from virtuallab.engine.agenda import Agenda
from virtuallab.engine.context import Context
from virtuallab.engine.interlocks import Tripped
from virtuallab.engine.journal import Journal
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.method import Method
from virtuallab.engine.site import Site
from virtuallab.engine.updates import TRANSITIONS, EngineState, Status, Update
from virtuallab.instruments.catalogue import make_instrument
from virtuallab.instruments.desk import Desk
from virtuallab.instruments.link import Connections
from virtuallab.records.writer import StorageError

UPDATE_INTERVAL_S = 0.05
FIRST_POLLS = 20


class _Stopped(BaseException):
    """Not an `Exception`, so that no procedure swallows it by accident."""


class _Cancelled(BaseException):
    pass


class Engine:
    def __init__(
        self, method: Method[Any], context: Context[Any], site: Site, journal: Journal, mailbox: Mailbox
    ) -> None:
        self.state = EngineState.CONNECTING
        self.error = ""
        self.listeners: list[Callable[[Update], None]] = []
        self.alarms: dict[str, str] = {}
        """Latched until acknowledged."""
        self._method, self._site, self._journal, self._mailbox = method, site, journal, mailbox
        self._desk = Desk()
        connections = Connections(
            site.open_resource,
            site.clock,
            journal.traffic.append,
            lambda text: self.lab.log(text, "warning", "retry"),
            site.inbox,
            self._desk,
        )
        self._instruments = {
            role: make_instrument(role, kind, context.bench.instruments[role], connections)
            for role, kind in method.roles.items()
        }
        self.interlocks = method.interlocks(context.bench)
        self.after_poll: list[Callable[[], None]] = []
        """Called once a poll has been checked, tripped or not."""
        self.before_closing: list[Callable[[], None]] = []
        """Called once the rig is safe, while the run file is still open."""
        self.identities: Mapping[str, str] = {}
        """Who must answer, if the run is being resumed."""
        self.agenda = Agenda()
        self._next_steps: Sequence[Step] | None = None
        self._next_update = 0.0
        self.lab = Lab(method, context, site, self._instruments, journal, self._checkpoint)

    def run(self, steps: Sequence[Step] | None, first: int = 0) -> None:
        """Carry out `steps` from the `first`, or with None serve the operator until stopped."""
        outcome = EngineState.FAILED
        try:
            self._connect()
            if steps is None:
                self._serve_operator()
            else:
                self._carry_out(steps, first)
            outcome = EngineState.COMPLETED
        except (_Stopped, _Cancelled, KeyboardInterrupt):
            outcome = EngineState.STOPPED
            self.lab.log(say("Stopped by the operator"), "warning", "stop")
        except VirtualLabError as error:
            self._fail(error)
        except BaseException as error:
            self.error = f"{type(error).__name__}: {error}"
            self.lab.log(self.error, "alarm", "exception")
            raise
        finally:
            self._end(outcome)

    def begin(self, steps: Sequence[Step]) -> None:
        """Start steps from manual operation."""
        self.require_manual()
        if self.busy:
            raise InputError(say("Another task is under way. Let it finish, or cancel it."))
        self._next_steps = steps

    @property
    def busy(self) -> bool:
        return self.state is EngineState.RUNNING or self._next_steps is not None

    def require_manual(self) -> None:
        if self.alarms:
            raise InputError(say("An alarm is latched. Acknowledge it first."))
        if self.state is EngineState.RUNNING and not self._mailbox.paused:
            raise InputError(say("The procedure is in control. Pause it first."))

    def confirm(self, reading: float | None) -> None:
        if self._desk.requests:
            self._desk.answer(reading)
        else:
            self.lab.prompt = ""

    def acknowledge(self) -> None:
        for interlock in self.interlocks:
            if interlock.name in self.alarms:
                interlock.acknowledge(self.lab)
        if self.alarms:
            self.lab.log(say("Alarms acknowledged"), "control", "acknowledge")
        self.alarms = {}

    def _enter(self, state: EngineState) -> None:
        if state is not self.state and state not in TRANSITIONS[self.state]:
            raise RuntimeError(f"The engine cannot go from {self.state} to {state}.")
        self.state = state

    def _connect(self) -> None:
        self._publish()
        identities, failures = {}, []
        # All are tried, because only those that are connected can be made safe.
        for role, instrument in self._instruments.items():
            try:
                identities[role] = instrument.connect()
            except InstrumentError as failure:
                failures.append(str(failure))
                continue
            self.lab.log(say("Connected to the {role}: {identity}", role=role, identity=identities[role]))
            if identities[role] != self.identities.get(role, identities[role]):
                failures.append(
                    f"The {role} is now {identities[role]!r}, but the run was calibrated with "
                    f"{self.identities[role]!r}. Put that one back, or start a new run."
                )
        if failures:
            raise InstrumentError("\n".join(failures))
        self._journal.writer.set_meta(instruments=identities, status="running", error="")
        polls = 0
        while not self.lab.fully_read and polls < FIRST_POLLS:
            self._idle_until_poll()
            for _, error in self.lab.poll():
                raise error
            polls += not self._desk.requests

    def _carry_out(self, steps: Sequence[Step], first: int = 0) -> None:
        self._enter(EngineState.RUNNING)
        self.agenda = Agenda(steps, first)
        self.agenda.carry_out(self.lab)

    def _serve_operator(self) -> None:
        while True:
            self._enter(EngineState.MANUAL)
            try:
                self._checkpoint()
                steps, self._next_steps = self._next_steps, None
                if steps is not None:
                    self._carry_out(steps)
            except _Cancelled:
                self.agenda = Agenda()
                self.lab.log(say("Task cancelled"), "control", "cancel")
            except StorageError:
                raise
            except (Tripped, InstrumentError) as error:
                self.agenda, self._next_steps = Agenda(), None
                if isinstance(error, Tripped) or self._latch("instrument", error.args[0]):
                    self._make_safe()
            except VirtualLabError as error:
                self.agenda = Agenda()
                self.lab.log(error.args[0], "warning", "task-failed")

    def _checkpoint(self) -> None:
        """One poll. While a live rig is paused it goes on being polled, guarded and regulated."""
        lab, mailbox = self.lab, self._mailbox
        while True:
            self._idle_until_poll()
            tripped = [str(error) for role, error in lab.poll() if self._latch(f"silent-{role}", str(error))]
            for interlock in self.interlocks:
                if (reason := interlock.check(lab)) and self._latch(interlock.name, reason):
                    tripped.append(reason)
            for observer in self.after_poll:
                observer()
            if tripped:
                raise Tripped(tripped[0])
            for controller in tuple(lab.controllers):
                controller()
            if not self._desk.requests and (not mailbox.paused or self._site.paced):
                return

    def _idle_until_poll(self) -> None:
        lab, mailbox, paced = self.lab, self._mailbox, self._site.paced
        while True:
            if mailbox.stop_requested:
                raise _Stopped
            if mailbox.cancel_requested:
                mailbox.cancel_requested = False
                raise _Cancelled
            if time.monotonic() >= self._next_update:
                self._publish()
            if not paced:
                wait_s = lab.next_poll_s - lab.now()
            elif mailbox.paused:
                wait_s = UPDATE_INTERVAL_S
            else:
                wait_s = mailbox.wall_time_until(lab.next_poll_s, lab.now())
            if wait_s <= 0 and mailbox.requests.empty():
                return
            if request := mailbox.take(min(wait_s, UPDATE_INTERVAL_S)):
                try:
                    request()
                except InputError as error:
                    lab.log(error.args[0], "warning", "refused")

    def _latch(self, name: str, reason: str) -> bool:
        """Raise an alarm, unless it is already up."""
        if name in self.alarms:
            return False
        self.alarms[name] = reason
        self.lab.log(reason, "alarm", name)
        return True

    def _fail(self, error: VirtualLabError) -> None:
        self.error = error.args[0]
        if not isinstance(error, Tripped):
            self._latch("instrument" if isinstance(error, InstrumentError) else "failure", self.error)

    def _make_safe(self) -> bool:
        self._enter(EngineState.SAFING)
        self.lab.controllers.clear()
        safe = True
        for name, action in self._method.safe_state:
            try:
                action(self.lab)
            except (Exception, KeyboardInterrupt) as error:
                safe = False
                text = say("Could not {action}; do it by hand. {cause}", action=name, cause=str(error))
                self._latch(f"safing: {name}", text)
        for request in self._desk.requests:
            if not request.take_reading:
                self.lab.log(
                    say("Still to be done by hand: {action}", action=request.text), "alarm", "by-hand"
                )
        if safe:
            self.lab.log(say("The rig is in its safe state"), "info", "safe")
        return safe

    def _end(self, outcome: EngineState) -> None:
        if not self._make_safe():
            unsafe = [text for name, text in self.alarms.items() if name.startswith("safing")]
            outcome, self.error = EngineState.FAILED, "\n".join(filter(None, [self.error, *unsafe]))
        for instrument in self._instruments.values():
            instrument.close()
        writer = self._journal.writer
        try:
            for last_word in self.before_closing:
                last_word()
            self._journal.flush()
            writer.set_meta(status=outcome.value, error=self.error)
        except StorageError as error:
            outcome, self.error = EngineState.FAILED, self.error or str(error)
        writer.close()
        self._enter(outcome)
        update = self._journal.take_update(self._status())
        with suppress(Exception):
            self._site.close()
        for listener in self.listeners:
            listener(update)

    def _publish(self) -> None:
        self._journal.flush()
        update = self._journal.take_update(self._status())
        for listener in self.listeners:
            listener(update)
        self._next_update = time.monotonic() + UPDATE_INTERVAL_S

    def _status(self) -> Status:
        lab = self.lab
        progress, time_left_s = self.agenda.outlook(lab.now())
        request = self._desk.requests[0] if self._desk.requests else None
        return Status(
            state=self.state,
            paused=self._mailbox.paused,
            time_s=lab.now(),
            values=dict(lab.latest),
            settings=dict(lab.settings),
            declared=dict(lab.declared),
            sight=self._site.look(),
            steps=self.agenda.titles,
            step=self.agenda.index,
            progress=progress,
            time_left_s=time_left_s,
            waiting_for=lab.waiting_for.describe(lab) if lab.waiting_for else "",
            prompt=request.text if request else lab.prompt,
            wants_number=bool(request and request.take_reading),
            alarms=tuple(self.alarms.values()),
            error=self.error,
        )
