"""Defines `Document`, the data from which every export format is written."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from virtuallab.analysis.budget import Budget
from virtuallab.analysis.comparison import SourceComparison
from virtuallab.analysis.dataset import EXCLUDED, Array, Dataset
from virtuallab.planning.setups import stored_context
from virtuallab.records.model import CAVEATS, Point
from virtuallab.records.run import Run

if TYPE_CHECKING:
    from virtuallab.analysis.fitting import Fit
    from virtuallab.analysis.monte_carlo import MonteCarlo
    from virtuallab.analysis.redlich_kister import ExcessFit

SIMULATED = "SIMULATED DATA: not a measurement"


@dataclass(frozen=True)
class Document:
    """A data set together with whatever else an export can show: its run, fits and comparisons."""

    dataset: Dataset
    run: Run | None = None
    fit: "Fit | None" = None
    monte_carlo: "MonteCarlo | None" = None
    comparisons: Sequence[SourceComparison] = ()
    excess: "ExcessFit | None" = None

    @cached_property
    def points(self) -> dict[int, Point]:
        """The points of the run by number. It is empty if the data come from a table."""
        return {point.number: point for point in self.run.points} if self.run else {}

    @property
    def least_certain(self) -> Point | None:
        """The included point of the run that has the largest relative uncertainty, or None."""
        shares = {
            number: point.result.U / abs(point.result.value)
            for number, point in self.points.items()
            if point.result and point.result.value and number not in self.dataset.excluded
        }
        return self.points[max(shares, key=shares.__getitem__)] if shares else None

    @cached_property
    def state_u(self) -> Mapping[str, Array]:
        """The standard uncertainties of ``T_K`` and ``p_MPa`` at the included points, where known.

        For a run they come from the certificates of the sensors and the scatter of the readings.
        """
        data = self.dataset.included()
        if self.run is None:
            return data.state_u
        bench, found = stored_context(self.run).bench, {}
        for key, role in (("T_K", "thermometer"), ("p_MPa", "gauge")):
            sheet = bench.instruments[role].certificate if role in bench.instruments else None
            if sheet and sheet.U + sheet.U_relative:
                mean = Budget().instrument(role, "scatter", sheet, "")
                readings = [
                    self.points[number].observation.readings.get(key, [0.0]) for number in data.numbers
                ]
                found[key] = np.array([getattr(mean(each), "u", 0.0) for each in readings])
        return found

    def remarks(self) -> list[str]:
        """Return the lines at the head of an export: the origin of the data, caveats and refused points."""
        dataset, run = self.dataset, self.run
        lines = [SIMULATED] if dataset.simulated else [_origin(run)] if run else []
        if run:
            lines.append(f"{run.meta['program']} - {run.rig} - started {run.meta['started']} - {run.status}")
        else:
            lines.append(f"Virtual Lab {version('virtuallab')} - from {Path(dataset.source).name}")
        lines += [f"Sample: {dataset.sample}", "U is the expanded uncertainty (k = 2)"]
        lines += [note for note in dataset.notes if note.startswith(CAVEATS)]
        lines += ["The states are saturated ones"] * dataset.saturated
        if run and run.simulated:
            lines.append(f"Seed: {run.meta['seed']}")
        refused = [point for point in run.all_points if point.refusal] if run else []
        return lines + [f"Point {point.number} has no result: {point.refusal}" for point in refused]

    def flags(self, number: int) -> str:
        """Return the flags of the point with this number as one text, with any reason for its exclusion."""
        flags = list(self.points[number].flags) if number in self.points else []
        if number in self.dataset.excluded:
            flags.append(EXCLUDED + self.dataset.excluded[number])
        return " | ".join(flags)

    def table(self) -> tuple[list[str], list[list[float | str | None]]]:
        """Return the column names and one row per point, including the excluded points."""
        dataset, key = self.dataset, self.dataset.quantity.key
        extras = {number: point.result.extras for number, point in self.points.items() if point.result}
        names = list(dict.fromkeys(name for each in extras.values() for name in each))
        columns = {"T_K": dataset.T_K, "p_MPa": dataset.p_MPa, key: dataset.values}
        if not dataset.p_MPa.any():
            del columns["p_MPa"]
        if dataset.u is not None:
            columns[f"U_{key}"] = 2 * dataset.u
        columns |= {name: column for name, column in dataset.composition.items() if name not in names}
        rows: list[list[float | str | None]] = [
            [*map(float, numbers), *map(extras.get(number, {}).get, names), self.flags(number)]
            for number, *numbers in zip(dataset.numbers, *columns.values(), strict=True)
        ]
        return [*columns, *names, "flags"], rows


def _origin(run: Run) -> str:
    table = run.meta.get("reduced_from")
    return f"Reduced from the readings in {table}" if table else "Measured on a live rig"
