"""Calculates a quantity from another measure of it, such as a density from a molar volume."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError

from .options import NeedsAnswer
from .table import Table

Array = NDArray[np.float64]

ROUTES = {
    # key: {its source: (factor, power of the source, power of the molar mass in g/mol)}
    "rho_kg_m3": {"rho_mol_m3": (1e-3, 1, 1), "Vm_cm3_mol": (1e3, -1, 1), "v_m3_kg": (1.0, -1, 0)},
    "cp_kJ_kg_K": {"Cp_J_mol_K": (1.0, 1, -1)},
    "eta_mPa_s": {"nu_mm2_s": (1e-3, 1, 0)},
}
SAME_MOLAR_MASS = 0.005
"""The largest relative difference between the given molar mass and the one that the table implies."""


def offers(table: Table, key: str) -> bool:
    """Return whether the table has the column `key`, or one from which it can be calculated."""
    return key in table.columns or _source(table, key) is not None


def with_column(table: Table, key: str, molar_mass_g: float | Array | None) -> Table:
    """Return the table with the column `key` and its uncertainty calculated from another column.

    The table is returned unchanged if it has `key` already, or cannot give it. `molar_mass_g` is in g/mol,
    for all rows or for each. Raises NeedsAnswer if it is needed and is None.
    """
    if key in table.columns or (source := _source(table, key)) is None:
        return table
    factor, power, mass_power = ROUTES[key][source]
    header = next((each.header for each in table.understood if each.key == source), source)
    scale: float | Array = factor
    if mass_power:
        molar_mass_g = _molar_mass(table, header, molar_mass_g)
        scale = factor * molar_mass_g**mass_power
        ends = dict.fromkeys(f"{end:g}" for end in (np.min(molar_mass_g), np.max(molar_mass_g)))
        note = f'"{header}" was converted with a molar mass of {" to ".join(ends)} g/mol.'
    elif source == "nu_mm2_s":
        scale = factor * with_column(table, "rho_kg_m3", molar_mass_g).columns["rho_kg_m3"]
        note = f'The viscosity is "{header}" times the density.'
    else:
        note = f'The density is the inverse of "{header}".'
    given = table.columns[source]
    with np.errstate(all="ignore"):
        added = {key: scale * given**power}
        if f"U_{source}" in table.columns:
            added[f"U_{key}"] = added[key] * table.columns[f"U_{source}"] / given
    return replace(table, columns=table.columns | added, notes=[*table.notes, note])


def _source(table: Table, key: str) -> str | None:
    """Return the key of the column from which `key` can be calculated, or None."""
    if key == "eta_mPa_s" and not offers(table, "rho_kg_m3"):
        return None
    return next((source for source in ROUTES.get(key, ()) if source in table.columns), None)


def _molar_mass(table: Table, header: str, given: float | Array | None) -> float | Array:
    """Return the given molar mass in g/mol, after checking it against any that the table implies."""
    implied = np.nan
    if {"rho_mol_m3", "v_m3_kg"} <= table.columns.keys():
        with np.errstate(all="ignore"):
            implied = float(np.median(1e3 / (table.columns["rho_mol_m3"] * table.columns["v_m3_kg"])))
    if given is None:
        raise NeedsAnswer(
            f'{table.source}, column "{header}": its unit is molar, so the molar mass in g/mol is needed.',
            "molar_mass",
            [f"{implied:.5g}"] if 0 < implied < np.inf else [],
        )
    if abs(np.median(given) / implied - 1) > SAME_MOLAR_MASS:
        raise InputError(
            f"{table.source}: its densities and volumes imply a molar mass of {implied:.5g} g/mol, "
            f"not {np.median(given):.5g}. Correct the molar mass."
        )
    return given
