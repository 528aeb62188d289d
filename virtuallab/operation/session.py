"""Puts a plan, a bench and a run file together, and lets any thread steer the result."""

import math
import secrets
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from dataclasses import replace
from functools import partial
from pathlib import Path

from physics.seeds import Seeds
from virtuallab.base import locks
from virtuallab.base.errors import InputError
from virtuallab.base.files import make_folder
from virtuallab.base.text import translatable
from virtuallab.engine.access import EngineAccess
from virtuallab.engine.journal import Journal
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.runner import Engine, Resumption
from virtuallab.engine.site import Site
from virtuallab.engine.updates import Update
from virtuallab.operation.commissioned import last_commissioning
from virtuallab.operation.messages import Notify, load_notify
from virtuallab.operation.options import SessionOptions, Storage
from virtuallab.operation.sites import open_site
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource, Setup, first_entries, prepare, reopen
from virtuallab.records.model import Point
from virtuallab.records.run import Run
from virtuallab.records.writer import PROGRESS, RunWriter

PROGRESS_EVERY_S = 2.0


class Session:
    """One run. `run` or `operate` occupies the calling thread; the other methods are safe from any thread.

    Making a session checks the plan and creates the run file, but touches no instrument.
    """

    options = SessionOptions()
    """For subclasses, which set their own before they call `__init__`. Not part of the Python interface."""
    engine: EngineAccess
    """For subclasses. Not part of the Python interface."""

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
        setup = prepare(plan, bench)
        setup = replace(setup, method=self.options.adapt_method(setup.method))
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
            site, self.simulation = self.options.open_site(self.context.bench, self.context.plan, seeds)
            writer = self._new_file(seeds, log_traffic=log_traffic, overwrite=overwrite)
            self._build_engine(site, writer, [], Resumption(), log_traffic=log_traffic)
            self._engine.store_points(
                Point(number, None, 0.0, seen) for number, seen in enumerate(self.context.calibration, 1)
            )
        for problem in warnings:
            self.lab.log(problem.message, "warning", problem.code)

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
            served = now_on.served and now_on.served.model_dump()
            # Only the same live rig can still be as the run left it.
            events = run.events() if self.live and run.meta["bench"]["served"] == served else []
            begun = [int(event.code.partition("=")[2]) for event in events if event.level == "step"]
            resumption = Resumption(
                run.meta["instruments"], revisable_from, begun[-1] if begun and not refill else 0
            )
            self._build_engine(
                site, writer, run.all_points, resumption, log_traffic=run.meta.get("log_traffic", False)
            )
        self.lab.recall(events)
        self.lab.log(translatable("Resumed"), "info", "resume")
        return self

    @contextmanager
    def _claiming(self, setup: Setup, path: Path, speed: float | None, go_live: bool) -> Iterator[None]:
        """Take the locks, and keep them unless the rest of the preparation fails."""
        bench = setup.context.bench
        bench.require_consent(go_live)
        self.method, self.context, self.path = setup.method, setup.context, path
        self.live, self.simulated = bench.live, bench.simulated
        self.wall_time_s = 0.0
        self._mailbox, self._noted = Mailbox(None), (-math.inf, "")
        self._notify = load_notify() if self.live and self.options.may_be_left_alone else Notify()
        self.set_speed(speed)
        has_file = self.options.storage is not Storage.NOTHING
        with locks.claim(path if has_file else None, bench.live_resources) as held:
            yield
            self._locks = held.pop_all()

    def _build_engine(
        self,
        site: Site,
        writer: RunWriter | None,
        points: Sequence[Point],
        resumption: Resumption,
        *,
        log_traffic: bool,
    ) -> None:
        options = self.options
        self._journal = Journal(
            writer,
            points,
            keep_traffic=log_traffic,
            keep_readings=options.storage is Storage.EVERYTHING,
            points_in_memory=options.points_in_memory,
        )
        self.engine = self._engine = Engine(
            self.method,
            self.context,
            site,
            self._journal,
            self._mailbox,
            cross_checked=options.cross_checked,
            polling_mode=options.polling_mode,
            resumption=resumption,
        )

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
        self._engine.stay_after_trip()

    def keep_status_page(self, folder: str | Path) -> None:
        """Rewrite ``status.html`` in this folder while the run lasts."""
        self._notify = self._notify.model_copy(update={"status_folder": str(make_folder(Path(folder)))})

    def listen(self, listener: Callable[[Update], None]) -> None:
        """Have `listener` called on the engine's thread, at most 20 times a second."""
        self._engine.add_listener(listener)

    def watch(self, observer: Callable[[Lab], None]) -> None:
        """Have `observer` called on the engine's thread after every poll. It must not wait."""
        self._engine.after_each_poll(partial(observer, self.lab))

    @property
    def step(self) -> int:
        """The index of the step under way."""
        return self._engine.step

    def steps(self) -> list[Step]:
        """The whole procedure, with the calibration unless the plan reuses one."""
        calibrate = [] if self.context.plan.calibration else self.method.calibration_steps(self.context)
        return [*calibrate, *self.method.measurement_steps(self.context)]

    def run(self, procedure: Callable[[Lab], object] | None = None) -> Run:
        """Carry out the plan, or a procedure of your own. The run's `status` tells how it ended."""
        if procedure:
            return self._drive([Step(translatable("Own procedure"), procedure, 3600.0)], "procedure")
        return self._drive(self.steps(), self.options.driven_by)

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
        number = float(value)

        def change() -> None:
            self._engine.require_manual()
            self.options.before_action("set", key)
            self.lab.set(key, number)

        self._request(change)

    def hand(self, key: str, value: str) -> None:
        """Do a hand action on a simulated rig, or declare it done on a live one."""

        def declare() -> None:
            # An alarm may need a valve turned before it can be acknowledged.
            if not self._engine.alarms:
                self._engine.require_manual()
            self.options.before_action("hand", key)
            self.lab.declare(key, value)

        self._request(declare)

    def start_task(self, key: str) -> None:
        """In manual operation, start one of the method's tasks, ``calibrate`` or ``measure``."""

        def start() -> None:
            self.options.before_action("task", key)
            self._engine.begin(self.options.task_steps(self.method, self.context, key))

        self._request(start)

    def start_procedure(self, procedure: Callable[[Lab], object]) -> None:
        """In manual operation, start a procedure of your own."""
        self.submit(lambda lab: self._engine.begin([Step(translatable("Own procedure"), procedure, 600.0)]))

    def cancel_task(self) -> None:
        self._request(self._mailbox.request_cancel)

    def confirm(self, reading: float | None = None) -> None:
        """The operator has done what the prompt asked, or gives the reading that it asked for."""
        self._request(lambda: self._engine.confirm(reading))

    def acknowledge(self) -> None:
        self._request(self._engine.acknowledge)

    def _request(self, perform: Callable[[], None]) -> None:
        """Queue a request of the operator for the engine's thread, where it may still be refused."""

        def request(lab: Lab) -> None:
            self.options.check_request()
            perform()

        self.submit(request)

    def _drive(self, steps: list[Step] | None, driven_by: str) -> Run:
        started = time.perf_counter()
        with self._night_watch(), self._locks:
            self._journal.set_meta(driven_by=driven_by)
            self.listen(self._note_progress)
            if self.live and self.options.may_be_left_alone:
                sound, when = last_commissioning(self.context.bench)
                self.lab.log(when, "info" if sound or self.simulated else "warning", "commissioning")
            self._engine.run(steps)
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
        self._engine.add_listener(watch.take, first=True)
        return closing(watch)

    def _note_progress(self, update: Update) -> None:
        """For `status`, in another process."""
        status, (noted, prompt) = update.status, self._noted
        if time.monotonic() > noted + PROGRESS_EVERY_S or status.prompt != prompt:
            self._noted = time.monotonic(), status.prompt
            now = {name: getattr(status, name) for name in ("prompt", "waiting_for", "time_left_s")}
            self._journal.set_meta(**{PROGRESS: now | {"at": time.time()}})

    def _new_file(self, seeds: Seeds, *, log_traffic: bool, overwrite: bool) -> RunWriter | None:
        if self.options.storage is Storage.NOTHING:
            return None
        meta = {
            **first_entries(self.method, self.context, simulated=self.simulated),
            "seed": self.seed,
            "rig_seed": seeds.rig,
            "tidy_twin": seeds.tidy,
            **self.options.extra_meta,
            "log_traffic": log_traffic,
        }
        channels = [channel.key for channel in self.method.channels]
        writer = RunWriter.create(self.path, meta, channels, durable=self.live, overwrite=overwrite)
        if self.options.storage is Storage.SCRATCH:
            writer.never_sync()
        return writer


def _is_tidy(run: Run) -> bool:
    return bool(run.meta.get("tidy_twin", True))
