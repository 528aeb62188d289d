"""Polls the instruments and checks the guards during every wait: for the clock, an instrument or the disk.

All of this happens on the engine's thread, inside the waits of the procedure. A trip, a stop or a cancel
therefore reaches the procedure as an exception from the call that it was waiting in.
"""

import math
import time
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from virtuallab.base.clock import SteppedClock
from virtuallab.base.errors import InputError, InstrumentError, SettingLost
from virtuallab.base.text import translatable
from virtuallab.engine.alarms import Alarm, AlarmList
from virtuallab.engine.conditions import Quiet
from virtuallab.engine.context import Context
from virtuallab.engine.instrument_queues import (
    InstrumentQueues,
    QueuedCall,
    QueuedInstrument,
    SteppedQueues,
    ThreadedQueues,
)
from virtuallab.engine.interlocks import CrossCheck, Interlock, Limit, Tripped
from virtuallab.engine.lab import Lab, log_withdrawals, withdrawal_text
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.method import Method
from virtuallab.engine.polling import PolledItem, Poller
from virtuallab.engine.polling_policy import PollingMode, PollingPolicy
from virtuallab.engine.recorder import RunRecorder
from virtuallab.engine.site import Site
from virtuallab.instruments.catalogue import make_instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.operator_requests import OperatorRequests
from virtuallab.instruments.spec import Ceiling

UPDATE_INTERVAL_S = 0.05
WARNING_LASTS_S = 60.0
"""The least time for which a warning stays active, so that a value on the threshold does not chatter."""
REPLY_WINDOW_S = 0.6
"""How long a poll waits for its replies before the interlocks go by those that have come."""


class RunStopped(BaseException):
    """The operator has stopped the run. It is not an `Exception`, so that a procedure does not catch it."""


class TaskCancelled(BaseException):
    """The operator has cancelled the task under way. Like `RunStopped`, it is not an `Exception`."""

    pass


