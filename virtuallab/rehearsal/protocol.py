"""Writes the protocol of a campaign: a sheet to print and take to the rig."""

from pathlib import Path

from virtuallab.base.files import write_whole
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource
from virtuallab.rehearsal.rehearse import rehearse
from virtuallab.reports.html import plan_settings, render


def export_protocol(
    plan: PlanSource, out: str | Path, bench: BenchSource = None, overwrite: bool = False
) -> None:
    """Rehearse the plan once, and write its settings, warnings, times and hand actions to `out` as HTML."""
    rehearsal = rehearse(plan, bench, seeds=1)
    setup = rehearsal.setup
    html = render(
        "protocol.html",
        method=setup.method,
        plan=setup.context.plan,
        bench=setup.context.bench,
        settings=plan_settings(setup.context.plan),
        warnings=setup.problems(),
        rehearsal=rehearsal,
    )
    write_whole(Path(out), html, overwrite=overwrite)
