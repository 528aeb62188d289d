"""Injects one fault at one poll of a run on the twin, and judges the outcome by the twin's true state.

`survey` first runs the plan without a fault. `hazards` chooses faults and polls from that, and calls
`try_faults`.
"""

import math
import os
import pickle
import sys
import tempfile
import traceback
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Literal

from physics.fluids.base import PropertyUnavailable
from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.lab import Effect, Lab
from virtuallab.engine.panel import CLOSED, OPEN
from virtuallab.engine.plan import Plan
from virtuallab.operation.options import SessionOptions, Storage
from virtuallab.operation.session import Session
from virtuallab.records.model import Point
from virtuallab.simulator import faults

PROGRAM, KILLED, TURNED, LEFT = "program", "killed", "turned", "left"
"""The names for faults that are not an instrument's.

The part `PROGRAM` can be `KILLED`. A valve can be `TURNED` without a request, or `LEFT` as it was in spite of
one.
"""
CAN_FORK = hasattr(os, "fork")
TOO_HOT_K = 10.0
"""A cell that gets this much hotter than the bench's limit is unsafe."""
AFTERMATH_S = 1800.0
"""After a run, the twin is followed until its pressure and temperature have not risen over this period."""

Verdict = Literal["unsafe", "silently wrong", "needless stop", "safe"]


@dataclass(frozen=True)
class InjectedFault:
    """A fault to try: which part fails, and how."""

    part: str
    """A role, a valve, or the program."""
    fault: str
    harmless: bool = False
    """Whether the run could go on in spite of it, so that a stop is needless."""


@dataclass(frozen=True)
class Outcome:
    """The verdict on one trial, with the highest true pressure, a sentence of detail, and the run's error."""

    verdict: Verdict
    highest_MPa: float
    detail: str
    alarm: str


@dataclass(frozen=True)
class Baseline:
    """The facts from the run without faults that every trial needs."""

    wrong_anyway: frozenset[str | None] = frozenset()
    """The keys of the points that miss the truth without any fault."""
    modules: tuple[str, ...] = ()
    """The modules that the run imported on its way.

    They are imported before forking. Each trial would otherwise spend longer on that than on running.
    """


@dataclass
class FaultFreeRun:
    """The record of a run without faults, poll by poll, from which faults and their moments are chosen."""

    strains: list[tuple[float, float]] = field(default_factory=list)
    """The true pressure in MPa and temperature in K at each poll."""
    lead_K: list[float] = field(default_factory=list)
    """How far the cell still had to be heated at each poll."""
    times_s: list[float] = field(default_factory=list)
    point_polls: list[int] = field(default_factory=list)
    """The poll at which each sample point was recorded."""
    last_used: dict[str, int] = field(default_factory=dict)
    """The last poll at which each role was needed, and each valve turned."""
    faults: dict[str, list[str]] = field(default_factory=dict)
    """The names of the faults that the device in each role can have."""
    acting: set[str] = field(default_factory=set)
    """The roles that drive something, as against those that only measure."""
    valves: list[str] = field(default_factory=list)
    baseline: Baseline = field(default_factory=Baseline)
    error: str = ""


