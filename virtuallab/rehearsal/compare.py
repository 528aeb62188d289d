"""Variants of a plan side by side."""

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
class Comparison:
    variants: Mapping[str, Rehearsal]

    @property
    def header(self) -> list[str]:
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
) -> Comparison:
    setups = [prepare(plan, bench) for plan in plans.values()]
    if len({setup.method.rig for setup in setups}) != 1:
        raise InputError("Give plans for one rig to compare.")
    return Comparison(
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
) -> Comparison:
    """The plan with each of several values of one setting, named like ``stability.soak_s``."""
    base = load_plan(plan)
    variants = {f"{key} = {value}": changed_plan(base, {key: value}) for value in values}
    return compare(variants, bench, seeds=seeds, progress=progress, cores=cores)


def parse_values(text: str) -> list[Any]:
    """Values as TOML writes them, between commas. Bare words need no quotes."""
    try:
        values: list[Any] = tomllib.loads(f"values = [{text}]")["values"]
    except tomllib.TOMLDecodeError:
        values = [word.strip() for word in text.split(",")]
    if not values:
        raise InputError("Give at least one value.")
    return values
