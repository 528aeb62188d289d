"""Keeps watch on the rig during every wait, whether for the clock, an instrument or the disk."""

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
from virtuallab.engine.journal import Journal
from virtuallab.engine.lab import Lab, log_withdrawals, withdrawal_text
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.method import Method
from virtuallab.engine.polling import PolledItem, Poller
from virtuallab.engine.polling_policy import PollingMode, PollingPolicy
from virtuallab.engine.site import Site
from virtuallab.instruments.catalogue import make_instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.operator_requests import OperatorRequests
from virtuallab.instruments.spec import Ceiling

UPDATE_INTERVAL_S = 0.05
WARNING_LASTS_S = 60.0
"""At least, so that a value on the threshold does not chatter."""
REPLY_WINDOW_S = 0.6
"""How long a poll waits for its replies before the interlocks go by those that have come."""


class RunStopped(BaseException):
    """Not an `Exception`, so that no procedure swallows it by accident."""


class TaskCancelled(BaseException):
    pass


class Supervisor:
    def __init__(
        self,
        method: Method[Any],
        context: Context[Any],
        site: Site,
        journal: Journal,
        mailbox: Mailbox,
        publish: Callable[[], None],
        *,
        cross_checked: bool,
    ) -> None:
        self._method, self._site, self._mailbox, self._publish = method, site, mailbox, publish
        self._now, self._journal = site.clock.now, journal
        clock = site.clock
        shared = {role: roles[0] for roles in context.bench.ports.values() for role in roles[1:]}
        self.queues: InstrumentQueues = (
            SteppedQueues(clock, shared) if isinstance(clock, SteppedClock) else ThreadedQueues(clock, shared)
        )
        self.operator_requests = OperatorRequests(site.hands, attended=site.attended)
        self.alarms: dict[str, str] = {}
        """Latched until acknowledged."""
        self.interlocks: Sequence[Interlock] = method.interlocks(context.bench)
        self.alarm_list = AlarmList()
        self._limits = [each for each in self.interlocks if isinstance(each, Limit) and each.warns]
        self._threats: set[str] = set()
        self.armed = False
        """The interlocks begin once every channel has been read."""
        self.after_poll: list[Callable[[], None]] = []
        """Called after each poll, except one in the middle of a command that finds nothing."""
        self._remarks: deque[str] = deque()
        self._excused: set[str] = set()
        self._posted: list[QueuedCall] | None = None
        self._controlling = self._holding = False
        self._next_update = 0.0
        limits = context.bench.limits
        connections = Connections(
            site.open_resource,
            site.clock,
            journal.traffic.append,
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
        self.lab = Lab(method, context, site, remotes, journal, self, cross_checked=cross_checked)
        self.cross_checks: Sequence[CrossCheck] = method.cross_checks(self.lab) if cross_checked else ()
        self.poller = Poller(self.lab, self.queues, lambda text, code: self.lab.log(text, "warning", code))
        self._next_poll_s = self._polled_s = self._now()
        self.polling_policy = PollingPolicy(self.lab, list(self.instruments.values()))
        self._quiet: Quiet | None = None

    def checkpoint(self) -> None:
        """One poll. The procedure is held while a reading that it needs is overdue, or the rig is paused."""
        while True:
            if self.lab.quiet is not self._quiet:
                self._quiet = self.lab.quiet
                self._poll_soon()
            self.idle()
            self.poll()
            self._control()
            if self._quiet and (
                self.polling_policy.polling_mode is PollingMode.REHEARSED or not self.poller.undecided
            ):
                self._next_poll_s = max(
                    self._next_poll_s, self._polled_s + self.polling_policy.interval_s(self._polled_s)
                )
            if not (self._holding or self.operator_requests.requests) and (
                not self._mailbox.paused or self._site.paced
            ):
                return

    def idle(self) -> None:
        """Serve requests until the next poll is due."""
        mailbox, paced = self._mailbox, self._site.paced
        while True:
            self._heed()
            if mailbox.cancel_requested:
                mailbox.cancel_requested = False
                raise TaskCancelled
            if not paced:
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

    def keep_watch(self) -> None:
        """Let a little time pass, or poll if that is due. Of the operator's requests only Stop is heeded."""
        self._heed()
        if self._now() < self._next_poll_s - 1e-9:
            self.queues.pass_time(self._next_poll_s)
        else:
            self.poll(observed=False)
            self._control()

    def poll(self, *, observed: bool = True) -> None:
        """Read what is due, and raise `Tripped` if that sets off an alarm."""
        self._read_all()
        lab, poller = self.lab, self.poller
        late = poller.overdue()
        if late or lab.late:
            lab.late = {feed.key for feed in late}
            idle = self._idle_roles()
            self._holding = any(feed.role not in idle for feed in late)
            for role in self._excused - {feed.role for feed in late}:
                self._excused.remove(role)
                lab.log(translatable("The {role} answers again", role=role), "info", f"back-{role}")
        if not self.armed:
            return
        for limit in self._limits:
            if limit.threatens(lab) != (limit.name in self._threats):
                self._warn_of(limit)
        tripped = self._failures() if poller.failures else []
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

    def look_on(self) -> None:
        """One poll after the run has ended."""
        self.idle()
        self._read_all()
        self.poller.failures.clear()
        self.lab.late = {feed.key for feed in self.poller.overdue()}
        for interlock in self.interlocks if self.alarms else ():
            if reason := interlock.check(self.lab):
                self.latch(interlock.name, reason)

    def call(self, connection: str, work: Callable[[], Any]) -> Any:
        """Have `work` done on a line, and keep watch until it is."""
        job = self.queues.post(connection, work)
        self.polling_policy.commanded_s = self._now()
        self._poll_soon()
        if self._posted is not None:
            self._posted.append(job)
            return None
        try:
            self.wait_for(job)
        except BaseException:
            job.dropped = True
            raise
        finally:
            if self._remarks:
                self._log_remarks()
        return job.result()

    def wait_for(self, job: QueuedCall) -> None:
        """Keep polling and guarding the rig until a queued call is done."""
        while not job.done:
            self.keep_watch()

    def read(self, channel: str) -> float:
        """A reading out of turn."""
        feed = self.poller.feeds[channel]
        value = self.call(feed.role, feed.fetch)
        self.poller.collect()
        self.poller.accept(feed, value, self._now())
        return self.lab.latest[channel]

    def trip(self, name: str, reason: str, trusted_s: float, part: str) -> Tripped:
        self.latch(name, reason, trusted_s, part)
        self.lab.controllers.clear()
        return Tripped(reason)

    def latch(self, name: str, reason: str, trusted_s: float = math.inf, part: str = "") -> bool:
        """Raise an alarm, unless it is already up. What was measured after `trusted_s` is withdrawn."""
        if name in self.alarms:
            return False
        self.alarms[name] = reason
        self.alarm_list.add(Alarm(name, reason, self._now(), True, [part] if part else self._parts_of(name)))
        self.lab.log(reason, "alarm", name)
        self.withdraw(dict.fromkeys(self._journal.points.valid_after(trusted_s), reason))
        return True

    def withdraw(self, reasons: Mapping[int, str]) -> None:
        """Withdraw points by number, each for its reason. This never waits for the disk."""
        texts = {reason: withdrawal_text(reason) for reason in set(reasons.values())}
        self._journal.withdraw({number: texts[reason] for number, reason in reasons.items()})
        log_withdrawals(self.lab, reasons)

    def announce(self, name: str, text: str, part: str) -> None:
        """List and log something that has happened, without tripping."""
        self.alarm_list.add(Alarm(name, text, self._now(), True, [part]))
        self.lab.log(text, "alarm", name)

    def acknowledge(self) -> None:
        for interlock in (*self.cross_checks, *self.interlocks):
            if interlock.name in self.alarms:
                interlock.acknowledge(self.lab)
        if self.alarms:
            self.lab.log(translatable("Alarms acknowledged"), "control", "acknowledge")
        self.alarms = {}
        self.alarm_list.acknowledge()

    @contextmanager
    def posting(self) -> Iterator[list[QueuedCall]]:
        """Calls to instruments return at once, with None. Their jobs are gathered in the list."""
        self._posted = []
        try:
            yield self._posted
        finally:
            self._posted = None

    def see_through(self, jobs: Sequence[QueuedCall], *, reading: bool = True) -> None:
        """Wait for jobs whatever happens. Readings are still logged, but nothing acts on them."""
        while not all(job.done for job in jobs):
            self._show()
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
        name = f"near-{limit.name}"
        if limit.name not in self._threats:
            self._threats.add(limit.name)
            self.alarm_list.add(Alarm(name, limit.warning(self.lab), self._now(), False, [limit.channel]))
            self.lab.log(limit.warning(self.lab), "warning", name)
        elif self._now() > self.alarm_list.since_s(name) + WARNING_LASTS_S:
            self._threats.remove(limit.name)
            self.alarm_list.clear(name)

    def _parts_of(self, name: str) -> list[str]:
        guards = [each for each in (*self.cross_checks, *self.interlocks) if each.name == name]
        role = name.rpartition("-")[2]
        return [each.channel for each in guards if hasattr(each, "channel")] or [
            each.key for each in self._method.channels if each.role == role
        ]

    def _read_all(self) -> None:
        now, pass_time = self._now, self.queues.pass_time
        while now() < self._next_poll_s - 1e-9:
            pass_time(self._next_poll_s)
        started_s = self._polled_s = now()
        self._next_poll_s = started_s + self.lab.poll_s
        if unfinished := self.poller.begin(*self.polling_policy.allowance(started_s)):
            closing_s = started_s + REPLY_WINDOW_S
            for job in unfinished:
                while not job.done and now() < closing_s - 1e-9:
                    pass_time(closing_s)
            self.poller.collect()
        if self._remarks:
            self._log_remarks()

    def _control(self) -> None:
        if self._controlling or not self.lab.controllers:
            return
        self._controlling = True
        try:
            for controller in tuple(self.lab.controllers):
                controller()
        finally:
            self._controlling = False

    def _heed(self) -> None:
        if self._mailbox.stop_requested:
            raise RunStopped
        self._show()

    def _show(self) -> None:
        if time.monotonic() >= self._next_update:
            self._publish()
            self._next_update = time.monotonic() + UPDATE_INTERVAL_S

    def _idle_roles(self) -> set[str]:
        return {*self._method.idle(self.lab), *self.lab.spared}

    def _failures(self) -> list[str]:
        failures, self.poller.failures, tripped = self.poller.failures, [], []
        for feed, error in failures:
            if isinstance(error, SettingLost):
                latched = self.latch(f"changed-{feed.role}", error.args[0], feed.answered_s)
            elif feed.role in self._idle_roles():
                latched = False
                self._excuse(feed, error)
            else:
                latched = self.latch(f"silent-{feed.role}", error.args[0])
            if latched:
                tripped.append(error.args[0])
        return tripped

    def _excuse(self, feed: PolledItem, error: InstrumentError) -> None:
        if not feed.key:
            return
        self.lab.latest[feed.key] = math.nan
        if feed.role not in self._excused:
            self._excused.add(feed.role)
            text = translatable(
                "{cause} It is not needed just now, so the work goes on.", cause=error.args[0]
            )
            self.lab.log(text, "warning", f"silent-{feed.role}")

    def _log_remarks(self) -> None:
        while self._remarks:
            self.lab.log(self._remarks.popleft(), "warning", "retry")
