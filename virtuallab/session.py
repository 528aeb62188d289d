"""Puts a plan, a bench and a run file together, and lets any thread steer the result."""

import secrets
import time
from collections.abc import Callable
from dataclasses import asdict
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from virtuallab.engine.journal import Journal
from virtuallab.engine.lab import Lab
from virtuallab.engine.mailbox import Mailbox
from virtuallab.engine.method import Step
from virtuallab.engine.runner import Engine
from virtuallab.engine.updates import Update
from virtuallab.errors import InputError
from virtuallab.planning import BenchSource, PlanSource, prepare
from virtuallab.records.model import CalibrationSummary, Point
from virtuallab.records.run import Run
from virtuallab.records.writer import RunWriter
from virtuallab.sites import open_site
from virtuallab.text import say


class Session:
    """One run. `run` or `operate` occupies the calling thread; the other methods are safe from any thread.

    Making a session checks the plan and creates the run file, but touches no instrument.
    """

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
    ) -> None:
        setup = prepare(plan, bench)
        self.method, self.context, self.path = setup.method, setup.context, Path(out)
        self.live = self.context.bench.live
        problems = setup.problems()
        if errors := [problem for problem in problems if problem.severity == "error"]:
            source = f"{plan}: " if isinstance(plan, str | Path) else ""
            raise InputError("\n".join(f"{source}{problem}" for problem in errors))
        if seed is not None and seed < 0:
            raise InputError(f"The seed must be a whole number from 0 up, not {seed}.")
        self.seed = secrets.randbelow(2**31) if seed is None else seed
        self._mailbox = Mailbox(None)
        self.set_speed(speed)
        earlier = setup.calibration_run
        if earlier and self.path.exists() and self.path.samefile(earlier.path):
            raise InputError(f"{out}: this is the calibration that the plan reuses. Choose another name.")
        # A rig keeps its hidden errors from its calibration to its later runs.
        rig_seed = earlier.meta["rig_seed"] if earlier else self.seed
        site, self.simulation = open_site(self.context.bench, self.context.plan, rig_seed, self.seed)
        channels = [channel.key for channel in self.method.channels]
        writer = RunWriter.create(
            self.path, self._meta(rig_seed), channels, durable=self.live, overwrite=overwrite
        )
        journal = Journal(writer, [], keep_traffic=log_traffic)
        for observation in self.context.calibration:
            journal.add(Point(len(journal.points) + 1, None, 0.0, observation))
        self._engine = Engine(self.method, self.context, site, journal, self._mailbox)
        self.wall_time_s = 0.0
        for problem in problems:
            self.lab.log(problem.message, "warning", problem.code)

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

    def listen(self, listener: Callable[[Update], None]) -> None:
        """Have `listener` called on the engine's thread, at most 20 times a second."""
        self._engine.listeners.append(listener)

    def steps(self) -> list[Step]:
        """The whole procedure, with the calibration unless the plan reuses one."""
        calibrate = [] if self.context.plan.calibration else self.method.calibration_steps(self.context)
        return [*calibrate, *self.method.measurement_steps(self.context)]

    def run(self, procedure: Callable[[Lab], object] | None = None) -> Run:
        """Carry out the plan, or a procedure of your own. The run's `status` tells how it ended."""
        return self._drive([Step(say("Own procedure"), procedure, 3600.0)] if procedure else self.steps())

    def operate(self) -> Run:
        """Manual operation: poll, guard and obey requests until stopped."""
        return self._drive(None)

    def calibration_summary(self) -> CalibrationSummary:
        return self.method.describe_calibration(self.lab.context)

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
        self._mailbox.set_speed(speed)
        self._mailbox.wake()

    def submit(self, request: Callable[[Lab], None]) -> None:
        """Run a quick function on the engine's thread, between two polls. It must not wait."""
        self._mailbox.requests.put(lambda: request(self.lab))

    def set(self, key: str, value: float) -> None:
        """Change a control. A refusal appears in the log."""

        def request(lab: Lab) -> None:
            self._engine.require_manual()
            lab.set(key, value)

        self.submit(request)

    def hand(self, key: str, value: str) -> None:
        """Do a hand action on a simulated rig, or declare it done on a live one."""

        def request(lab: Lab) -> None:
            if not self._engine.alarms:
                self._engine.require_manual()
            lab.declare(key, value)

        self.submit(request)

    def start_task(self, key: str) -> None:
        """In manual operation, start one of the method's tasks, ``calibrate`` or ``measure``."""
        tasks = {task.key: [Step(task.label, task.run, 600.0)] for task in self.method.tasks}
        tasks["calibrate"] = list(self.method.calibration_steps(self.context))
        tasks["measure"] = list(self.method.measurement_steps(self.context))
        if key not in tasks:
            raise InputError(f"This rig has no task {key!r}. It has {', '.join(tasks)}.")
        self.submit(lambda lab: self._engine.begin(tasks[key]))

    def cancel_task(self) -> None:
        self._mailbox.cancel_requested = True
        self._mailbox.wake()

    def confirm(self) -> None:
        """The operator has done what the prompt asked."""
        self.submit(lambda lab: setattr(lab, "prompt", ""))

    def acknowledge(self) -> None:
        self.submit(lambda lab: self._engine.acknowledge())

    def _drive(self, steps: list[Step] | None) -> Run:
        started = time.perf_counter()
        self._engine.run(steps)
        self.wall_time_s = time.perf_counter() - started
        return Run(self.path)

    def _meta(self, rig_seed: int) -> dict[str, Any]:
        return {
            "status": "running",
            "program": f"Virtual Lab {version('virtuallab')}",
            "started": datetime.now(UTC).isoformat(timespec="seconds"),
            "simulated": not self.live,
            "seed": self.seed,
            "rig_seed": rig_seed,
            "plan": self.context.plan.model_dump(mode="json", by_alias=True),
            "bench": self.context.bench.model_dump(mode="json"),
            "quantity": asdict(self.method.quantity),
            "instruments": {},
        }
