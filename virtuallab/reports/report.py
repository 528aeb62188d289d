"""Writes a self-contained HTML report of a data set, with its plots, fit and details of the run."""

from pathlib import Path
from typing import Any

from virtuallab.analysis.budget import coverage_in_words
from virtuallab.analysis.composition import composition_label
from virtuallab.analysis.fitting import LABELS
from virtuallab.methods.register import method_of
from virtuallab.planning.setups import stored_context
from virtuallab.records.model import Point
from virtuallab.records.run import Run
from virtuallab.reports import figures
from virtuallab.reports.document import Document
from virtuallab.reports.html import plan_settings, render
from virtuallab.reports.paper_tables import excess_tables
from virtuallab.reports.rich_text import spans
from virtuallab.reports.rounding import to_uncertainty


def as_html(document: Document) -> bytes:
    """Return the report as one HTML file, with its figures embedded."""
    dataset, simulation = document.dataset, document.monte_carlo
    U = [None] * len(dataset) if dataset.u is None else (2 * dataset.u).tolist()
    rows = [
        (number, f"{T:.3f}", f"{p:.3f}", *to_uncertainty(value, each), _remarks(document, row))
        for row, (number, T, p, value, each) in enumerate(
            zip(dataset.numbers, dataset.T_K, dataset.p_MPa, dataset.values, U, strict=True)
        )
    ]
    states = [
        {LABELS.get(key, key): each for key, each in at.items()}
        for at in (simulation.at if simulation else ())
    ]
    return render(
        "report.html",
        dataset=dataset,
        source=Path(dataset.source).name,
        remarks=document.remarks(),
        rows=rows,
        plot=figures.embedded(figures.isotherms(document)),
        run=_run_details(document.run, document.least_certain) if document.run else None,
        fit=document.fit,
        excess_tables=excess_tables(document.excess) if document.excess else [],
        spans=spans,
        comparisons=document.comparisons,
        deviations=document.comparisons and figures.embedded(figures.deviations(document)),
        monte_carlo=simulation,
        states=[(at, figures.embedded(figures.histograms(at))) for at in states],
    )


def _remarks(document: Document, row: int) -> str:
    dataset = document.dataset
    composition = composition_label({key: float(column[row]) for key, column in dataset.composition.items()})
    return " | ".join(filter(None, [composition, document.flags(dataset.numbers[row])]))


def _run_details(run: Run, widest: Point | None) -> dict[str, Any]:
    """Return what the template shows of a run. `widest` is the point whose budget is shown."""
    method, context = method_of(run.rig), stored_context(run)
    calibration = method.describe_calibration(context)
    return {
        "method": method,
        "bench": context.bench,
        "identities": run.meta["instruments"],
        "settings": plan_settings(context.plan),
        "constants": calibration.constants,
        "charts": [(chart.title, figures.embedded(figures.chart(chart))) for chart in calibration.charts],
        "preparation": [
            event.text for event in run.events() if event.code in ("balance-check", "composition", "check")
        ],
        "widest": widest,
        "coverage": coverage_in_words(widest.result) if widest and widest.result else "",
    }
