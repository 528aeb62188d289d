"""Finds a sample by its name: one of the user's own, an amine solution, or a pure fluid."""

import json
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path
from urllib.parse import quote, unquote

import numpy as np

from physics.constants import MPA
from physics.fluids.amines import TABLES, amine_names, amine_solution, measured
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.pure import pure_fluid, pure_fluid_names
from physics.fluids.tabulated import CORRELATIONS, TabulatedLiquid
from virtuallab.base.errors import InputError
from virtuallab.base.home import home
from virtuallab.base.settings_files import did_you_mean, read_text
from virtuallab.engine.plan import Plan, SampleData
from virtuallab.formats.tables import ReadOptions, read_table

COMMON_PURE_FLUIDS = ("water", "toluene", "ethanol", "n-heptane", "n-decane", "n-dodecane")
WORST_FIT = {"density": 0.01, "viscosity": 0.2, "heat_capacity": 0.1}
"""A table that its correlation misses by more than this share holds a slip, or is not one liquid's."""


def own_sample_names() -> list[str]:
    return sorted(unquote(path.stem) for path in (home() / "samples").glob("*.json"))


def sample_names() -> list[str]:
    """The samples to offer in a list. Any other pure fluid that CoolProp knows will do too."""
    return [*own_sample_names(), *amine_names(), *COMMON_PURE_FLUIDS]


def find_fluid(name: str, data: SampleData | None = None) -> Fluid:
    if data is not None:
        return _own_liquid(name, json.dumps(data))
    for amine in amine_names():
        if amine.lower() == name.lower():
            return amine_solution(amine)
    try:
        return pure_fluid(name)
    except KeyError:
        advice = did_you_mean(name, [*sample_names(), *pure_fluid_names()])
        raise InputError(
            f"Unknown sample {name!r}.{advice} `virtuallab list` names the samples; "
            "sample_table adds one from a table of your own."
        ) from None


def tabulated_copy(name: str) -> SampleData:
    """An amine solution's published rows, so that it can go by another name."""
    if name not in amine_names():
        raise InputError(f"Only the amine solutions can be unknowns, not {name!r}.")
    return {column: [list(row) for row in rows] for column in TABLES if (rows := measured(name, column))}


def sample_of(plan: Plan) -> Fluid:
    return find_fluid(plan.sample, plan.sample_data)


def literature(quantity: str, per_si: float) -> Callable[[Plan, float, float], float | None]:
    """A method's `reference`: the sample's published property, in the unit of the result."""

    def reference(plan: Plan, T_K: float, p_MPa: float) -> float | None:
        try:
            fluid = sample_of(plan)
            return (
                None if quantity in fluid.estimated else getattr(fluid, quantity)(T_K, p_MPa * MPA) * per_si
            )
        except (PropertyUnavailable, InputError):
            return None

    return reference


def own_sample_data(name: str, table: str | None) -> SampleData | None:
    """The rows of `table`, or else of the sample added under this name, if there is one."""
    if table is not None:
        return read_sample_table(Path(table), name)
    if name not in own_sample_names():
        return None
    try:
        data: SampleData = json.loads(read_text(_own_path(name)))
    except json.JSONDecodeError as error:
        raise InputError(f"{_own_path(name)}: damaged ({error}). Add the sample again.") from None
    return data


def read_sample_table(path: Path, name: str, options: ReadOptions | None = None) -> SampleData:
    table = read_table(path, options)
    for column, labels in table.labels.items():
        if column.lower() in ("sample", "muestra") and len(set(labels)) > 1:
            table = table.where(column, name)
    wanted = [correlation.quantity for correlation in CORRELATIONS.values()] + ["y"]
    data = {}
    for key in filter(table.columns.__contains__, wanted):
        rows = table.require("T_K", "p_MPa", key).columns
        data[key] = np.column_stack([rows["T_K"], rows["p_MPa"], rows[key]]).tolist()
    if not data:
        raise InputError(f"{path}: holds none of the columns {', '.join(wanted)}.")
    try:
        find_fluid(name, data)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return data


def add_sample(
    name: str, table: str | Path, options: ReadOptions | None = None, *, overwrite: bool = False
) -> Path:
    """Keep a table of the user's under `name`, for any plan to use. Returns where it is kept."""
    if not name.strip() or not name.isprintable() or len(name.encode()) > 60:
        raise InputError(f"A sample's name is 1 to 60 printable characters, not {name!r}.")
    try:
        find_fluid(name)
    except InputError:
        pass
    else:
        raise InputError(f"{name!r} is a built-in sample. Choose another name.")
    path = _own_path(name)
    if path.exists() and not overwrite:
        raise InputError(f"You already have a sample {name!r}. Choose another name, or pass --overwrite.")
    data = read_sample_table(Path(table), name, options)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(data), encoding="utf-8")
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror}).") from None
    return path


def _own_path(name: str) -> Path:
    return home() / "samples" / f"{quote(name, safe=' +')}.json"


@lru_cache(maxsize=32)
def _own_liquid(name: str, data_json: str) -> Fluid:
    tables = json.loads(data_json)
    liquid = TabulatedLiquid(name, tables)
    for quantity, correlation in CORRELATIONS.items():
        if correlation.quantity not in tables:
            continue
        try:
            surface = liquid.surface(quantity)
        except ValueError as error:
            raise InputError(f"the {correlation.quantity} of {name} cannot be fitted: {error}.") from None
        misses = np.abs(surface.residuals / surface.rows[:, 2])
        if not misses.max() <= WORST_FIT[quantity]:
            T_K, p_MPa, value = surface.rows[misses.argmax()]
            raise InputError(
                f"{correlation.quantity} = {value:g} at {T_K:g} K, {p_MPa:g} MPa lies {misses.max():.1%} off "
                f"the {correlation.name} fit to the rest. Check it, and that the table holds one liquid."
            )
    return liquid
