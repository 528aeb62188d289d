"""Commissioning: a special run that tests a bench, and ends in a sheet of passed and failed checks.

The checks themselves are in `virtuallab.methods.commissioning`.
"""

from datetime import datetime
from pathlib import Path

from virtuallab.base.errors import InputError
from virtuallab.base.files import fresh_path, write_whole
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.lab import Step
from virtuallab.engine.updates import Update
from virtuallab.methods.commissioning import procedure, sensors
from virtuallab.methods.commissioning.sheet import IDENTITIES, Checklist, CommissioningCheck
from virtuallab.methods.register import method_of
from virtuallab.operation import commissioned
from virtuallab.operation.options import SessionOptions
from virtuallab.operation.session import Session
from virtuallab.planning.benches import load_bench
from virtuallab.planning.plans import changed_plan, load_plan
from virtuallab.planning.setups import prepare
from virtuallab.reports.html import render


class Commissioning(Session):
    """A session that tests a bench before its first real run, within lowered limits.

    It is steered like any `Session`. When `run` returns, the sheet has been written. The run file and the
    verdict are kept in the folder ``commissioning`` of the home folder.

    Parameters
    ----------
    bench : Bench, str or Path
        The bench, its file, or the name of a rig for its simulated bench.
    out : str or Path, optional
        The HTML file for the sheet. The default is beside the run file.
    seed : int, optional
        Fixes the noise and hidden errors of simulated instruments.
    overwrite : bool, default False
        Replace `out` if it exists.
    go_live : bool, default False
        Must be True for a bench with real instruments.

    Attributes
    ----------
    bench : Bench
        The bench under test.
    out : Path
        The file of the sheet.
    sheet_error : str
        Why the sheet could not be written. It is empty if all went well.

    Raises
    ------
    InputError
        If the bench or an argument is refused. No instrument has been touched then.

    Examples
    --------
    >>> import virtuallab
    >>> commissioning = virtuallab.Commissioning("stabinger", "sheet.html", seed=1)
    >>> run = commissioning.run()
    >>> commissioning.passed, commissioning.out.exists()
    (True, True)
    >>> for check in commissioning.checks:
    ...     print(check.name, check.passed)
    Identities True
    Certificates True
    Reply times True
    Bath against its setpoint True
    Thermometer against the bath True
    """

    options = SessionOptions(
        driven_by="commissioning", may_be_left_alone=False, adapt_method=procedure.for_commissioning
    )

    def __init__(
        self,
        bench: Bench | str | Path,
        out: str | Path | None = None,
        *,
        seed: int | None = None,
        overwrite: bool = False,
        go_live: bool = False,
    ) -> None:
        self.bench = bench if isinstance(bench, Bench) else load_bench(bench)
        if out and Path(out).exists() and not overwrite:
            raise InputError(f"{out}: already exists. Choose another name, or pass --overwrite.")
        if out and not Path(out).parent.is_dir():
            raise InputError(f"{Path(out).parent}: there is no such folder.")
        method = method_of(self.bench.rig)
        plan = load_plan(method.default_plan)
        plan = changed_plan(
            plan, {"title": "Commissioning", "sample": method.commissioning.sample or plan.sample}
        )
        prepare(plan, bench)  # so that a mistake is reported with the file's name
        path = fresh_path(commissioned.folder(), self.bench.rig, ".vlab")
        super().__init__(plan, path, bench=procedure.with_low_limits(self.bench), seed=seed, go_live=go_live)
        self.out = Path(out) if out else path.with_suffix(".html")
        self.sheet_error = ""
        self._sheet = self.lab.part(Checklist)
        self._sheet.checks = procedure.checks_of(self.method, self.bench)
        sensors.certificates(self.lab)
        self.engine.before_closing(self._mark_untried_checks)
        self.listen(self._write_sheet)

    @property
    def checks(self) -> tuple[CommissioningCheck, ...]:
        """The checks in order. Each has a `name`, a `detail`, and `passed`, which is None if untried."""
        return self._sheet.checks

    @property
    def passed(self) -> bool:
        """Whether every check has passed, and the run has had no error."""
        return all(check.passed for check in self.checks) and not self.error

    def steps(self) -> list[Step]:
        def note_identities(_: object) -> None:
            self._sheet.enter(
                IDENTITIES,
                True,
                translatable("All {count} instruments answer.", count=len(self.engine.identities)),
            )

        return [Step(translatable("Connect"), note_identities, 5), *procedure.steps_of(self.method)]

    def _mark_untried_checks(self) -> None:
        """Fail the check that was under way when an error ended the run, and mark the rest as not tried."""
        untried = [check.name for check in self.checks if check.passed is None]
        if self.error and untried:
            self._sheet.enter(untried.pop(0), False, self.error)
        for name in untried:
            self._sheet.enter(name, None, translatable("Not tried: the checks before it must pass first."))

    def _write_sheet(self, update: Update) -> None:
        """At the last update, write the sheet and remember the verdict."""
        if not update.status.state.ended:
            return
        page = render(
            "commissioning.html",
            bench=self.bench,
            method=self.method,
            checks=self.checks,
            passed=self.passed,
            identities=self.engine.identities,
            when=f"{datetime.now():%Y-%m-%d %H:%M}",
            run=self.path.name,
        )
        try:
            # A run that was stopped before any check failed gives no verdict.
            if self.passed or any(check.passed is False for check in self.checks):
                commissioned.remember(self.bench, passed=self.passed)
            write_whole(self.out, page, overwrite=True)
        except InputError as error:
            self.sheet_error = str(error)
