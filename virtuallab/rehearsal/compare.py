"""Rehearses several variants of a plan on the same seeds, and shows them side by side."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.planning.plans import PlanSource, changed_plan, load_plan
from virtuallab.planning.setups import BenchSource, prepare
from virtuallab.records.model import Chart, Curve
from virtuallab.rehearsal.rehearse import Rehearsal, rehearse_all, seed_range
from virtuallab.rehearsal.workers import Progress


@dataclass(frozen=True)
class PlanComparison:
    """The rehearsals of several variants of a plan.

    Attributes
    ----------
    variants : mapping of str to Rehearsal
        The rehearsal of each variant, by its label. One that failed on every seed has no `trials`.
    header : list of str
        The column headings of a summary table.
    rows : list of list of str
        That table. Times are in hours, and the error and U in the unit of the result.
    chart : Chart
        The RMS error of each variant against its time.
    """

    variants: Mapping[str, Rehearsal]

    @property
    def header(self) -> list[str]:
        """The column headings for `rows`."""
        return [
            translatable("Variant"),
            translatable("Time / h"),
            translatable("Points"),
            translatable("RMS error"),
            translatable("Largest U"),
            translatable("Truth within U"),
        ]

    @property
    def rows(self) -> list[list[str]]:
        """One row of formatted figures for each variant."""
        return [
            [
                label,
                f"{each.lab_time_s / 3600:.2f}",
                str(each.points),
                f"{each.rms_error:.2g}",
                f"{each.U.max():.2g}",
                f"{100 * (each.coverage or 0):.0f} %",
            ]
            if each.trials and each.points
            else [label, "", "", "", "", translatable("failed")]
            for label, each in self.variants.items()
        ]

    @property
    def chart(self) -> Chart:
        """The chart of RMS error against time in hours, with one point for each variant that completed."""
        done = {label: each for label, each in self.variants.items() if each.trials}
        curves = tuple(
            Curve(label, [each.lab_time_s / 3600], [each.rms_error]) for label, each in done.items()
        )
        unit = next(iter(self.variants.values())).setup.method.quantity.unit
        return Chart(
            translatable("Time against error"),
            translatable("Time / h"),
            translatable("RMS error / {unit}", unit=unit),
            curves,
        )


def compare(
    plans: Mapping[str, PlanSource],
    bench: BenchSource = None,
    *,
    seeds: int = 3,
    progress: Progress = None,
    cores: int | None = None,
) -> PlanComparison:
    """Rehearse several plans for one rig on the same seeds, so that only the plans differ.

    Parameters
    ----------
    plans : mapping of str to plan
        The plans by a label of your choice. Each is a file, a shipped name or a dictionary.
    bench : str, Path or Bench, optional
        The bench whose twin is used. The default is the shipped bench of the rig.
    seeds : int, default 3
        The number of simulated runs of each plan, from 1 to 1000.
    progress : callable, optional
        Is called with the fraction that is done. It cancels the work by returning False.
    cores : int, optional
        The largest number of processes to use. The default is one per core.

    Returns
    -------
    PlanComparison
        Its `variants` hold the `Rehearsal` of each plan.

    Raises
    ------
    InputError
        If a plan has an error, or the plans are not all for the same rig.

    Examples
    --------
    How much time does a second temperature add?

    >>> import virtuallab
    >>> plan = {"rig": "stabinger", "sample": "DEA30"}
    >>> plans = {
    ...     "one": plan | {"temperatures_K": [293.15]},
    ...     "two": plan | {"temperatures_K": [293.15, 353.15]},
    ... }
    >>> for label, rehearsal in virtuallab.compare(plans, seeds=1, cores=1).variants.items():
    ...     print(f"{label}: {rehearsal.lab_time_s / 3600:.1f} h")
    one: 0.3 h
    two: 0.9 h
    """
    setups = [prepare(plan, bench) for plan in plans.values()]
    if len({setup.method.rig for setup in setups}) != 1:
        raise InputError("Give plans for one rig to compare.")
    return PlanComparison(
        dict(zip(plans, rehearse_all(setups, seed_range(seeds), progress=progress, cores=cores), strict=True))
    )


def sweep(
    plan: PlanSource,
    key: str,
    values: Sequence[Any],
    bench: BenchSource = None,
    *,
    seeds: int = 3,
    progress: Progress = None,
    cores: int | None = None,
) -> PlanComparison:
    """Rehearse a plan with each of several values of one setting, on the same seeds.

    Parameters
    ----------
    plan : str, Path, mapping or Plan
        A plan file, the name of a shipped plan, or a dictionary with the keys of a plan file.
    key : str
        The setting. One inside a table has a dotted key, such as ``stability.soak_s``.
    values : sequence
        The values to try, in the unit of the setting.
    bench : str, Path or Bench, optional
        The bench whose twin is used. The default is the shipped bench of the rig.
    seeds : int, default 3
        The number of simulated runs for each value, from 1 to 1000.
    progress : callable, optional
        Is called with the fraction that is done. It cancels the work by returning False.
    cores : int, optional
        The largest number of processes to use. The default is one per core.

    Returns
    -------
    PlanComparison
        Its `variants` hold the `Rehearsal` for each value, labelled "key = value".

    Raises
    ------
    InputError
        If the plan has no such setting, or has an error with one of the values.

    Examples
    --------
    Repeating every point takes time, and here it does not make the results more accurate:

    >>> import virtuallab
    >>> found = virtuallab.sweep("stabinger-first", "repeats", [1, 2], seeds=1, cores=1)
    >>> for label, rehearsal in found.variants.items():
    ...     print(f"{label}: {rehearsal.lab_time_s / 3600:.1f} h, RMS error {rehearsal.rms_error:.2f} mPa·s")
    repeats = 1: 1.1 h, RMS error 0.01 mPa·s
    repeats = 2: 1.2 h, RMS error 0.01 mPa·s
    """
    base = load_plan(plan)
    variants = {f"{key} = {value}": changed_plan(base, {key: value}) for value in values}
    return compare(variants, bench, seeds=seeds, progress=progress, cores=cores)


def parse_values(text: str) -> list[Any]:
    """Read a comma-separated list of TOML values. Bare words need no quotes."""
    try:
        values: list[Any] = tomllib.loads(f"values = [{text}]")["values"]
    except tomllib.TOMLDecodeError:
        values = [word.strip() for word in text.split(",")]
    if not values:
        raise InputError("Give at least one value.")
    return values
