"""Puts a plan, a bench and a run file together, and lets any thread steer the result."""

import math
import secrets
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any

from physics.seeds import Seeds
from virtuallab.base import locks
from virtuallab.base.errors import InputError
from virtuallab.base.files import make_folder
from virtuallab.base.text import translatable
from virtuallab.engine.journal import Journal
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.polling_policy import PollingMode
from virtuallab.engine.runner import Engine
from virtuallab.engine.site import Site
from virtuallab.engine.updates import Update
from virtuallab.operation.commissioned import last_commissioning
from virtuallab.operation.messages import Notify, load_notify
from virtuallab.operation.sites import open_site
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource, Setup, first_entries, prepare, reopen
from virtuallab.records.model import Point
from virtuallab.records.run import Run
from virtuallab.records.writer import PROGRESS, RunWriter
from virtuallab.simulator.simulation import Simulation

PROGRESS_EVERY_S = 2.0

Action = tuple[Any, ...]
"""A verb and its arguments: what an operator asks for, as plain data."""


class Session:
    """One run. `run` or `operate` occupies the calling thread; the other methods are safe from any thread.

    Making a session checks the plan and creates the run file, but touches no instrument.
    """

    _cross_checked = True
    _unattended = True
    """It may be left alone, and so sends the messages that the user has set up."""
    _driven_by = "plan"
    _polling_mode, _keeps_readings = PollingMode.UNWATCHED, True

    def __init__(
        self,
        plan: PlanSource,
        out: str | Path,
        *,
        bench: BenchSource = None,
        seed: int | None = None,
        speed: float | None = None,
        overwrite: bool = False,
        log_traffic: bool = False,
        go_live: bool = False,
    ) -> None:
        setup = self._set_up(plan, bench)
        warnings = setup.require_sound(f"{plan}: " if isinstance(plan, str | Path) else "")
        if seed is not None and seed < 0:
            raise InputError(f"The seed must be a whole number from 0 up, not {seed}.")
        self.seed = secrets.randbelow(2**31) if seed is None else seed
        earlier = setup.calibration_run
        if earlier and Path(out).exists() and Path(out).samefile(earlier.path):
            raise InputError(f"{out}: this is the calibration that the plan reuses. Choose another name.")
        # A rig keeps its hidden errors from its calibration to its later runs.
        known = (earlier.meta["rig_seed"] if earlier else None, setup.context.bench.rig_seed)
        pinned = {seed for seed in known if seed is not None}
        if len(pinned) > 1:
            raise InputError(
                "The reused calibration and the bench's certificates are of different simulated rigs."
            )
        seeds = Seeds(pinned.pop() if pinned else self.seed, self.seed, bool(earlier and _is_tidy(earlier)))
        with self._claiming(setup, Path(out), speed, go_live):
            site, self.simulation = self._open_site(seeds)
            writer = self._new_file(self._meta(seeds) | {"log_traffic": log_traffic}, overwrite)
            self._journal = Journal(writer, [], keep_traffic=log_traffic, keep_readings=self._keeps_readings)
            for number, observation in enumerate(self.context.calibration, 1):
                self._journal.add(Point(number, None, 0.0, observation))
            self._engine = Engine(
                self.method,
                self.context,
                site,
                self._journal,
                self._mailbox,
                cross_checked=self._cross_checked,
            )
        for problem in warnings:
            self.lab.log(problem.message, "warning", problem.code)

    def _set_up(self, plan: PlanSource, bench: BenchSource) -> Setup:
        return prepare(plan, bench)

    def _open_site(self, seeds: Seeds) -> tuple[Site, Simulation | None]:
        return open_site(self.context.bench, self.context.plan, seeds)

    @classmethod
    def resume(
        cls,
        path: str | Path,
        *,
        bench: BenchSource = None,
        speed: float | None = None,
        go_live: bool = False,
        refill: bool = False,
    ) -> "Session":
        """A session whose `run` finishes an interrupted run. `bench` gives new addresses for its instruments.

        A live rig is taken to be as it was left, unless `refill`. A simulated one is always filled anew.
        """
        run, self = Run(path), cls.__new__(cls)
        if not run.resumable and run.status != "completed":
            raise InputError(
                f"{path}: was run by hand or by your own procedure, so there is no plan to resume."
            )
        setup = reopen(run, bench)
        setup.require_sound(f"{path}: ")
        self.seed, now_on = run.meta["seed"], setup.context.bench
        with self._claiming(setup, run.path, speed, go_live):
            run = Run(path)  # now that nobody else can add to it
            seeds = Seeds(run.meta["rig_seed"], self.seed + 1 + int(run.lab_time_s), _is_tidy(run))
            site, self.simulation = open_site(now_on, self.context.plan, seeds, run.lab_time_s)
            writer = RunWriter(
                self.path, durable=self.live, channels=[each.key for each in self.method.channels]
            )
            revisable_from = run.meta.get("revisable_from", len(run.all_points) + 1)
            writer.set_meta(bench=now_on.model_dump(mode="json"), revisable_from=revisable_from)
            self._journal = Journal(writer, run.all_points, keep_traffic=run.meta.get("log_traffic", False))
            self._engine = Engine(self.method, self.context, site, self._journal, self._mailbox)
        self._engine.identities, self._engine.revisable_from = run.meta["instruments"], revisable_from
        same_rig = self.live and run.meta["bench"]["served"] == (now_on.served and now_on.served.model_dump())
        if same_rig:
            events = run.events()
            self.lab.recall(events)
            begun = [int(event.code.partition("=")[2]) for event in events if event.level == "step"]
            self._reached = begun[-1] if begun and not refill else 0
        self.lab.log(translatable("Resumed"), "info", "resume")
        return self

    @contextmanager
    def _claiming(self, setup: Setup, path: Path, speed: float | None, go_live: bool) -> Iterator[None]:
        """Take the locks, and keep them unless the rest of the preparation fails."""
        bench = setup.context.bench
        bench.require_consent(go_live)
        self.method, self.context, self.path = setup.method, setup.context, path
        self.live, self.simulated = bench.live, bench.simulated
        self.wall_time_s, self._reached = 0.0, 0
        self._mailbox, self._noted = Mailbox(None), (-math.inf, "")
        self._notify = load_notify() if self.live and self._unattended else Notify()
        self.set_speed(speed)
        with locks.claim(path, bench.live_resources) as held:
            yield
            self._locks = held.pop_all()

    @property
    def lab(self) -> Lab:
        """For the engine's thread only: use it from procedures, listeners and `submit`."""
        return self._engine.lab

    @property
    def error(self) -> str:
        """Why the run failed, if it did."""
        return self._engine.error

    @property
    def speed(self) -> float | None:
        return 1.0 if self.live else self._mailbox.speed

    def stay_after_trip(self) -> None:
        """If a live run fails, go on logging until `confirm`, `acknowledge` or `stop`."""
        self._engine.stays_after_trip = True

    def keep_status_page(self, folder: str | Path) -> None:
        """Rewrite ``status.html`` in this folder while the run lasts."""
        self._notify = self._notify.model_copy(update={"status_folder": str(make_folder(Path(folder)))})

    def listen(self, listener: Callable[[Update], None]) -> None:
        """Have `listener` called on the engine's thread, at most 20 times a second."""
        self._engine.listeners.append(listener)

    def watch(self, observer: Callable[[Lab], None]) -> None:
        """Have `observer` called on the engine's thread after every poll. It must not wait."""
        self._engine.supervisor.after_poll.append(partial(observer, self.lab))

    @property
    def step(self) -> int:
        """The index of the step under way."""
        return self._engine.sequence.index

    def steps(self) -> list[Step]:
        """The whole procedure, with the calibration unless the plan reuses one."""
        calibrate = [] if self.context.plan.calibration else self.method.calibration_steps(self.context)
        return [*calibrate, *self.method.measurement_steps(self.context)]

    def run(self, procedure: Callable[[Lab], object] | None = None) -> Run:
        """Carry out the plan, or a procedure of your own. The run's `status` tells how it ended."""
        if procedure:
            return self._drive([Step(translatable("Own procedure"), procedure, 3600.0)], "procedure")
        return self._drive(self.steps(), self._driven_by)

    def operate(self) -> Run:
        """Manual operation: poll, guard and obey requests until stopped."""
        return self._drive(None, "hand")

    def stop(self) -> None:
        self._mailbox.stop_requested = True
        self._mailbox.wake()

    def pause(self, paused: bool = True) -> None:
        """Hold the procedure. Simulated time stands still; a live rig stays regulated and guarded."""
        self._mailbox.paused = paused
        self._mailbox.wake()

    def set_speed(self, speed: float | None) -> None:
        """Lab seconds per real second; None is flat out."""
        if self.live and speed not in (None, 1):
            raise InputError("A live bench runs in real time only.")
        self._mailbox.set_speed(None if self.live else speed)
        self._mailbox.wake()

    def submit(self, request: Callable[[Lab], None]) -> None:
        """Run a quick function on the engine's thread, between two polls. It must not wait."""
        self._mailbox.requests.put(lambda: request(self.lab))

    def set(self, key: str, value: float) -> None:
        """Change a control. A refusal appears in the log."""
        self._request("set", key, float(value))

    def hand(self, key: str, value: str) -> None:
        """Do a hand action on a simulated rig, or declare it done on a live one."""
        self._request("hand", key, value)

    def start_task(self, key: str) -> None:
        """In manual operation, start one of the method's tasks, ``calibrate`` or ``measure``."""
        self._request("task", key)

    def start_procedure(self, procedure: Callable[[Lab], object]) -> None:
        """In manual operation, start a procedure of your own."""
        self.submit(lambda lab: self._engine.begin([Step(translatable("Own procedure"), procedure, 600.0)]))

    def cancel_task(self) -> None:
        self._request("cancel")

    def confirm(self, reading: float | None = None) -> None:
        """The operator has done what the prompt asked, or gives the reading that it asked for."""
        self._request("confirm", reading)

    def acknowledge(self) -> None:
        self._request("acknowledge")

    def _request(self, *action: Any) -> None:
        def request(lab: Lab) -> None:
            self._permit(action)
            self._perform(action)

        self.submit(request)

    def _permit(self, action: Action) -> None:
        # An alarm may need a valve turned before it can be acknowledged.
        if action[0] == "set" or (action[0] == "hand" and not self._engine.alarms):
            self._engine.require_manual()

    def _perform(self, action: Action) -> None:
        match action:
            case ("set", key, value):
                self.lab.set(key, value)
            case ("hand", key, value):
                self.lab.declare(key, value)
            case ("task", key):
                self._engine.begin(self._task_steps(key))
            case ("cancel",):
                self._mailbox.cancel_requested = True
            case ("confirm", reading):
                self._engine.confirm(reading)
            case ("acknowledge",):
                self._engine.supervisor.acknowledge()

    def _task_steps(self, key: str) -> Sequence[Step]:
        if key == "calibrate":
            return self.method.calibration_steps(self.context)
        if key == "measure":
            return self.method.measurement_steps(self.context)
        task = self.method.task(key)
        return [Step(task.label, task.run, 600.0)]

    def _drive(self, steps: list[Step] | None, driven_by: str) -> Run:
        started = time.perf_counter()
        with self._night_watch(), self._locks:
            self._journal.set_meta(driven_by=driven_by)
            self.listen(self._note_progress)
            if self.live and self._unattended:
                sound, when = last_commissioning(self.context.bench)
                self.lab.log(when, "info" if sound or self.simulated else "warning", "commissioning")
            self._engine.run(steps, self._reached, self._polling_mode)
        self.wall_time_s = time.perf_counter() - started
        return Run(self.path)

    def _night_watch(self) -> AbstractContextManager[object]:
        if self._notify == Notify():
            return nullcontext()
        from virtuallab.operation.night_watch import NightWatch

        def complain(text: str) -> None:
            self.submit(lambda lab: lab.log(text, "warning", "notify"))

        name = f"{'SIMULATED ' * self.simulated}{self.context.bench.name}"
        watch = NightWatch(self._notify, self.path, name, complain)
        self._engine.listeners.insert(0, watch.take)
        return closing(watch)

    def _note_progress(self, update: Update) -> None:
        """For `status`, in another process."""
        status, (noted, prompt) = update.status, self._noted
        if time.monotonic() > noted + PROGRESS_EVERY_S or status.prompt != prompt:
            self._noted = time.monotonic(), status.prompt
            now = {name: getattr(status, name) for name in ("prompt", "waiting_for", "time_left_s")}
            self._journal.set_meta(**{PROGRESS: now | {"at": time.time()}})

    def _new_file(self, meta: dict[str, Any], overwrite: bool) -> RunWriter | None:
        channels = [channel.key for channel in self.method.channels]
        writer = RunWriter.create(self.path, meta, channels, durable=self.live, overwrite=overwrite)
        if not self._keeps_readings:
            writer.never_sync()
        return writer

    def _meta(self, seeds: Seeds) -> dict[str, Any]:
        return first_entries(self.method, self.context, simulated=self.simulated) | {
            "seed": self.seed,
            "rig_seed": seeds.rig,
            "tidy_twin": seeds.tidy,
        }


def _is_tidy(run: Run) -> bool:
    return bool(run.meta.get("tidy_twin", True))
