"""Reads and checks the user's own property tables, and finds the samples that were stored from them."""

import json
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from urllib.parse import quote, unquote

import numpy as np

from physics.fluids.tabulated import CORRELATIONS, TabulatedLiquid
from virtuallab.base.errors import InputError
from virtuallab.base.home import home
from virtuallab.base.settings_files import read_text
from virtuallab.engine.sample_keys import SampleData
from virtuallab.formats.tables import ReadOptions, read_table
from virtuallab.formats.tables.derived import offers, with_column
from virtuallab.formats.tables.phases import one_phase
from virtuallab.formats.tables.splitting import require_one_sample

WORST_FIT = {"density": 0.01, "viscosity": 0.2, "heat_capacity": 0.1}
"""The largest relative deviation of a row from its fit. More means a typing error, or several liquids."""
HOW_TO_CHOOSE = 'with --where "{name}=VALUE", or in a plan with sample_where = {{ "{name}" = VALUE }},'

RowSelection = Mapping[str, str | float] | None
"""A selection of rows: the value that each named column must have. None selects all rows."""


def own_sample_names() -> list[str]:
    """Return the names of the samples that the user has stored, in sorted order."""
    return sorted(unquote(path.stem) for path in (home() / "samples").glob("*.json"))


def kept_path(name: str) -> Path:
    """Return the file in which the user's sample of this name is stored. It need not exist."""
    return home() / "samples" / f"{quote(name, safe=' +')}.json"


def own_sample_data(name: str, table: str | None = None, where: RowSelection = None) -> SampleData | None:
    """Return the data in the file `table`, or else those of the stored sample `name`, or else None."""
    if table is not None:
        return read_sample_table(Path(table), name, where=where)
    if name not in own_sample_names():
        return None
    try:
        data: SampleData = json.loads(read_text(kept_path(name)))
    except json.JSONDecodeError as error:
        raise InputError(f"{kept_path(name)}: damaged ({error}). Add the sample again.") from None
    return data


def read_sample_table(
    path: Path, name: str, options: ReadOptions | None = None, where: RowSelection = None
) -> SampleData:
    """Read the table of one sample, and return rows of [T in K, p in MPa, value] for each property.

    If the table has a column of several sample names, the rows of `name` are used. If it marks phases, those
    of the liquid are preferred. Raises InputError if the rows are of several samples or of saturated states,
    or if they cannot be fitted.
    """
    table = read_table(path, options).at_stated(options or ReadOptions())
    for column, value in (where or {}).items():
        table = table.where(column, str(value))
    for column, labels in table.labels.items():
        if column.lower() in ("sample", "muestra") and len(set(labels)) > 1:
            table = table.where(column, name)
    table = table.rows(one_phase(table)[1])
    require_one_sample(table, "which must not be averaged into one", HOW_TO_CHOOSE)
    wanted = [correlation.quantity for correlation in CORRELATIONS.values()] + ["y"]
    data = {}
    molar_mass = options.molar_mass if options else None
    if isinstance(molar_mass, Mapping):
        raise InputError(f"{path}: give one molar mass, the mean one of the sample.")
    if table.saturated:
        raise InputError(
            f"{path}: saturated states do not show how a liquid responds to pressure. If it is far below its "
            "boiling point, say --pressure 0.1."
        )
    for key in (key for key in wanted if offers(table, key)):
        rows = with_column(table, key, molar_mass).require("T_K", "p_MPa", key).columns
        data[key] = np.column_stack([rows["T_K"], rows["p_MPa"], rows[key]]).tolist()
    if not data:
        raise InputError(f"{path}: holds none of the columns {', '.join(wanted)}.")
    try:
        own_liquid(name, data)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return data


def own_liquid(name: str, data: SampleData) -> TabulatedLiquid:
    """Return the liquid whose correlations are fitted to `data`.

    Raises InputError if a fit fails, or misses a row by more than `WORST_FIT`.
    """
    return _fitted(name, json.dumps(data))


@lru_cache(maxsize=32)
def _fitted(name: str, data_json: str) -> TabulatedLiquid:
    """Fit and check the liquid. The data are passed as JSON so that they can be the key of the cache."""
    data = json.loads(data_json)
    if not all(len(row) == 3 for rows in data.values() for row in rows):
        raise InputError(f"each row of the table of {name} is [T_K, p_MPa, value].")
    liquid = TabulatedLiquid(name, data)
    for quantity, correlation in CORRELATIONS.items():
        if not liquid.holds(quantity):
            continue
        try:
            surface = liquid.surface(quantity)
        except ValueError as error:
            raise InputError(f"the {correlation.quantity} of {name} cannot be fitted: {error}.") from None
        misfit = np.abs(surface.residuals / surface.rows[:, 2])
        if not misfit.max() <= WORST_FIT[quantity]:
            T_K, p_MPa, value = surface.rows[misfit.argmax()]
            raise InputError(
                f"{correlation.quantity} = {value:g} at {T_K:g} K, {p_MPa:g} MPa lies {misfit.max():.1%} off "
                f"the {correlation.name} fit to the rest. Check it, and that the table holds one liquid."
            )
    return liquid
