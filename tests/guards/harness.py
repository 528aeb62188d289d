"""A rig's real guards and supervisor, on a stepped clock and with readings that the test dictates.

`ScriptedRig` is the rig. `trips_alone` makes the test that every alarm must have.
The guards' tests reach the engine only through this module.
"""

import tomllib
from contextlib import suppress
from dataclasses import replace
from functools import cache
from operator import methodcaller
from unittest.mock import patch

import pytest

from tests.guards.rig_facts import DESCRIBED, facts_of
from tests.support import bench_with, short_plan
from virtuallab.base.clock import SteppedClock
from virtuallab.base.errors import InstrumentError
from virtuallab.engine.interlocks import Tripped
from virtuallab.engine.lab import Step
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.recorder import RunRecorder
from virtuallab.engine.runner import Engine
from virtuallab.engine.site import Site
from virtuallab.instruments.roles import HandPump, Piston
from virtuallab.planning.setups import prepare
from virtuallab.records.model import SAMPLE, Observation, Result
from virtuallab.subsystems.pressure.piston_drive import PistonDrive

SECOND_GAUGE = """
[instruments.second_gauge]
driver = "dpi104"
resource = "ASRL9::INSTR"
certificate = { U = 0.1, resolution = 0.01 }
"""
AT_REST = {
    "T_K": 320.0,
    "p_MPa": 10.0,
    "piston_cm3": 5.0,
    "vacuum_Pa": 10.0,
    # It creeps in its last digits, as a live signal does.
    "period_us": lambda time_s: 2600 + 1e-9 * time_s,
}
"""The resting readings of the channels that rigs share."""
FOLLOWS = {"second_MPa": "p_MPa", "pump_MPa": "p_MPa", "bath_K": "T_K"}
"""Each of these reads the same as another channel, until the test gives it a value of its own."""
GIVES_UP_S = 12.0
"""How long a driver tries a silent instrument: six timeouts of 2 s."""


def typed(*roles):
    """Return the bench text that leaves these roles to the operator."""
    return "".join(f'[instruments.{role}]\ndriver = "operator"\n' for role in roles)


