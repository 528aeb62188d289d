"""Makes control charts of the checks and calibration constants of each bench, from a folder of runs."""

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
"""This many runs in a row on one side of the centre are a signal."""
FEWEST_FOR_LIMITS = 4
"""A calibration constant gets control limits once it has this many runs."""
MEDIAN_RANGE_IN_SIGMA = 0.954
"""The median difference between successive normally distributed values, in standard deviations."""


class ControlEntry(NamedTuple):
    """The value that one run gave for a check or a calibration constant.

    Attributes
    ----------
    run : str
        The name of the run file.
    started : str
        When the run started, in ISO format.
    value : float
        The mean deviation of the check from its expected value, or the constant, in the unit of the series.
    u : float
        Its standard uncertainty, in the same unit.
    """

    run: str
    started: str
    value: float
    u: float


@dataclass
class ControlSeries:
    """The history of one check, or of one calibration constant, of one bench.

    Attributes
    ----------
    bench, name : str
        The names of the bench, and of the check or constant.
    unit : str
        The unit of the values.
    is_check : bool
        True for a check, and False for a calibration constant.
    entries : list of ControlEntry
        One for each run, in order of time.
    signals : list of str
        A sentence for each run that is out of control.
    """

    bench: str
    name: str
    unit: str
    is_check: bool
    entries: list[ControlEntry] = field(default_factory=list)

    @property
    def centre(self) -> float:
        """The centre line: zero for a check, and the median for a constant."""
        return 0.0 if self.is_check else median(entry.value for entry in self.entries)

    @property
    def sigmas(self) -> list[float] | None:
        """The standard deviation that each entry is judged by, or None if there are too few runs.

        For a check it is the uncertainty that the bench expects. For a constant it comes from the differences
        between successive runs, and is at least the entry's own uncertainty.
        """
        if self.is_check:
            return [entry.u for entry in self.entries]
        if len(self.entries) < FEWEST_FOR_LIMITS:
            return None
        steps = median(abs(a.value - b.value) for a, b in pairwise(self.entries)) / MEDIAN_RANGE_IN_SIGMA
        return [max(steps, entry.u) for entry in self.entries]

    @property
    def signals(self) -> list[str]:
        """A sentence for each run that is beyond 3 σ, or is the eighth in a row on one side."""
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
        """Return the chart of the entries, with the centre line and the limits if there are any."""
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
    """The control charts of a folder of runs.

    Attributes
    ----------
    series : sequence of ControlSeries
        One for each check and each calibration constant of each bench.
    skipped : sequence of str
        The error message of each file that could not be read.
    in_control : bool
        Whether no series has a signal.
    """

    series: Sequence[ControlSeries]
    skipped: Sequence[str]

    @property
    def in_control(self) -> bool:
        """Whether no series has a signal."""
        return not any(each.signals for each in self.series)

    def facts(self) -> dict[str, Any]:
        """Return the series and their signals as plain data, for JSON."""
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
    """Follow the checks and the calibration constants of each bench over a folder of runs.

    Simulated runs never share a series with real ones. Exercises and recomputed runs are ignored.

    Parameters
    ----------
    folder : str or Path
        The folder with the ``.vlab`` files. Its subfolders are not searched.

    Returns
    -------
    ControlChart
        Its `series` each have `entries` and `signals`.

    Raises
    ------
    InputError
        If the folder does not exist, or none of its runs holds a check or a calibration.

    Examples
    --------
    Each of these runs ends with a check on water:

    >>> import virtuallab
    >>> from pathlib import Path
    >>> Path("runs").mkdir()
    >>> for seed in (1, 2):
    ...     _ = virtuallab.run("stabinger-first", f"runs/day{seed}.vlab", seed=seed)
    >>> chart = virtuallab.control_chart("runs")
    >>> (water,) = chart.series
    >>> for entry in water.entries:
    ...     print(f"{water.name} in {entry.run}: {entry.value:+.1f} {water.unit}")
    Check: water in day1.vlab: -0.2 %
    Check: water in day2.vlab: +0.3 %
    >>> chart.in_control
    True
    """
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
    """Yield a series with one entry for each check and each calibration constant of this run."""
    # An exercise has injected faults, and a recomputed run repeats the checks of another run.
    if "debrief" in run.meta or "calibration_from" in run.meta:
        return
    method, context = method_of(run.rig), stored_context(run)
    bench = (context.bench.name or run.rig) + " (SIMULATED)" * run.simulated
    by_name: dict[tuple[str, bool], list[tuple[float, float]]] = {}
    for _, deviation in check_deviations(context, method.evaluate_check):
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
    """Return a self-contained HTML page with a chart of each series."""
    from virtuallab.reports import figures
    from virtuallab.reports.html import render

    panels = [(each, figures.embedded(figures.chart(each.chart()))) for each in found.series]
    return render("control_chart.html", found=found, panels=panels)
