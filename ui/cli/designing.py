"""The commands that check a plan, or try it on the simulated twin, before it is run."""

import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from dataclasses import asdict
from pathlib import Path
from traceback import format_exception
from typing import Annotated

from typer import Argument, Exit, Option

import virtuallab
from ui.cli import options
from virtuallab.base.errors import InputError, RunError, VirtualLabError

Seeds = Annotated[int, Option(help="The number of simulated runs of each plan.")]
Cores = Annotated[int | None, Option(min=1, help="The number of processor cores; by default all.")]


def check(plan: options.PlanName, bench: options.BenchFile = None, as_json: options.Json = False) -> None:
    """List every reason why a plan is impossible or unsafe."""
    found = virtuallab.check(plan, bench)
    errors = [problem for problem in found if problem.severity == "error"]
    facts = {"problems": list(map(asdict, errors)), "warnings": [asdict(p) for p in found if p not in errors]}
    for problem in found:
        print(f"{problem.severity}: {problem}", file=sys.stderr)
    options.report(as_json, facts, f"{plan}: {'refused' if errors else 'can be run'}")
    raise Exit(2 if errors else 0)


def rehearse(
    plan: options.PlanName,
    seeds: Seeds = 5,
    bench: options.BenchFile = None,
    procedure: options.OwnProcedure = None,
    cores: Cores = None,
    as_json: options.Json = False,
) -> None:
    """Predict a campaign's duration and uncertainty on the twin."""
    try:
        with redirect_stdout(sys.stderr), _progress() as progress:
            found = virtuallab.rehearse(
                plan, bench, seeds=seeds, procedure=procedure, progress=progress, cores=cores
            )
    except (Exception, SystemExit) as error:
        # Find the line of the user's procedure that failed. A worker process returns its traceback as text.
        file = re.escape((procedure or "").rpartition(":")[0])
        places = re.findall(rf'File "({file})", line (\d+)', "".join(format_exception(error)))
        if not places or isinstance(error, VirtualLabError):
            raise
        raise RunError(f"{', line '.join(places[-1])}: {type(error).__name__}: {error}") from None
    spans = sorted([*found.timeline, *found.attendance], key=lambda span: span.start_s)
    timeline = [
        (f"{s.start_s / 3600:7.2f} h", f"  by hand: {s.title}" if s in found.attendance else s.title)
        for s in spans
    ]
    terms = [(f"{share:.0%}", source) for source, share in found.largest_terms]
    parts = [
        _table(timeline),
        _table(found.summary),
        "Largest terms of the variance\n" + _table(terms),
        *found.failures,
    ]
    options.report(as_json, found.facts(), "\n\n".join(parts))
    raise Exit(1 if found.failures else 0)