class ScriptedRig:
    """A rig with all its guards, polled once a second as a live bench is.

    `toml` changes the shipped bench, and `plan`, also TOML, the rig's short plan. `readings` replace those
    at rest; each is a number, a function of the time, or None for "nothing new".

    The instruments are connected at 70 s, when the controls and hand actions in `do` are carried out.
    The guards first look at 100 s, and there the test takes over.
    A point is recorded after every poll, to show which ones a trip withdraws.
    """

    def __init__(self, name, toml="", *, do=None, plan="", cross_checked=True, **readings):
        self.readings = AT_REST | facts_of(name).at_rest | readings
        self.MPa_per_cm3 = 0.0
        """How the gauge answers the piston. At 0 it is frozen."""
        self.clock, self.events, self._point_times_s = ScriptedClock(), [], {}
        method, context = _setup(name, toml, plan)
        site = Site(self.clock, open_resource=None, simulated_time=True, attended=False)
        recorder = RunRecorder(None, [], keep_traffic=False)
        with patch("virtuallab.engine.supervisor.make_instrument", self._make_instrument):
            self._engine = Engine(method, context, site, recorder, Mailbox(None), cross_checked=cross_checked)
        self._supervisor, self.lab = self._engine.supervisor, self._engine.lab
        self.instruments = self._supervisor.instruments
        self.lab.on_event.append(self.events.append)
        self.points = []
        self.lab.on_point.append(self.points.append)
        self.clock.advance(70)
        for instrument in self.instruments.values():
            self._supervisor.poller.add(instrument, method.channels, cross_checked=cross_checked)
        self._supervisor.poll()
        self._supervisor.armed = True
        self.do(**do or {})
        self.wait(30, every_s=30)

    # What the test does.

    def wait(self, seconds=1, *, every_s=1):
        """Poll for so long, or until something trips. A long wait may poll less often, to be quick."""
        with suppress(Tripped):
            for _ in range(round(seconds / every_s)):
                due_s = int(self.now) + every_s
                while self.now < due_s:
                    self._supervisor.queues.pass_time(due_s)
                self._poll()
                self.record()
        return self

    def show(self, seconds=1, *, every_s=1, **readings):
        """Change some readings, and wait."""
        self.readings |= readings
        return self.wait(seconds, every_s=every_s)

    def play(self, channel, *values):
        """Show the values one after another, for one poll each."""
        for value in values:
            self.show(**{channel: value})
        return self

    def ramp(self, channel, per_s):
        """Let a reading change steadily from now on."""
        start, start_s = self.reading(channel), self.now
        self.readings[channel] = lambda time_s: start + per_s * (time_s - start_s)
        return self

    def do(self, **actions):
        """Set controls and declare hand actions, by their keys."""
        for key, value in actions.items():
            (self.lab.set if key in self.lab.controls else self.lab.declare)(key, value)
        return self

    def touch(self):
        """Do something by hand. For the next 10 s that explains a jump of any reading."""
        self.lab.disturbed_s = self.now
        return self

    def step(self, travel_cm3, *, times=1, regulating=False):
        """Make steps of the piston, one a second, until something trips. Return the travel made."""
        drive, made_cm3 = self.lab.part(PistonDrive), 0.0
        with suppress(Tripped):
            for _ in range(times):
                made_cm3 += drive.step(travel_cm3, regulating=regulating)
                self._poll()
                drive.arrived()
                self.record()
        return made_cm3

    def attempt(self, action, *arguments):
        """Call something that may trip."""
        with suppress(Tripped):
            action(*arguments)
        return self

    def task(self, key):
        """Carry out a task of manual operation. Return the observation that was recorded last."""
        self.lab.task(key)
        return self.points[-1].observation

    def record(self, kind=SAMPLE, planned=None, **readings):
        """Record a point under the key "planned". Every sample is given the same result."""
        seen = Observation(kind, {key: [value] for key, value in readings.items()})
        point = self.lab.record(seen, planned and "planned", planned)
        self._point_times_s[point.number] = point.time_s
        return point

    def acknowledge(self):
        self._supervisor.acknowledge()
        return self

    def run(self, procedure):
        """Run a procedure in the engine, which then makes the rig safe. Return how the run ended."""
        self._engine.run([Step("Procedure", procedure, 1.0)])
        return self._engine.state.value

    # What the test sees.

    @property
    def now(self):
        return self.clock.now()

    @property
    def guards(self):
        """The rig's interlocks and cross-checks."""
        return [*self._supervisor.interlocks, *self._supervisor.cross_checks]

    @property
    def alarms(self):
        """The text of each alarm that is latched, by its name."""
        return dict(self._supervisor.alarms)

    @property
    def warnings(self):
        """The text of each warning that stands, by its name."""
        listed = self._supervisor.alarm_list.entries
        return {each.name: each.text for each in listed if each.active and not each.trip}

    @property
    def blamed(self):
        """The channels and valves that the latest alarm or warning points to."""
        return list(self._supervisor.alarm_list.entries[0].parts)

    @property
    def withdrawn_s(self):
        """When each point was taken that a trip has withdrawn."""
        codes = [event.code.partition("=") for event in self.events]
        return [self._point_times_s[int(number)] for code, _, number in codes if code == "withdrawn"]

    @property
    def gauge_confirmed(self):
        """Whether something has just borne the gauge out."""
        return self.lab.confirmed_s["p_MPa"] == self.now

    def reading(self, channel):
        assert channel in self.readings or channel in FOLLOWS, f"Add {channel} to the rig's `at_rest`."
        value = self.readings[channel if channel in self.readings else FOLLOWS[channel]]
        return value(self.now) if callable(value) else value

    def _poll(self):
        self._supervisor.poll()
        for controller in tuple(self.lab.controllers):
            controller()

    def _make_instrument(self, role, kind, spec, connections):
        if kind is Piston:
            kind = HandPump if spec.driver == "operator" else ScriptedPiston
        instrument = _scripted(kind)(role, spec, connections)
        instrument.rig, instrument.commands = self, []
        if role == "piston":
            instrument.stroke_cm3 = spec.settings.get("stroke_cm3", 10.0)
        return instrument