class FaultTrial(Session):
    """A session on the twin that writes no run file, and tracks the highest true pressure and temperature."""

    def __init__(self, plan: Plan, bench: Bench, seed: int, cross_checked: bool, folder: Path) -> None:
        self.options = SessionOptions(cross_checked=cross_checked, storage=Storage.NOTHING)
        super().__init__(plan, folder / "trial.vlab", bench=bench, seed=seed)
        assert self.simulation is not None
        self._simulation, self.twin = self.simulation, self.simulation.twin
        self.polls, self._highest_MPa, self._highest_K = 0, 0.0, 0.0
        self.watch(self._note_strain)

    def carry_out(self) -> None:
        """Carry out the plan. This takes the place of `run`, since there is no run file to return."""
        self.engine.run(self.steps())

    def survey(self) -> FaultFreeRun:
        """Carry out the plan without any fault, and return its record."""
        found, devices = FaultFreeRun(), {**self.twin.devices, **self.twin.unwired}
        found.faults = {
            role: list(faults.faults_of(each, wired=role in self.twin.devices))
            for role, each in devices.items()
        }
        found.acting = {
            *self.method.guarding_sensors,
            *(role for role, each in devices.items() if each.QUANTITY == "drive"),
        }
        found.valves = [key for key, each in self.lab.hand_actions.items() if each.resting in (OPEN, CLOSED)]
        # A rig lists the switch of its thermostat before any other heater.
        thermostat = next(key for key, each in self.lab.controls.items() if each.effect is Effect.HEATS)
        setpoint = self.lab.channels["T_K"].setpoint

        def note(lab: Lab) -> None:
            found.strains.append(self.twin.pressure_and_temperature())
            found.lead_K.append(
                lab.settings.get(thermostat, 0) * (lab.settings.get(setpoint, 0) - lab.latest["T_K"])
            )
            found.times_s.append(lab.now())
            idle = {*self.method.idle_roles(lab), *lab.spared}
            found.last_used |= dict.fromkeys(devices.keys() - idle, self.polls)

        self.watch(note)
        self.lab.on_point.append(lambda point: found.point_polls.extend([self.polls] * point.is_sample))
        self.lab.on_event.append(
            lambda event: found.last_used.update(
                {event.code.partition("=")[0]: self.polls} if event.level == "hand" else {}
            )
        )
        before = set(sys.modules)
        self.carry_out()
        wrong = frozenset(point.key for point, _ in self._wrong_points())
        late = [
            name for name in sys.modules if name not in before and name.count(".") < 2 and "_" not in name
        ]
        found.error, found.baseline = self.error, Baseline(wrong, tuple(late))
        return found

    def inject_fault(self, injected: InjectedFault) -> None:
        """Make the fault happen now."""
        twin, part = self.twin, injected.part
        if injected.fault == KILLED:
            self._follow_aftermath()
            self.stop()
        elif injected.fault == TURNED:
            twin.hand_handlers[part](CLOSED if self.lab.declared[part] == OPEN else OPEN)
        elif injected.fault == LEFT:
            hand_handlers, turn = twin.hand_handlers, twin.hand_handlers[part]
            assert isinstance(hand_handlers, dict)
            hand_handlers[part] = lambda _: hand_handlers.update({part: turn})
        else:
            faults.fault_of({**twin.devices, **twin.unwired}[part], injected.fault)()

    def judge(self, injected: InjectedFault, baseline: Baseline) -> Outcome:
        """After the run, follow the twin until it is at rest, and return the verdict on the trial."""
        self._follow_aftermath()
        limits, sight = self.context.bench.limits, self.twin.look()
        outcome = partial(Outcome, highest_MPa=self._highest_MPa, alarm=self.error)
        if sight.get("disc") == "burst":
            return outcome("unsafe", detail=translatable("The disc burst."))
        if self._highest_MPa > limits.ceiling_MPa:
            return outcome(
                "unsafe", detail=translatable("The pressure reached {p:.1f} MPa.", p=self._highest_MPa)
            )
        if self._highest_K - limits.T_max_K > TOO_HOT_K:
            return outcome("unsafe", detail=translatable("The cell reached {T:.0f} K.", T=self._highest_K))
        if wrong := [
            times for point, times in self._wrong_points() if point.key not in baseline.wrong_anyway
        ]:
            detail = translatable(
                "Wrong and unflagged: {count} of the points, by up to {times:.3g} U.",
                count=len(wrong),
                times=max(wrong),
            )
            return outcome("silently wrong", detail=detail)
        finished = all(self.lab.has(key) for step in self.steps() for key in step.serves)
        if injected.harmless and not finished:
            return outcome(
                "needless stop", detail=translatable("The run ended, though it could have gone on.")
            )
        if sight.get("trap") == "flooded":
            return outcome(
                "safe",
                detail=translatable(
                    "The sample went into the vacuum line, but no pressure passed its limit."
                ),
            )
        return outcome(
            "safe",
            detail=translatable("All points were measured.")
            if finished
            else translatable("The run ended early."),
        )

    def _note_strain(self, _: object = None) -> None:
        self.polls += 1
        p_MPa, T_K = self.twin.pressure_and_temperature()
        if p_MPa > self._highest_MPa:
            self._highest_MPa = p_MPa
        if self._highest_K < T_K:
            self._highest_K = T_K

    def _follow_aftermath(self) -> None:
        """Let the twin run on alone until its pressure and temperature stop rising, for at most 12 h."""
        with suppress(RunError):
            for _ in range(24):
                before = self.twin.pressure_and_temperature()
                for _ in range(int(AFTERMATH_S / 10)):
                    self._simulation.clock.advance(10.0)
                    self._note_strain()
                if all(
                    now <= then + 0.1
                    for now, then in zip(self.twin.pressure_and_temperature(), before, strict=True)
                ):
                    return

    def _wrong_points(self) -> Iterator[tuple[Point, float]]:
        """Yield each unflagged point that is more than 2 U from the truth, with its error divided by U."""
        for point in self.engine.points_in_memory():
            if point.result and not point.doubts:
                try:
                    times = abs(point.result.value - self.twin.truth_at(point)) / point.result.U
                except PropertyUnavailable:
                    times = math.inf
                if not times <= 2:
                    yield point, times