def compare(
    plans: Annotated[list[str], Argument(metavar="PLAN...", help="Plans to compare, or one with --vary.")],
    vary: Annotated[str | None, Option(metavar="KEY=A,B,…", help="A setting to sweep.")] = None,
    seeds: Seeds = 3,
    bench: options.BenchFile = None,
    figure: Annotated[Path | None, Option(help="Write a .png or .svg plot of time against error.")] = None,
    cores: Cores = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Rehearse variants of a plan side by side."""
    from virtuallab.base.files import write_whole
    from virtuallab.rehearsal.compare import parse_values
    from virtuallab.reports import figures

    if (len(plans) == 1) != bool(vary):
        raise InputError("Give several plans, or one plan and --vary.")
    if figure and figure.suffix not in (".png", ".svg"):
        raise InputError(f"{figure}: the name must end in .png or .svg.")
    with _progress() as progress:
        if vary:
            key, values = options.split_pair(vary, "--vary")
            found = virtuallab.sweep(
                plans[0], key, parse_values(values), bench, seeds=seeds, progress=progress, cores=cores
            )
        else:
            found = virtuallab.compare(
                {plan: plan for plan in plans}, bench, seeds=seeds, progress=progress, cores=cores
            )
    if figure:
        write_whole(
            figure, figures.rendered(figures.chart(found.chart), figure.suffix[1:]), overwrite=overwrite
        )
    facts = {
        name: each.facts() if each.trials else {"failures": each.failures}
        for name, each in found.variants.items()
    }
    options.report(as_json, {"variants": facts}, _table([found.header, *found.rows]))


def suggest(
    plan: options.PlanName,
    target: Annotated[float, Option(help="The largest shift and U to accept, in the result's unit.")],
    out: Annotated[Path | None, Option(help="Where to write the suggested plan.")] = None,
    seeds: Seeds = 2,
    cores: Cores = None,
    bench: options.BenchFile = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Find a quicker plan that still meets a target uncertainty."""
    from virtuallab.planning.plans import write_changed_plan

    if out and out.exists() and not overwrite:
        raise InputError(f"{out}: already exists. Choose another name, or pass --overwrite.")
    with _progress() as progress:
        found = virtuallab.suggest(plan, bench, target=target, seeds=seeds, progress=progress, cores=cores)
    if out and found.confirmed:
        write_changed_plan(plan, found.changes, out, overwrite=overwrite)
    facts = {
        name: getattr(found, name) for name in ("confirmed", "saving", "shift", "perturbed_shift", "changes")
    }
    options.report(as_json, facts | {"lab_time_s": found.quick.lab_time_s}, _table(found.summary))
    raise Exit(0 if found.confirmed else 1)


def tune(
    run: options.RunFile,
    bench_out: Annotated[Path, Option(help="The bench file to write.")],
    bench: Annotated[Path | None, Option(help="The bench file to start from.")] = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Fit the parameters of the simulated twin to a recorded run."""
    from virtuallab.rehearsal.tuning import save_tuning

    values = virtuallab.tune(run)
    save_tuning(values, virtuallab.Run(run).rig, bench_out, bench, overwrite)
    options.report(
        as_json, {"simulation": values}, _table([(name, f"{value:g}") for name, value in values.items()])
    )


def protocol(
    plan: options.PlanName,
    out: Annotated[Path, Option(help="The HTML file to write.")],
    bench: options.BenchFile = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Write a plan's protocol sheet, for use at the bench."""
    from virtuallab.rehearsal.protocol import export_protocol

    export_protocol(plan, out, bench, overwrite)
    options.report(as_json, {"out": str(out)}, f"Wrote {out}")


def hazards(
    plan: options.PlanName,
    bench: options.BenchFile = None,
    part: Annotated[list[str] | None, Option(help="Try only this role or valve, or `program`.")] = None,
    seed: Annotated[int, Option(min=0, help="The seed of the twin's hidden errors and its noise.")] = 1,
    cross_checks: Annotated[
        bool,
        Option(
            "--cross-checks/--no-cross-checks",
            "--witnesses/--no-witnesses",
            help="Cross-check the readings. Without cross-checks every reply is believed, for comparison.",
        ),
    ] = True,
    cores: Cores = None,
    as_json: options.Json = False,
) -> None:
    """Inject every single fault into the twin. Exit status 1 if any is unsafe."""
    with _progress() as progress:
        found = virtuallab.hazards(
            plan, bench, seed=seed, witnesses=cross_checks, parts=part or (), progress=progress, cores=cores
        )
    by_remedy: dict[str, list[tuple[str, ...]]] = {}
    for case in found.uncaught:
        row = (f"  {case.verdict}", f"{case.part}: {case.fault}", case.moment, case.detail)
        by_remedy.setdefault(case.remedy, []).append(row)
    parts = [f"{_table(rows)}\n  Remedy: {remedy}" for remedy, rows in by_remedy.items()]
    options.report(as_json, found.facts(), "\n\n".join([*parts, found.headline]))
    raise Exit(1 if found.count("unsafe") else 0)


def _table(rows: Sequence[Sequence[str]]) -> str:
    """Return the rows as text, in left-aligned columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


@contextmanager
def _progress() -> Iterator[Callable[[float], bool]]:
    """Show a progress bar, and yield the function that updates it.

    That function takes the share done, from 0 to 1. It returns False after Ctrl-C, which cancels the work.
    """
    from rich.console import Console
    from rich.progress import Progress

    from ui.signals import on_signals

    console, cancelled = Console(stderr=True), list[bool]()
    # The bar has no thread of its own, so that the worker processes can be forked.
    bar = Progress(
        console=console,
        transient=True,
        auto_refresh=False,
        redirect_stdout=False,
        disable=not console.is_terminal,
    )
    task = bar.add_task("Rehearsing", total=1.0)

    def show(share: float) -> bool:
        bar.update(task, completed=share, refresh=True)
        return not cancelled

    with bar, on_signals(lambda: cancelled.append(True)):
        yield show