class Supervisor:
    """Owns a run's instruments, lab, guards and alarms, and does the waiting for the procedure.

    `publish` sends an update to the listeners, and is called at most 20 times a second.
    """

    def __init__(
        self,
        method: Method[Any],
        context: Context[Any],
        site: Site,
        recorder: RunRecorder,
        mailbox: Mailbox,
        publish: Callable[[], None],
        *,
        cross_checked: bool,
    ) -> None:
        self._method, self._site, self._mailbox, self._publish = method, site, mailbox, publish
        self._now, self._recorder = site.clock.now, recorder
        clock = site.clock
        shared = {role: roles[0] for roles in context.bench.ports.values() for role in roles[1:]}
        self.queues: InstrumentQueues = (
            SteppedQueues(clock, shared) if isinstance(clock, SteppedClock) else ThreadedQueues(clock, shared)
        )
        self.operator_requests = OperatorRequests(site.hands, attended=site.attended)
        self.alarms: dict[str, str] = {}
        """The text of each latched alarm, by name. An alarm stays here until it is acknowledged."""
        self.interlocks: Sequence[Interlock] = method.interlocks(context.bench)
        self.alarm_list = AlarmList()
        self._limits = [each for each in self.interlocks if isinstance(each, Limit) and each.warns]
        self._warned_limits: set[str] = set()
        self.armed = False
        """Whether the guards are checked. They begin when the wait for the first readings has ended."""
        self.after_poll: list[Callable[[], None]] = []
        """Called after each poll. In the middle of a command they are called only on a trip."""
        self._remarks: deque[str] = deque()
        self._excused: set[str] = set()
        self._posted: list[QueuedCall] | None = None
        self._controlling = self._holding = False
        self._next_update = 0.0
        limits = context.bench.limits
        connections = Connections(
            site.open_resource,
            site.clock,
            recorder.traffic.append,
            self._remarks.append,
            site.inbox,
            self.operator_requests,
            self.queues.wanted,
            Ceiling(limits.instrument_MPa, limits.T_max_K) if cross_checked else None,
        )
        self.instruments = {
            role: make_instrument(role, kind, context.bench.instruments[role], connections)
            for role, kind in method.roles.items()
        }
        remotes = {
            role: QueuedInstrument(each, partial(self.call, role)) for role, each in self.instruments.items()
        }
        self.lab = Lab(method, context, site, remotes, recorder, self, cross_checked=cross_checked)
        self.cross_checks: Sequence[CrossCheck] = method.cross_checks(self.lab) if cross_checked else ()
        self.poller = Poller(self.lab, self.queues, lambda text, code: self.lab.log(text, "warning", code))
        self._next_poll_s = self._polled_s = self._now()
        self.polling_policy = PollingPolicy(self.lab, list(self.instruments.values()))
        self._quiet: Quiet | None = None

    def checkpoint(self) -> None:
        """Serve requests until the next poll, make it, and run the feedback loops.

        It goes on polling, and so holds the procedure, while a needed reading is overdue, an operator request
        is open, or a live rig is paused.
        """
        while True:
            if self.lab.quiet is not self._quiet:
                self._quiet = self.lab.quiet
                self._poll_soon()
            self.idle()
            self.poll()
            self._run_controllers()
            if self._quiet and (
                self.polling_policy.polling_mode is PollingMode.REHEARSED or not self.poller.undecided
            ):
                self._next_poll_s = max(
                    self._next_poll_s, self._polled_s + self.polling_policy.interval_s(self._polled_s)
                )
            if not (self._holding or self.operator_requests.requests) and (
                not self._mailbox.paused or self._site.simulated_time
            ):
                return

    def idle(self) -> None:
        """Serve requests until the next poll is due. Raises `RunStopped` or `TaskCancelled` if asked to."""
        mailbox, simulated_time = self._mailbox, self._site.simulated_time
        while True:
            self._obey_stop_and_publish()
            if mailbox.cancel_requested:
                mailbox.cancel_requested = False
                raise TaskCancelled
            if not simulated_time:
                wait_s = self._next_poll_s - self._now()
            elif mailbox.paused:
                wait_s = UPDATE_INTERVAL_S
            else:
                wait_s = mailbox.wall_time_until(self._next_poll_s, self._now())
            if wait_s <= 0 and mailbox.requests.empty():
                return
            if request := mailbox.take(min(wait_s, UPDATE_INTERVAL_S)):
                try:
                    request()
                except InputError as error:
                    self.lab.log(error.args[0], "warning", "refused")

    def guard_briefly(self) -> None:
        """Let a little time pass, or poll if that is due. Stop is the only request that is obeyed."""
        self._obey_stop_and_publish()
        if self._now() < self._next_poll_s - 1e-9:
            self.queues.pass_time(self._next_poll_s)
        else:
            self.poll(observed=False)
            self._run_controllers()

    def poll(self, *, observed: bool = True) -> None:
        """Read what is due, check the guards, and raise `Tripped` if one of them latches an alarm.

        Unless the poll is `observed`, the hooks in `after_poll` are called only on a trip.
        """
        self._read_all()
        lab, poller = self.lab, self.poller
        late = poller.overdue()
        if late or lab.late:
            lab.late = {item.key for item in late}
            idle = self._idle_roles()
            self._holding = any(item.role not in idle for item in late)
            for role in self._excused - {item.role for item in late}:
                self._excused.remove(role)
                lab.log(translatable("The {role} answers again", role=role), "info", f"back-{role}")
        if not self.armed:
            return
        for limit in self._limits:
            if limit.warning_due(lab) != (limit.name in self._warned_limits):
                self._warn_of(limit)
        tripped = self._latch_failures() if poller.failures else []
        for cross_check in self.cross_checks:
            if (reason := cross_check.check(lab)) and self.latch(
                cross_check.name, reason, cross_check.trusted_s
            ):
                tripped.append(reason)
        for interlock in self.interlocks:
            if (reason := interlock.check(lab)) and self.latch(interlock.name, reason):
                tripped.append(reason)
        if tripped:
            lab.controllers.clear()
        for observer in self.after_poll if observed or tripped else ():
            observer()
        if tripped:
            raise Tripped(tripped[0])

    def poll_after_end(self) -> None:
        """Make one poll after the run has ended.

        While any alarm is latched, the interlocks can latch further alarms. Nothing trips.
        """
        self.idle()
        self._read_all()
        self.poller.failures.clear()
        self.lab.late = {item.key for item in self.poller.overdue()}
        for interlock in self.interlocks if self.alarms else ():
            if reason := interlock.check(self.lab):
                self.latch(interlock.name, reason)

    def call(self, connection: str, work: Callable[[], Any]) -> Any:
        """Have `work` done in a connection's queue, guard the rig until it is done, and return its value."""
        queued = self.queues.post(connection, work)
        self.polling_policy.commanded_s = self._now()
        self._poll_soon()
        if self._posted is not None:
            self._posted.append(queued)
            return None
        try:
            self.wait_for(queued)
        except BaseException:
            queued.dropped = True
            raise
        finally:
            if self._remarks:
                self._log_remarks()
        return queued.result()

    def wait_for(self, queued: QueuedCall) -> None:
        """Keep polling and guarding the rig until a queued call is done."""
        while not queued.done:
            self.guard_briefly()

    def read(self, channel: str) -> float:
        """Read a channel ahead of its next poll, and return its latest value."""
        item = self.poller.by_channel[channel]
        value = self.call(item.role, item.fetch)
        self.poller.collect()
        self.poller.accept(item, value, self._now())
        return self.lab.latest[channel]

    def trip(self, name: str, reason: str, trusted_s: float, part: str) -> Tripped:
        """Latch an alarm, stop the feedback loops, and return the error for the caller to raise."""
        self.latch(name, reason, trusted_s, part)
        self.lab.controllers.clear()
        return Tripped(reason)

    def latch(self, name: str, reason: str, trusted_s: float = math.inf, part: str = "") -> bool:
        """Latch an alarm, and return True, unless it is latched already.

        The points taken after the lab time `trusted_s` are withdrawn. `part` is the channel or valve
        concerned.
        """
        if name in self.alarms:
            return False
        self.alarms[name] = reason
        self.alarm_list.add(Alarm(name, reason, self._now(), True, [part] if part else self._parts_of(name)))
        self.lab.log(reason, "alarm", name)
        self.withdraw(dict.fromkeys(self._recorder.points.valid_after(trusted_s), reason))
        return True

    def withdraw(self, reasons: Mapping[int, str]) -> None:
        """Withdraw points by number, each for its reason. This never waits for the disk."""
        texts = {reason: withdrawal_text(reason) for reason in set(reasons.values())}
        self._recorder.withdraw({number: texts[reason] for number, reason in reasons.items()})
        log_withdrawals(self.lab, reasons)

    def announce(self, name: str, text: str, part: str) -> None:
        """List and log something that has happened, without tripping."""
        self.alarm_list.add(Alarm(name, text, self._now(), True, [part]))
        self.lab.log(text, "alarm", name)

    def acknowledge(self) -> None:
        """Release every latched alarm, and tell the guards that raised them."""
        for interlock in (*self.cross_checks, *self.interlocks):
            if interlock.name in self.alarms:
                interlock.acknowledge(self.lab)
        if self.alarms:
            self.lab.log(translatable("Alarms acknowledged"), "control", "acknowledge")
        self.alarms = {}
        self.alarm_list.acknowledge()

    @contextmanager
    def posting(self) -> Iterator[list[QueuedCall]]:
        """Within this block, calls to instruments return None at once. It yields the list of those calls."""
        self._posted = []
        try:
            yield self._posted
        finally:
            self._posted = None

    def wait_without_guards(self, calls: Sequence[QueuedCall], *, reading: bool = True) -> None:
        """Wait for calls without checking guards or obeying Stop. With `reading`, polls are still logged."""
        while not all(queued.done for queued in calls):
            self._publish_if_due()
            if not reading:
                self.queues.pass_time(self._now() + 1)
            elif self._now() < self._next_poll_s - 1e-9:
                self.queues.pass_time(self._next_poll_s)
            else:
                self._next_poll_s = self._now() + self.lab.poll_s
                self.poller.begin()
            self.poller.collect()
        self._log_remarks()

    def _poll_soon(self) -> None:
        self._next_poll_s = min(self._next_poll_s, self._now() + self.lab.poll_s)

    def _warn_of(self, limit: Limit) -> None:
        """Raise the warning of a limit, or clear it once it has lasted long enough."""
        name = f"near-{limit.name}"
        if limit.name not in self._warned_limits:
            self._warned_limits.add(limit.name)
            self.alarm_list.add(Alarm(name, limit.warning(self.lab), self._now(), False, [limit.channel]))
            self.lab.log(limit.warning(self.lab), "warning", name)
        elif self._now() > self.alarm_list.since_s(name) + WARNING_LASTS_S:
            self._warned_limits.remove(limit.name)
            self.alarm_list.clear(name)

    def _parts_of(self, name: str) -> list[str]:
        """Return the channels that an alarm is about: those of its guard, or of the role in its name."""
        guards = [each for each in (*self.cross_checks, *self.interlocks) if each.name == name]
        role = name.rpartition("-")[2]
        return [each.channel for each in guards if hasattr(each, "channel")] or [
            each.key for each in self._method.channels if each.role == role
        ]

    def _read_all(self) -> None:
        """Wait until the poll is due, ask for the readings, and give the replies a short time to come."""
        now, pass_time = self._now, self.queues.pass_time
        while now() < self._next_poll_s - 1e-9:
            pass_time(self._next_poll_s)
        started_s = self._polled_s = now()
        self._next_poll_s = started_s + self.lab.poll_s
        if unfinished := self.poller.begin(*self.polling_policy.allowance(started_s)):
            closing_s = started_s + REPLY_WINDOW_S
            for queued in unfinished:
                while not queued.done and now() < closing_s - 1e-9:
                    pass_time(closing_s)
            self.poller.collect()
        if self._remarks:
            self._log_remarks()

    def _run_controllers(self) -> None:
        if self._controlling or not self.lab.controllers:
            return
        self._controlling = True
        try:
            for controller in tuple(self.lab.controllers):
                controller()
        finally:
            self._controlling = False

    def _obey_stop_and_publish(self) -> None:
        if self._mailbox.stop_requested:
            raise RunStopped
        self._publish_if_due()

    def _publish_if_due(self) -> None:
        if time.monotonic() >= self._next_update:
            self._publish()
            self._next_update = time.monotonic() + UPDATE_INTERVAL_S

    def _idle_roles(self) -> set[str]:
        """Return the roles whose silence does not matter just now."""
        return {*self._method.idle_roles(self.lab), *self.lab.spared}

    def _latch_failures(self) -> list[str]:
        """Latch an alarm for each needed instrument that has failed, and return the new reasons."""
        failures, self.poller.failures, tripped = self.poller.failures, [], []
        for item, error in failures:
            if isinstance(error, SettingLost):
                latched = self.latch(f"changed-{item.role}", error.args[0], item.answered_s)
            elif item.role in self._idle_roles():
                latched = False
                self._excuse(item, error)
            else:
                latched = self.latch(f"silent-{item.role}", error.args[0])
            if latched:
                tripped.append(error.args[0])
        return tripped

    def _excuse(self, item: PolledItem, error: InstrumentError) -> None:
        """Blank the channel of a silent instrument that is not needed, and warn of it once."""
        if not item.key:
            return
        self.lab.latest[item.key] = math.nan
        if item.role not in self._excused:
            self._excused.add(item.role)
            text = translatable(
                "{cause} It is not needed just now, so the work goes on.", cause=error.args[0]
            )
            self.lab.log(text, "warning", f"silent-{item.role}")

    def _log_remarks(self) -> None:
        """Log the retries that the connections have reported from their own threads."""
        while self._remarks:
            self.lab.log(self._remarks.popleft(), "warning", "retry")
