"""A session: one run, with its plan, bench and run file, which any thread can steer.

The session builds the engine and passes requests to it. Special kinds of session are described in `options`.
"""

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
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.recorder import RunRecorder
from virtuallab.engine.runner import Engine, Resumption
from virtuallab.engine.site import Site
from virtuallab.engine.updates import Update
from virtuallab.operation.commissioned import last_commissioning
from virtuallab.operation.messages import NotifySettings, load_notify
from virtuallab.operation.options import SessionOptions, Storage
from virtuallab.operation.sites import open_site
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource, Setup, initial_meta, prepare, reopen
from virtuallab.records.model import Point
from virtuallab.records.run import Run
from virtuallab.records.writer import PROGRESS, RunWriter

PROGRESS_EVERY_S = 2.0
"""How often the progress is written to the run file, in real seconds."""


class Session:
    """One run that you can follow and steer while it is under way.

    Making a session checks the plan and creates the run file, but touches no instrument. Then call `run` or
    `operate`, once. It occupies its thread, the engine's thread, until the rig is safe again. The methods
    that steer the run may be called from any thread, and return at once. If a request is refused, the log
    says why.

    Parameters
    ----------
    plan : str, Path, dict or Plan
        A plan file, the name of a shipped plan, or the contents of a plan.
    out : str or Path
        The run file to create, usually ending in ``.vlab``.
    bench : str, Path or Bench, optional
        The bench file, which lists the instruments. The default is the rig's simulated bench.
    seed : int, optional
        Fixes a simulated rig's noise and hidden errors, so that the run repeats exactly. The default is
        random.
    speed : float, optional
        Lab seconds per real second, for a simulated rig. The default is as fast as possible.
    overwrite : bool, default False
        Replace `out` if it exists.
    log_traffic : bool, default False
        Also store every message to and from the instruments.
    go_live : bool, default False
        Must be True for a bench with real instruments.

    Attributes
    ----------
    path : Path
        The run file.
    seed : int
        The seed in use.
    live : bool
        Whether the bench is live, so that its instruments are reached at their addresses.
    simulated : bool
        Whether the readings come from a simulation.
    wall_time_s : float
        The real time that the run took, once it has ended.

    Raises
    ------
    InputError
        If the plan, the bench or an argument is refused, or another program uses the file or an instrument.

    Examples
    --------
    Stop a run once the cell is warmer than 320 K:

    >>> import virtuallab
    >>> session = virtuallab.Session("stabinger-first", "session.vlab", seed=1)
    >>> def stop_when_warm(lab):
    ...     if lab.latest["T_K"] > 320:
    ...         session.stop()
    >>> session.watch(stop_when_warm)
    >>> run = session.run()
    >>> run.status, len(run.points)
    ('stopped', 2)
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
        warnings = setup.require_no_errors(f"{plan}: " if isinstance(plan, str | Path) else "")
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
        """Return a session whose `run` finishes an interrupted run.

        Parameters
        ----------
        path : str or Path
            The run file, which is added to.
        bench : str, Path or Bench, optional
            The same bench with new addresses, instrument settings, limits or operating constants.
        speed : float, optional
            Lab seconds per real second, for a simulated rig. The default is as fast as possible.
        go_live : bool, default False
            Must be True for a bench with real instruments.
        refill : bool, default False
            Fill a live rig anew. Otherwise it is taken to be as it was left. A simulated rig is always filled
            anew.

        Raises
        ------
        InputError
            If the run was made by hand or by your own procedure, another program is driving it, or the
            bench is refused.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "resume.vlab", seed=1)
        >>> session.watch(lambda lab: session.stop())
        >>> session.run().status
        'stopped'
        >>> virtuallab.Session.resume("resume.vlab").run().status
        'completed'
        """
        run, self = Run(path), cls.__new__(cls)
        if not run.resumable and run.status != "completed":
            raise InputError(
                f"{path}: was run by hand or by your own procedure, so there is no plan to resume."
            )
        setup = reopen(run, bench)
        setup.require_no_errors(f"{path}: ")
        self.seed, current_bench = run.meta["seed"], setup.context.bench
        with self._claiming(setup, run.path, speed, go_live):
            run = Run(path)  # now that nobody else can add to it
            seeds = Seeds(run.meta["rig_seed"], self.seed + 1 + int(run.lab_time_s), _is_tidy(run))
            site, self.simulation = open_site(current_bench, self.context.plan, seeds, run.lab_time_s)
            writer = RunWriter(
                self.path, durable=self.live, channels=[each.key for each in self.method.channels]
            )
            revisable_from = run.meta.get("revisable_from", len(run.all_points) + 1)
            writer.set_meta(bench=current_bench.model_dump(mode="json"), revisable_from=revisable_from)
            served = current_bench.served and current_bench.served.model_dump()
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
        """Set the session's attributes and take the locks. They are kept unless the ``with`` block fails."""
        bench = setup.context.bench
        bench.require_consent(go_live)
        self.method, self.context, self.path = setup.method, setup.context, path
        self.live, self.simulated = bench.live, bench.simulated
        self.wall_time_s = 0.0
        self._mailbox, self._progress_noted = Mailbox(None), (-math.inf, "")
        self._notify = load_notify() if self.live and self.options.may_be_left_alone else NotifySettings()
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
        self._recorder = RunRecorder(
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
            self._recorder,
            self._mailbox,
            cross_checked=options.cross_checked,
            polling_mode=options.polling_mode,
            resumption=resumption,
        )

    @property
    def lab(self) -> Lab:
        """The run's `Lab`. Once the run has started, use it only in procedures, listeners and `submit`.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "lab.vlab", seed=1)
        >>> list(session.lab.controls)
        ['bath_K', 'bath_on']
        >>> run = session.run(lambda lab: print(lab is session.lab))
        True
        """
        return self._engine.lab

    @property
    def error(self) -> str:
        """Why the run failed. It is empty if it has not.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "error.vlab", seed=1)
        >>> session.run(lambda lab: lab.set("bath_K", 1000)).status
        'failed'
        >>> session.error
        'Bath setpoint of 1000 is refused: it must lie between 288.15 and 373.15 K.'
        """
        return self._engine.error

    @property
    def speed(self) -> float | None:
        """Lab seconds per real second. It is None for as fast as possible, and 1 on a live rig.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "speed.vlab", seed=1, speed=600)
        >>> run = session.run(lambda lab: print(session.speed))
        600
        """
        return 1.0 if self.live else self._mailbox.speed

    def stay_after_trip(self) -> None:
        """If a live run fails, go on logging in the safe state until `confirm`, `acknowledge` or `stop`.

        Examples
        --------
        A simulated run has nobody to wait for, and ends at once:

        >>> import virtuallab
        >>> def procedure(lab):
        ...     raise lab.trip("leak", "The cell leaks.")
        >>> session = virtuallab.Session("stabinger-first", "stay.vlab", seed=1)
        >>> session.stay_after_trip()
        >>> session.run(procedure).status
        'failed'
        """
        self._engine.stay_after_trip()

    def keep_status_page(self, folder: str | Path) -> None:
        """Have ``status.html`` rewritten every 10 s while the run lasts. Call this before the run starts.

        Parameters
        ----------
        folder : str or Path
            The folder for the page. It is made if necessary.

        Examples
        --------
        >>> import virtuallab
        >>> from pathlib import Path
        >>> session = virtuallab.Session("densimeter-first", "page.vlab", seed=1)
        >>> session.keep_status_page("shared")
        >>> run = session.run(lambda lab: lab.wait(10))
        >>> Path("shared/status.html").exists()
        True
        """
        self._notify = self._notify.model_copy(update={"status_folder": str(make_folder(Path(folder)))})

    def listen(self, listener: Callable[[Update], None]) -> None:
        """Have a function called with each update, at most 20 times a second, and once more at the end.

        Parameters
        ----------
        listener : callable
            It is called on the engine's thread, and must not wait. Its argument has the run's `status`, and
            the `readings`, `events` and `points` that are new or have changed.

        Examples
        --------
        >>> import virtuallab
        >>> session, updates = virtuallab.Session("stabinger-first", "listen.vlab", seed=1), []
        >>> session.listen(updates.append)
        >>> run = session.run(lambda lab: lab.wait(10))
        >>> print(updates[-1].status.state)
        completed
        """
        self._engine.add_listener(listener)

    def watch(self, observer: Callable[[Lab], None]) -> None:
        """Have a function called after every poll, except the polls made in the middle of a command.

        Parameters
        ----------
        observer : callable
            It is called with the `Lab`, on the engine's thread, and must not wait.

        Examples
        --------
        >>> import virtuallab
        >>> session, seen_K = virtuallab.Session("stabinger-first", "watch.vlab", seed=1), []
        >>> session.watch(lambda lab: seen_K.append(lab.latest["T_K"]))
        >>> run = session.run(lambda lab: lab.wait(10))
        >>> len(seen_K)
        10
        """
        self._engine.after_each_poll(partial(observer, self.lab))

    @property
    def step(self) -> int:
        """The index in `steps` of the step under way. After the last step it is ``len(steps())``.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "step.vlab", seed=1)
        >>> run = session.run(lambda lab: print(session.step))
        0
        """
        return self._engine.step

    def steps(self) -> list[Step]:
        """Return the steps of the whole procedure. They include the calibration, unless the plan reuses one.

        Returns
        -------
        list of Step
            Each has a `title`, and its estimated lab time in seconds as `estimate_s`.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "steps.vlab", seed=1)
        >>> session.steps()[0].title
        'Fill with DEA30'
        >>> session.run().status
        'completed'
        """
        calibrate = [] if self.context.plan.calibration else self.method.calibration_steps(self.context)
        return [*calibrate, *self.method.measurement_steps(self.context)]

    def run(self, procedure: Callable[[Lab], object] | None = None) -> Run:
        """Carry out the plan, or a procedure of your own, and return when the rig is safe.

        Parameters
        ----------
        procedure : callable, optional
            A function of a `Lab`, to carry out in place of the rig's own procedure.

        Returns
        -------
        Run
            Its `status` tells how the run ended. A trip or a stop raises no error here.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "run.vlab", seed=1)
        >>> session.run(lambda lab: lab.wait(60)).status
        'completed'
        """
        if procedure:
            return self._run_engine([Step(translatable("Own procedure"), procedure, 3600.0)], "procedure")
        return self._run_engine(self.steps(), self.options.driven_by)

    def operate(self) -> Run:
        """Run in manual operation: poll, guard the rig and obey requests, until `stop` is called.

        Returns
        -------
        Run
            What was recorded.

        Examples
        --------
        >>> import virtuallab
        >>> from threading import Thread
        >>> session = virtuallab.Session("stabinger-first", "operate.vlab", seed=1)
        >>> engine = Thread(target=session.operate)
        >>> engine.start()
        >>> session.stop()
        >>> engine.join()
        >>> virtuallab.Run("operate.vlab").status
        'stopped'
        """
        return self._run_engine(None, "hand")

    def stop(self) -> None:
        """End the run in the safe state. This may also be called from a signal handler.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "stop.vlab", seed=1)
        >>> session.watch(lambda lab: session.stop())
        >>> session.run().status
        'stopped'
        """
        self._mailbox.stop_requested = True
        self._mailbox.wake()

    def pause(self, paused: bool = True) -> None:
        """Hold the procedure, or let it go on.

        While it is held, simulated time stands still. A live rig stays regulated and guarded.

        Parameters
        ----------
        paused : bool, default True
            False lets the procedure go on.

        Examples
        --------
        >>> import virtuallab
        >>> def go_on(update):
        ...     if update.status.paused:
        ...         print("paused")
        ...         session.pause(False)
        >>> def procedure(lab):
        ...     session.pause()
        ...     lab.wait(10)
        >>> session = virtuallab.Session("stabinger-first", "pause.vlab", seed=1)
        >>> session.listen(go_on)
        >>> run = session.run(procedure)
        paused
        """
        self._mailbox.paused = paused
        self._mailbox.wake()

    def set_speed(self, speed: float | None) -> None:
        """Set how fast simulated time runs. The readings do not depend on it.

        Parameters
        ----------
        speed : float or None
            Lab seconds per real second. None is as fast as possible.

        Raises
        ------
        InputError
            If the speed is not positive, or is other than 1 or None on a live rig.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "fast.vlab", seed=1, speed=1)
        >>> session.set_speed(None)
        >>> session.run(lambda lab: lab.wait(600)).status
        'completed'
        """
        if self.live and speed not in (None, 1):
            raise InputError("A live bench runs in real time only.")
        self._mailbox.set_speed(None if self.live else speed)
        self._mailbox.wake()

    def submit(self, request: Callable[[Lab], None]) -> None:
        """Have a quick function called once on the engine's thread, between two polls.

        Parameters
        ----------
        request : callable
            It is called with the `Lab`, and must not wait.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "submit.vlab", seed=1)
        >>> session.submit(lambda lab: print(lab.plan.sample))
        >>> run = session.run(lambda lab: lab.wait(10))
        DEA30
        """
        self._mailbox.requests.put(lambda: request(self.lab))

    def set(self, key: str, value: float) -> None:
        """Change a control. This is refused while an alarm is latched, or a procedure runs and is not paused.

        Parameters
        ----------
        key : str
            The control, such as ``"bath_K"``.
        value : float
            The new value in the control's unit, or 0 or 1 for a switch.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "set.vlab", seed=1)
        >>> session.set("bath_K", 303.15)
        >>> session.submit(lambda lab: session.stop())
        >>> [event.code for event in session.operate().events() if event.level == "control"]
        ['bath_K=303.15']
        """
        number = float(value)

        def change() -> None:
            self._engine.require_manual()
            self.options.before_action("set", key)
            self.lab.set(key, number)

        self._request(change)

    def hand(self, key: str, value: str) -> None:
        """Do a hand action on a simulated rig, or declare it done on a live one.

        This is refused while a procedure runs and is not paused, unless an alarm is latched.

        Parameters
        ----------
        key : str
            The hand action, such as ``"fill_valve"``.
        value : str
            One of its choices, such as ``"open"``.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "hand.vlab", seed=1)
        >>> session.hand("rinse", "done")
        >>> session.submit(lambda lab: session.stop())
        >>> [event.code for event in session.operate().events() if event.level == "hand"]
        ['rinse=done']
        """

        def declare() -> None:
            # An alarm may need a valve turned before it can be acknowledged.
            if not self._engine.alarms:
                self._engine.require_manual()
            self.options.before_action("hand", key)
            self.lab.declare(key, value)

        self._request(declare)

    def start_task(self, key: str) -> None:
        """In manual operation, start a task.

        This is refused during another task, or while an alarm is latched.

        Parameters
        ----------
        key : str
            One of the rig's tasks, such as ``"record"``, or else ``"calibrate"`` or ``"measure"``.

        Examples
        --------
        >>> import virtuallab
        >>> session = virtuallab.Session("stabinger-first", "task.vlab", seed=1)
        >>> session.start_task("measure")
        >>> session.lab.on_point.append(lambda point: session.stop())
        >>> len(session.operate().points)
        1
        """

        def start() -> None:
            self.options.before_action("task", key)
            self._engine.begin(self.options.task_steps(self.method, self.context, key))

        self._request(start)

    def start_procedure(self, procedure: Callable[[Lab], object]) -> None:
        """In manual operation, start a procedure of your own as a task.

        Parameters
        ----------
        procedure : callable
            A function of a `Lab`. It may wait.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     lab.wait(60)
        ...     print("A minute has passed")
        ...     session.stop()
        >>> session = virtuallab.Session("stabinger-first", "own.vlab", seed=1)
        >>> session.start_procedure(procedure)
        >>> run = session.operate()
        A minute has passed
        """
        self.submit(lambda lab: self._engine.begin([Step(translatable("Own procedure"), procedure, 600.0)]))

    def cancel_task(self) -> None:
        """Give up the task under way, and leave the controls as they are. An automatic run is stopped.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     session.cancel_task()
        ...     lab.wait(3600)
        >>> session = virtuallab.Session("stabinger-first", "cancel.vlab", seed=1)
        >>> session.start_procedure(procedure)
        >>> session.lab.on_event.append(lambda event: event.code == "cancel" and session.stop())
        >>> [event.text for event in session.operate().events() if event.level == "control"]
        ['Task cancelled']
        """
        self._request(self._mailbox.request_cancel)

    def confirm(self, reading: float | None = None) -> None:
        """Answer the open prompt: the operator has done what it asked, or gives the reading for it.

        Parameters
        ----------
        reading : float, optional
            The value, in the unit that the prompt names, if it asks for one.

        Examples
        --------
        A live rig prompts for each hand action. Here the procedure opens a prompt itself:

        >>> import virtuallab
        >>> def procedure(lab):
        ...     lab.prompt = "Close the door"
        ...     session.confirm()
        ...     lab.tick()
        ...     print(repr(lab.prompt))
        >>> session = virtuallab.Session("stabinger-first", "confirm.vlab", seed=1)
        >>> run = session.run(procedure)
        ''
        """
        self._request(lambda: self._engine.confirm(reading))

    def acknowledge(self) -> None:
        """Release the latched alarms, so that manual operation can go on.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     session.acknowledge()
        ...     session.submit(lambda lab: session.stop())
        ...     raise lab.trip("drill", "This is only a drill.")
        >>> session = virtuallab.Session("stabinger-first", "acknowledge.vlab", seed=1)
        >>> session.start_procedure(procedure)
        >>> [event.code for event in session.operate().events() if event.level in ("alarm", "control")]
        ['drill', 'acknowledge']
        """
        self._request(self._engine.acknowledge)

    def _request(self, perform: Callable[[], None]) -> None:
        """Queue a request of the operator for the engine's thread, where it may still be refused."""

        def request(lab: Lab) -> None:
            self.options.check_request()
            perform()

        self.submit(request)

    def _run_engine(self, steps: list[Step] | None, driven_by: str) -> Run:
        """Run the engine to its end, give the locks back, and return the run file."""
        started = time.perf_counter()
        with self._remote_monitor(), self._locks:
            self._recorder.set_meta(driven_by=driven_by)
            self.listen(self._note_progress)
            if self.live and self.options.may_be_left_alone:
                sound, when = last_commissioning(self.context.bench)
                self.lab.log(when, "info" if sound or self.simulated else "warning", "commissioning")
            self._engine.run(steps)
        self.wall_time_s = time.perf_counter() - started
        return Run(self.path)

    def _remote_monitor(self) -> AbstractContextManager[object]:
        """Start the messages, the heartbeat and the status page, if the user has set any of them up."""
        if self._notify == NotifySettings():
            return nullcontext()
        from virtuallab.operation.remote_monitor import RemoteMonitor

        def complain(text: str) -> None:
            self.submit(lambda lab: lab.log(text, "warning", "notify"))

        name = f"{'SIMULATED ' * self.simulated}{self.context.bench.name}"
        watch = RemoteMonitor(self._notify, self.path, name, complain)
        self._engine.add_listener(watch.take, first=True)
        return closing(watch)

    def _note_progress(self, update: Update) -> None:
        """Write the progress to the run file, for `status` to read from another process."""
        status, (noted, prompt) = update.status, self._progress_noted
        if time.monotonic() > noted + PROGRESS_EVERY_S or status.prompt != prompt:
            self._progress_noted = time.monotonic(), status.prompt
            now = {name: getattr(status, name) for name in ("prompt", "waiting_for", "time_left_s")}
            self._recorder.set_meta(**{PROGRESS: now | {"at": time.time()}})

    def _new_file(self, seeds: Seeds, *, log_traffic: bool, overwrite: bool) -> RunWriter | None:
        """Create the run file and return its writer, unless the session stores nothing."""
        if self.options.storage is Storage.NOTHING:
            return None
        meta = {
            **initial_meta(self.method, self.context, simulated=self.simulated),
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
    """Return whether the run's twin had no hidden flaws (`Seeds.tidy`). That holds for old files."""
    return bool(run.meta.get("tidy_twin", True))