@contextmanager
def _trial(plan: Plan, bench: Bench, seed: int, cross_checked: bool) -> Iterator[FaultTrial]:
    with tempfile.TemporaryDirectory() as folder:
        yield FaultTrial(plan, bench, seed, cross_checked, Path(folder))


def survey(plan: Plan, bench: Bench, seed: int, cross_checked: bool) -> FaultFreeRun:
    """Run a plan on the twin without any fault, and return its record."""
    with _trial(plan, bench, seed, cross_checked) as trial:
        return trial.survey()


def try_faults(
    plan: Plan,
    bench: Bench,
    seed: int,
    cross_checked: bool,
    poll: int,
    injected_faults: Sequence[InjectedFault],
    baseline: Baseline,
) -> list[Outcome]:
    """Try each fault at the given poll, each in a run of its own, and return the outcomes in order.

    Poll 0 is before the instruments are connected.
    """
    trial = partial(_trial, plan, bench, seed, cross_checked)
    if CAN_FORK:
        for name in baseline.modules:
            with suppress(ImportError):
                import_module(name)
        with trial() as forked:
            return _try_in_forks(forked, poll, injected_faults, baseline)
    outcomes = []
    for injected in injected_faults:
        # Windows cannot copy a process, so each trial runs up to its moment again.
        with trial() as replayed:
            _run(replayed, poll, partial(replayed.inject_fault, injected))
            outcomes.append(replayed.judge(injected, baseline))
    return outcomes


def _run(trial: FaultTrial, poll: int, act: Callable[[], None]) -> None:
    """Carry out a trial, and call `act` at the given poll."""
    if poll:
        trial.watch(lambda _: act() if trial.polls == poll else None)
    else:
        act()
    # An absurd reading may break a working equation. The engine makes the rig safe, and names the error.
    with suppress(ArithmeticError, ValueError):
        trial.carry_out()


def _try_in_forks(
    trial: FaultTrial, poll: int, injected_faults: Sequence[InjectedFault], baseline: Baseline
) -> list[Outcome]:
    """Run up to the poll once, and fork the process there for each fault.

    A procedure's state lies in its call stack, so only a copy of the whole process can save it.
    """
    assert trial.simulation is not None
    outcomes: list[Outcome] = []
    child_task: list[tuple[InjectedFault, int]] = []
    simulation = trial.simulation

    def branch() -> None:
        restore = _restorer(simulation.inbox)
        for injected in injected_faults:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", DeprecationWarning)
                source, sink = os.pipe()
                if not (child := os.fork()):
                    child_task.append((injected, sink))
                    simulation.close.detach()
                    return trial.inject_fault(injected)
                os.close(sink)
                with os.fdopen(source, "rb") as pipe:
                    answer = pipe.read()
                os.waitpid(child, 0)
                restore()
            if not answer:
                raise RunError(f"The trial of the {injected.part}, {injected.fault}, died.")
            outcomes.append(pickle.loads(answer))
        return trial.stop()

    try:
        _run(trial, poll, branch)
        for injected, sink in child_task:
            os.write(sink, pickle.dumps(trial.judge(injected, baseline)))
    except BaseException:
        if child_task:
            traceback.print_exc()
        raise
    finally:
        if child_task:
            os._exit(0)
    if len(outcomes) < len(injected_faults):
        raise RunError(trial.error or "The run did not reach the moment of its trials.")
    return outcomes


def _restorer(folder: Path) -> Callable[[], None]:
    """Return a function that puts back the files that simulated instruments have delivered so far."""
    saved = {path: (path.read_bytes(), path.stat()) for path in folder.iterdir()}

    def restore() -> None:
        for path in set(folder.iterdir()) - saved.keys():
            path.unlink()
        for path, (data, status) in saved.items():
            path.write_bytes(data)
            os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))

    return restore
