"""A served rig on which a slow or busy machine changes nothing but how long the test takes."""

import time
from contextlib import ExitStack
from types import SimpleNamespace
from unittest import mock

import tomlkit
from pyvisa_py.tcpip import TCPIPSocketSession

from virtuallab.simulator.server import Server

LONGEST_TIMEOUT_S = 60
"""The most that a bench file allows."""
LONGEST_STEP_S = 0.2


def with_long_timeouts(bench_text):
    """Return the text of a bench file whose client waits as long as it can for each reply."""
    bench = tomlkit.parse(bench_text)
    for instrument in bench["instruments"].values():
        instrument["timeout_s"] = LONGEST_TIMEOUT_S
    return tomlkit.dumps(bench)


class ServerTime:
    """Real time, `rate` times as fast, that passes only while the server's thread gets to run."""

    def __init__(self, rate):
        self._rate, self._real_s, self.now_s, self.running = rate, time.monotonic(), 0.0, True

    def tick(self):
        before_s, self._real_s = self._real_s, time.monotonic()
        self.now_s += min(self._rate * (self._real_s - before_s), LONGEST_STEP_S)
        return self.now_s

    def sleep(self, seconds):
        end_s = self.now_s + seconds
        while self.running and self.now_s < end_s:
            time.sleep(0.002)


class PatientServer(Server):
    """A server whose client never mistakes a busy machine for a silent instrument.

    Its bench file has long timeouts, and only an unplugged instrument times out at once.
    Out of lockstep, the server and the clients in this process share a `ServerTime`.
    """

    def __init__(self, rig, *, rate=4, **options):
        super().__init__(rig, **options)
        self._time, self._unplugged, self._patches = ServerTime(rate), set(), ExitStack()

    def __enter__(self):
        read, shared = TCPIPSocketSession.read, self._time

        def read_or_give_up(session, count):
            if f"::{session.parsed.port}::" not in "".join(self._unplugged):
                return read(session, count)
            with mock.patch.object(session, "timeout", 0.001):
                return read(session, count)

        self._patches.enter_context(mock.patch.object(TCPIPSocketSession, "read", read_or_give_up))
        if not self.lockstep:
            for module, stand_in in (
                ("virtuallab.simulator.server", SimpleNamespace(monotonic=shared.tick)),
                (
                    "virtuallab.base.clock",
                    SimpleNamespace(monotonic=lambda: shared.now_s, sleep=shared.sleep),
                ),
            ):
                self._patches.enter_context(mock.patch(f"{module}.time", stand_in))
        return super().__enter__()

    def __exit__(self, *error):
        with self._patches:
            self._time.running = False
            super().__exit__(*error)

    def bench_text(self):
        return with_long_timeouts(super().bench_text())

    def set_plugged(self, role, plugged):
        super().set_plugged(role, plugged)
        (self._unplugged.discard if plugged else self._unplugged.add)(self.resources[role])

    def after(self, seconds, act):
        """Call `act` once, on the server's thread, when this much more lab time has passed."""
        clock, pending = self.simulation.clock, [act]
        due_s = clock.now() + seconds
        clock.before_step.append(lambda _: pending and clock.now() >= due_s and pending.pop()())
