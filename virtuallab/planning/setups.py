"""Puts a plan and a bench together, and checks them before any instrument is touched.

`prepare` makes the `Setup` of a new run, and `reopen` that of a stored one.
"""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import validate
from virtuallab.base.text import translatable
from virtuallab.engine.bench import BALANCE, Bench
from virtuallab.engine.context import Context, Problem
from virtuallab.engine.method import Method
from virtuallab.engine.plan import Plan
from virtuallab.engine.run_results import RunResults
from virtuallab.instruments.catalogue import check_roles, require_driver
from virtuallab.methods.register import method_of, rig_of
from virtuallab.planning.benches import load_bench, shipped_bench, stored_bench
from virtuallab.planning.plans import PlanSource, load_plan
from virtuallab.records.run import Run

BenchSource = Bench | str | Path | None


@dataclass(frozen=True)
class Setup:
    """A plan and its bench (in `context`), the rig's method, and any run whose calibration is reused."""

    method: Method[Any]
    context: Context[Any]
    calibration_run: Run | None

    def problems(self) -> list[Problem]:
        """Return all errors and warnings about running this plan on this bench."""
        return [
            *self._unguarded(),
            *self._assumed(),
            *self._beyond_pumps(),
            *self.method.problems(self.context),
        ]

    def require_no_errors(self, source: str = "") -> list[Problem]:
        """Return the warnings, or raise InputError with all the errors, each prefixed by `source`."""
        problems = self.problems()
        if errors := [problem for problem in problems if problem.severity == "error"]:
            raise InputError("\n".join(f"{source}{problem}" for problem in errors))
        return problems

    def _assumed(self) -> Iterator[Problem]:
        """Yield warnings about assumed figures, and about missing or expired certificates."""
        bench = self.context.bench
        if bench.caveat:
            remedy = translatable("State your own in the bench file. Until then every result says so.")
            yield Problem("assumed", translatable("{caveat}.", caveat=bench.caveat), remedy, "warning")
        for role in bench.uncertified:
            message = translatable(
                "The {role} has no certificate, so the budget takes it to be exact.", role=role
            )
            yield Problem(
                "no-certificate", message, translatable("Give its certificate in the bench file."), "warning"
            )
        for role, spec in bench.instruments.items():
            if bench.live and spec.certificate.expired:
                message = translatable(
                    "The {role}'s certificate ran out on {due}.", role=role, due=str(spec.certificate.due)
                )
                yield Problem("expired", message, translatable("Have it calibrated."), "warning")

    def _beyond_pumps(self) -> Iterator[Problem]:
        """Yield an error for each instrument whose own highest pressure the plan would reach."""
        wanted_MPa = max(state.p_MPa for state in self.context.plan.states())
        for role, spec in self.context.bench.instruments.items():
            highest_MPa = require_driver(spec.driver, self.method.roles[role], role).highest_MPa(spec)
            if wanted_MPa >= highest_MPa:
                yield Problem(
                    "pressure-limit",
                    f"The {role} stops at {highest_MPa:g} MPa, and the plan goes to {wanted_MPa:g}.",
                    "Plan less, or state the model's own highest_MPa in its settings.",
                )

    def _unguarded(self) -> Iterator[Problem]:
        """Yield an error for each real actuator whose guarding sensor is simulated or read by hand."""
        specs = self.context.bench.instruments
        for actuator, sensors in self.method.guarding_sensors.items() if self.context.bench.live else ():
            for sensor in (
                sensors if not specs[actuator].simulated and specs[actuator].driver != "operator" else ()
            ):
                if specs[sensor].simulated or specs[sensor].driver == "operator":
                    kind = "simulated" if specs[sensor].simulated else "read by the operator"
                    yield Problem(
                        "unguarded",
                        f"The {actuator} is real, but the {sensor} that guards it is {kind}.",
                        f"Connect a real {sensor}, or simulate the {actuator} too.",
                    )


def prepare(plan: PlanSource, bench: BenchSource = None) -> Setup:
    """Load a plan and a bench, by default the shipped one, and return their setup.

    Raises InputError if either has a mistake, or they do not belong together. Call `Setup.problems` for the
    other checks.
    """
    plan = load_plan(plan)
    method = method_of(plan.rig)
    source = "bench" if isinstance(bench, Bench) else str(bench or plan.rig)
    if not isinstance(bench, Bench):
        bench = load_bench(bench) if bench else shipped_bench(plan.rig)
    if bench.rig != plan.rig:
        raise InputError(f"{source}: this is a {bench.rig} bench, but the plan is for the {plan.rig}.")
    if _weighs(method, plan):
        bench = bench.with_balance()
    method = method.for_bench(bench)
    check_roles(bench.instruments, method.roles, source)
    earlier = Run(plan.calibration) if plan.calibration else None
    if earlier:
        _check_reusable(earlier, bench)
    return Setup(method, Context(plan, bench, earlier.calibration if earlier else ()), earlier)


