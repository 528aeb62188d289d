"""Runs several plans one after another on one bench, for ``virtuallab queue``."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from virtuallab.base.errors import InputError
from virtuallab.base.files import make_folder
from virtuallab.engine.plan import Plan
from virtuallab.operation.session import Session
from virtuallab.planning.plans import load_plan, plan_files
from virtuallab.planning.setups import BenchSource, prepare, stored_context
from virtuallab.records.run import Run


@dataclass(frozen=True)
class QueuedPlan:
    """A plan in a queue, and the run file that it is given."""

    plan: str
    out: Path


class PlanQueue:
    """A list of plans, each with a numbered run file in `folder`. The options are those of `Session`.

    The plans are checked before the first begins. A plan that needs an earlier run of this queue, such as its
    calibration, is checked only when its turn comes. A queue that is started again goes on where it stopped,
    and `done_before` collects the run files that it found completed.
    """

    def __init__(
        self,
        plans: Sequence[str],
        folder: Path,
        *,
        bench: BenchSource = None,
        seed: int | None = None,
        speed: float | None = None,
        overwrite: bool = False,
        go_live: bool = False,
    ) -> None:
        self._bench, self._seed, self._speed, self._overwrite, self._go_live = (
            bench,
            seed,
            speed,
            overwrite,
            go_live,
        )
        self.entries = [
            QueuedPlan(plan, folder / f"{number:02d}-{re.sub(r'[^A-Za-z0-9_-]+', '-', Path(plan).stem)}.vlab")
            for number, plan in enumerate(plans, 1)
        ]
        self.done_before: set[Path] = set()
        faults, to_come = [], set[Path]()
        for entry in self.entries:
            try:
                # A plan that needs an earlier run of this queue can be checked only when that is there.
                if not plan_files(entry.plan) & to_come:
                    self._check(entry, load_plan(entry.plan))
            except InputError as error:
                faults.append(str(error))
            to_come.add(entry.out.resolve())
        if faults:
            raise InputError("\n".join(faults))
        make_folder(folder)

    def sessions(self) -> Iterator[Session]:
        """Yield a new or resumed session for each plan that is still to be done.

        Run each before asking for the next. The queue ends at the first run that has not completed.
        """
        for entry in self.entries:
            if self._overwrite or not entry.out.exists():
                yield Session(
                    entry.plan,
                    entry.out,
                    bench=self._bench,
                    seed=self._seed,
                    speed=self._speed,
                    overwrite=self._overwrite,
                    go_live=self._go_live,
                )
            else:
                self._require_same(entry, load_plan(entry.plan))
                if Run(entry.out).status == "completed":
                    self.done_before.add(entry.out)
                else:
                    yield Session.resume(
                        entry.out, bench=self._bench, speed=self._speed, go_live=self._go_live
                    )
            if Run(entry.out).status != "completed":
                return

    def _check(self, entry: QueuedPlan, plan: Plan) -> None:
        setup = prepare(plan, self._bench)
        setup.require_no_errors(f"{entry.plan}: ")
        setup.context.bench.require_consent(self._go_live)
        if entry.out.exists() and not self._overwrite:
            self._require_same(entry, plan)

    def _require_same(self, entry: QueuedPlan, plan: Plan) -> None:
        """Raise InputError if the existing run file is of another plan, or another kind of bench."""
        run = Run(entry.out)
        if (
            stored_context(run).plan.model_dump() != plan.model_dump()
            or run.simulated != prepare(plan, self._bench).context.bench.simulated
        ):
            raise InputError(
                f"{entry.out}: is a run of another plan or bench. Choose another folder, or pass --overwrite."
            )