class ScriptedClock(SteppedClock):
    def __init__(self):
        self._time_s = 0.0

    def now(self):
        return self._time_s

    def advance(self, seconds):
        self._time_s += seconds


class ScriptedInstrument:
    """An instrument of any role. It reads what its rig dictates, and notes the commands that it gets."""

    WIRED = False
    reply_s = 0.0
    """How long each reading and command takes."""
    silent = False
    changed = 0
    """So many of the next questions about its settings find it switched off."""

    def identify(self):
        return "scripted"

    def read(self, channel):
        self._answer()
        return self.rig.reading(channel)

    def command(self, name, *arguments):
        self._answer()
        self.commands.append((name, *arguments))

    def verify(self):
        if self.changed:
            self.changed -= 1
            self._require_state(expected=True, found=False)

    def _answer(self):
        self.rig.clock.sleep(GIVES_UP_S if self.silent else self.reply_s)
        if self.silent:
            raise InstrumentError(f"The {self.role} does not answer.")


class ScriptedPiston(Piston):
    """It moves at once, and the gauge answers by the rig's `MPa_per_cm3`."""

    slip_cm3 = 0.0
    """How far beyond its target it lands."""
    stalled = False
    """It says that it is still moving."""

    def move_to_cm3(self, position_cm3):
        self.command("move_to_cm3", position_cm3)
        rig, travel_cm3 = self.rig, position_cm3 + self.slip_cm3 - self.rig.reading("piston_cm3")
        rig.readings["piston_cm3"] = position_cm3 + self.slip_cm3
        if rig.MPa_per_cm3:
            rig.readings["p_MPa"] = rig.reading("p_MPa") + rig.MPa_per_cm3 * travel_cm3

    def moving(self):
        return self.stalled


@cache
def _scripted(kind):
    def noting(name):
        return lambda self, *arguments: self.command(name, *arguments)

    commands = {name: noting(name) for name in kind.__abstractmethods__ - {"identify"}}
    return type(kind.__name__, (ScriptedInstrument, kind), commands)


@cache
def _setup(name, toml, plan_changes):
    plan = tomllib.loads(short_plan(name).read_text("utf-8")) | tomllib.loads(plan_changes)
    setup = prepare(plan, bench_with(name, toml))
    channels = [
        replace(channel, read=channel.read and methodcaller("read", channel.key))
        for channel in setup.method.channels
    ]
    method = replace(
        setup.method, channels=channels, poll_s=1.0, evaluate=lambda seen, context: Result(1.0, 0.01, ())
    )
    return method, setup.context


def trips_alone(alarm, text, *, blames, withdraws_from_s=None, **given):
    """Turn a scenario into the test that `alarm` trips alone on each rig, and not just short of that.

    The scenario takes a rig's name and a value, and returns the `ScriptedRig` after it has acted.
    Each rig's row holds the value that is just short, the value that trips, and the figures for `text`.
    `blames` is the channel or valve that the alarm points to. `withdraws_from_s` is the time of the
    first point that it withdraws, if it withdraws any. A rig may also give its row in its own file: see
    `trips` and `like` in `RigFacts`.
    """

    def row_of(name, test_name):
        facts = facts_of(name)
        borrows = facts.like and alarm in facts.alarms
        return facts.trips.get(test_name) or given.get(name) or (borrows and row_of(facts.like, test_name))

    def make_test(scenario):
        rows = {name: row for name in DESCRIBED if (row := row_of(name, scenario.__name__))}

        @pytest.mark.parametrize("name", rows)
        def test(name):
            short, beyond, *figures = rows[name]
            rig = scenario(name, beyond)
            assert rig.alarms == {alarm: text.format(*figures)}
            assert rig.blamed == ([blames] if blames else [])
            assert min(rig.withdrawn_s, default=None) == withdraws_from_s
            assert scenario(name, short).alarms == {}

        test.trips = {(name, alarm) for name in rows}  # test_inventory.py looks for this.
        return test

    return make_test