def _weighs(method: Method[Any], plan: Plan) -> bool:
    try:
        return bool(method.needs_balance and method.needs_balance(plan))
    except InputError:
        return False  # `Setup.problems` reports what is wrong with the sample.


def check(plan: PlanSource, bench: BenchSource = None) -> list[Problem]:
    """Return the errors and warnings about running a plan on a bench. No instrument is touched.

    Parameters
    ----------
    plan : str, Path, mapping or Plan
        A plan file, the name of a shipped plan, or a dictionary with the keys of a plan file.
    bench : str, Path or Bench, optional
        The bench. The default is the shipped, simulated bench of the plan's rig.

    Returns
    -------
    list of Problem
        Each has a `code`, a `message`, a `remedy` and a `severity`. An ``error`` prevents the run, and a
        ``warning`` does not. A mistake in either file is not raised, but returned with the code ``file``.

    Examples
    --------
    >>> import virtuallab
    >>> plan = {"rig": "densimeter", "sample": "toluene", "temperatures_K": [313.15]}
    >>> (problem,) = virtuallab.check(plan | {"pressures_MPa": [1, 200]})
    >>> problem.severity, problem.code
    ('error', 'pressure-limit')
    >>> print(problem.remedy)
    Keep pressures_MPa between 0.1 and 140 MPa.
    >>> virtuallab.check(plan | {"pressures_MPa": [1, 20]})
    []
    """
    try:
        return prepare(plan, bench).problems()
    except InputError as error:
        return [Problem("file", line, "") for line in str(error).splitlines()]


def _check_reusable(earlier: Run, bench: Bench) -> None:
    if earlier.rig != bench.rig:
        raise InputError(f"{earlier.path}: calibrates the {earlier.rig}, not the {bench.rig}.")
    if earlier.simulated != bench.simulated:
        kinds = ("simulated", "live") if earlier.simulated else ("live", "simulated")
        raise InputError(f"{earlier.path}: a {kinds[0]} calibration says nothing about a {kinds[1]} rig.")
    if not earlier.calibration:
        raise InputError(f"{earlier.path}: holds no calibration points.")


def initial_meta(method: Method[Any], context: Context[Any], *, simulated: bool) -> dict[str, Any]:
    """Return the metadata with which a new run file starts: its status, plan, bench and so on."""
    return {
        "status": "running",
        "program": f"Virtual Lab {version('virtuallab')}",
        "started": datetime.now(UTC).isoformat(timespec="seconds"),
        "simulated": simulated,
        "seed": 0,
        "rig_seed": 0,
        "plan": context.plan.model_dump(mode="json", by_alias=True),
        "bench": context.bench.model_dump(mode="json"),
        "quantity": asdict(method.quantity),
        "instruments": {},
        "revisable_from": 1,
    }


def stored_context(run: Run) -> Context[Any]:
    """Return the plan, bench, calibration and results that a run file holds. No other file is read."""
    plan = validate(method_of(run.rig).plan_type, run.meta["plan"], str(run.path))
    return Context(
        plan, stored_bench(run.meta["bench"], str(run.path)), run.calibration, RunResults.of(run.all_points)
    )


def reopen(run: Run, bench: BenchSource = None) -> Setup:
    """Return the setup of a stored run, to resume it, optionally on an updated `bench`.

    Raises InputError if that bench differs in anything that enters the results, such as a certificate.
    """
    method, context = method_of(run.rig), stored_context(run)
    if bench is not None:
        other = bench if isinstance(bench, Bench) else load_bench(bench)
        other = other.with_balance() if _weighs(method, context.plan) else other
        check_roles(other.instruments, method.for_bench(other).roles, "bench")

        def metrology(each: Bench) -> object:
            certificates = {role: spec.certificate for role, spec in each.instruments.items()}
            for role in certificates.keys() - {*method.roles, *[BALANCE] * _weighs(method, context.plan)}:
                del certificates[role]
            constants = {
                name: value
                for name, value in each.constants.items()
                if rig_of(each.rig).constants.enters_results(name)
            }
            return each.rig, each.simulated, constants, certificates, each.budget

        if metrology(other) != metrology(context.bench):
            raise InputError(
                f"{run.path}: was begun on a bench with other certificates or constants, or of another kind. "
                "Only addresses, line settings, limits and the constants that steer the rig may change."
            )
        context = replace(context, bench=other)
    return Setup(method.for_bench(context.bench), context, None)
