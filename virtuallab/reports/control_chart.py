"""Follows the checks and the calibrations of each bench over a folder of runs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from statistics import fmean, median
from typing import Any, NamedTuple

from virtuallab.base.errors import InputError, VirtualLabError
from virtuallab.base.text import translatable
from virtuallab.methods.register import method_of
from virtuallab.planning.setups import stored_context
from virtuallab.records.model import Chart, Curve
from virtuallab.records.run import Run
from virtuallab.subsystems.uncertainty.closing_checks import OUT_OF_CONTROL, check_deviations

ON_ONE_SIDE = 8
FEWEST_FOR_LIMITS = 4
MEDIAN_RANGE_IN_SIGMA = 0.954


class ControlEntry(NamedTuple):
    run: str
    started: str
    value: float
    u: float


@dataclass
class ControlSeries:
    """One check, or one constant, of one bench."""

    bench: str
    name: str
    unit: str
    is_check: bool
    entries: list[ControlEntry] = field(default_factory=list)

    @property
    def centre(self) -> float:
        return 0.0 if self.is_check else median(entry.value for entry in self.entries)

    @property
    def sigmas(self) -> list[float] | None:
        """A check has the bench's own.

        A constant has that of its steps from run to run, once there are enough.
        """
        if self.is_check:
            return [entry.u for entry in self.entries]
        if len(self.entries) < FEWEST_FOR_LIMITS:
            return None
        steps = median(abs(a.value - b.value) for a, b in pairwise(self.entries)) / MEDIAN_RANGE_IN_SIGMA
        return [max(steps, entry.u) for entry in self.entries]

    @property
    def signals(self) -> list[str]:
        found, centre, side = list[str](), self.centre, 0
        for entry, sigma in zip(self.entries, self.sigmas or (), strict=False):
            off = entry.value - centre
            side = (side if side * off > 0 else 0) + (off > 0) - (off < 0)
            if sigma and abs(off) > OUT_OF_CONTROL * sigma:
                found.append(
                    translatable(
                        "{run}: {times:.1f} σ from the centre", run=entry.run, times=abs(off) / sigma
                    )
                )
            elif abs(side) == ON_ONE_SIDE:
                found.append(translatable("{run}: the eighth in a row on one side", run=entry.run))
        return found

    def chart(self) -> Chart:
        numbers, centre = [float(n) for n in range(1, len(self.entries) + 1)], self.centre
        curves = [Curve(translatable("Runs"), numbers, [entry.value for entry in self.entries])]
        ends = [x for n in numbers for x in (n - 0.5, n + 0.5)]
        for label, times in (
            (("+3 σ", OUT_OF_CONTROL), (translatable("Centre"), 0.0), ("−3 σ", -OUT_OF_CONTROL))
            if self.sigmas
            else ()
        ):
            curves.append(
                Curve(
                    label, ends, [centre + times * sigma for sigma in self.sigmas or () for _ in "ab"], True
                )
            )
        return Chart(
            f"{self.bench}: {self.name}", translatable("Run, in order of time"), self.unit, tuple(curves)
        )


@dataclass(frozen=True)
class ControlChart:
    series: Sequence[ControlSeries]
    skipped: Sequence[str]

    @property
    def in_control(self) -> bool:
        return not any(each.signals for each in self.series)

    def facts(self) -> dict[str, Any]:
        series = [
            {
                "bench": each.bench,
                "name": each.name,
                "unit": each.unit,
                "centre": each.centre,
                "signals": each.signals,
            }
            | {"entries": [entry._asdict() for entry in each.entries]}
            for each in self.series
        ]
        return {"in_control": self.in_control, "series": series, "skipped": list(self.skipped)}


def control_chart(folder: str | Path) -> ControlChart:
    """Simulated runs never share a chart with real ones."""
    if not Path(folder).is_dir():
        raise InputError(f"{folder}: there is no such folder.")
    series: dict[tuple[str, str], ControlSeries] = {}
    skipped = []
    for path in sorted(Path(folder).glob("*.vlab"), key=lambda each: (each.stat().st_mtime, each.name)):
        try:
            found = list(_of_run(Run(path)))
        except VirtualLabError as error:
            skipped.append(str(error))
            continue
        for each in found:
            series.setdefault(
                (each.bench, each.name), ControlSeries(each.bench, each.name, each.unit, each.is_check)
            ).entries += each.entries
    if not series:
        raise InputError(f"{folder}: none of its runs holds a check or a calibration.")
    for each in series.values():
        each.entries.sort(key=lambda entry: entry.started)
    return ControlChart(sorted(series.values(), key=lambda each: (each.bench, not each.is_check)), skipped)


def _of_run(run: Run) -> Iterator[ControlSeries]:
    # An exercise has faults planted in it, and a recomputed run repeats another's checks.
    if "debrief" in run.meta or "calibration_from" in run.meta:
        return
    method, context = method_of(run.rig), stored_context(run)
    bench = (context.bench.name or run.rig) + " (SIMULATED)" * run.simulated
    by_name: dict[tuple[str, bool], list[tuple[float, float]]] = {}
    for _, deviation in check_deviations(context, method.judge_check):
        scale = 100 if deviation.relative else 1
        by_name.setdefault((deviation.name, deviation.relative), []).append(
            (scale * deviation.value, scale * deviation.expected)
        )
    for (name, relative), pairs in by_name.items():
        entry = ControlEntry(run.path.name, run.meta["started"], *map(fmean, zip(*pairs, strict=True)))
        yield ControlSeries(
            bench,
            translatable("Check: {finding}", finding=name),
            "%" if relative else run.quantity.unit,
            True,
            [entry],
        )
    if context.calibration and not context.plan.calibration:
        for constant in method.describe_calibration(context).constants:
            name = re.sub(r"[\d.]+(?= K)", lambda T: f"{float(T[0]) - 0.15:.0f}", constant.name)
            yield ControlSeries(
                bench,
                name,
                constant.unit,
                False,
                [ControlEntry(run.path.name, run.meta["started"], constant.value, constant.u)],
            )


def as_html(found: ControlChart) -> bytes:
    from virtuallab.reports import figures
    from virtuallab.reports.html import render

    panels = [(each, figures.embedded(figures.chart(each.chart()))) for each in found.series]
    return render("control_chart.html", found=found, panels=panels)
