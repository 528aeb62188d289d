"""Defines `Dataset`, the values of one property against T and p, which all fits and exports work on."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from virtuallab.analysis.composition import composition_label
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.formats.tables.splitting import FILLING
from virtuallab.formats.tables.table import listed
from virtuallab.records.model import Chemical, Quantity

Array = NDArray[np.float64]

QUANTITIES = {
    quantity.key: quantity
    for quantity in (
        Quantity("rho_kg_m3", translatable("Density"), "ρ", "kg/m³"),
        Quantity("eta_mPa_s", translatable("Viscosity"), "η", "mPa·s"),
        Quantity("cp_kJ_kg_K", translatable("Heat capacity"), "cₚ", "kJ/(kg·K)"),
        Quantity("y", translatable("Solubility"), "y", "mol/mol"),
        Quantity("nu_mm2_s", translatable("Kinematic viscosity"), "ν", "mm²/s"),
        Quantity("VE_cm3_mol", translatable("Excess volume"), "Vᴱ", "cm³/mol"),
        Quantity("deta_mPa_s", translatable("Viscosity deviation"), "Δη", "mPa·s"),
        Quantity("dnu_mm2_s", translatable("Deviation of the kinematic viscosity"), "Δν", "mm²/s"),
    )
}
EXCESSES = {"rho_kg_m3": "VE_cm3_mol", "eta_mPa_s": "deta_mPa_s", "nu_mm2_s": "dnu_mm2_s"}
"""For density and both viscosities, the key of the excess or deviation property in a binary mixture."""
EXCLUDED = "excluded: "
"""The start of the flag with which an export marks an excluded point."""


@dataclass(frozen=True, eq=False)
class Dataset:
    """The values of one property against temperature and pressure, from a run or a table.

    Every array has one element per point. A *row* is an index into the arrays, counted from 0. A point's
    *number* stays the same when other points are removed. Methods return changed copies.

    Attributes
    ----------
    source : str
        The file that the points came from.
    sample : str
        The name of the sample.
    quantity : Quantity
        What was measured, with its `key`, `label`, `symbol` and `unit`.
    T_K, p_MPa : ndarray
        The temperatures in K and the absolute pressures in MPa.
    values : ndarray
        The measured values, in the unit of the quantity.
    numbers : tuple of int
        The point numbers of a run, or a table's points numbered from 1.
    u : ndarray or None
        The standard uncertainties of `values`. None unless every point has one.
    common : mapping of str to ndarray
        The parts of `u` that all points share: for each budget line, its signed contribution at every point.
    excluded : mapping of int to str
        The numbers of the excluded points, each with the reason. They are still in the arrays.
    simulated : bool
        Whether the data come from a simulation.
    notes : tuple of str
        For a table, its remarks and what had to be assumed to read it. For a run, its caveats.
    fractions : mapping of str to ndarray
        Both mole fractions of a binary mixture, by component. Empty for other samples, or if unknown.
    composition : mapping of str to ndarray
        The columns ``w_NAME`` and ``x_NAME``, their expanded uncertainties ``U_…``, and ``filling``, which
        numbers the compositions of a series. Any of them may be absent. A ThermoML file may add other
        measures, such as molality.
    chemicals : tuple of Chemical
        The components of the sample, as far as they are known.
    phase : str
        The phase, such as ``liquid``, ``gas`` or ``fluid``.
    saturated : bool
        Whether the states are on the coexistence curve. An unknown pressure is then zero.
    lines : tuple of int
        The line of the file on which each row of a table stands.
    state_u : mapping of str to ndarray
        The standard uncertainties of ``T_K`` and ``p_MPa``, if a table gives them.
    solute : mapping of str to float
        The constants of a dissolved solid that the user gave, for solubility models.
    """

    source: str
    sample: str
    quantity: Quantity
    T_K: Array
    p_MPa: Array
    values: Array
    numbers: tuple[int, ...]
    u: Array | None = None
    common: Mapping[str, Array] = field(default_factory=dict)
    excluded: Mapping[int, str] = field(default_factory=dict)
    simulated: bool = False
    notes: tuple[str, ...] = ()
    fractions: Mapping[str, Array] = field(default_factory=dict)
    composition: Mapping[str, Array] = field(default_factory=dict)
    chemicals: tuple[Chemical, ...] = ()
    phase: str = ""
    saturated: bool = False
    lines: tuple[int, ...] = ()
    state_u: Mapping[str, Array] = field(default_factory=dict)
    solute: Mapping[str, float] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.numbers)

    @property
    def independent_u(self) -> Array | None:
        """The part of `u` that is independent from point to point, or None if `u` is unknown."""
        if self.u is None:
            return None
        return np.sqrt(np.maximum(self.u**2 - sum(part**2 for part in self.common.values()), 0.0))

    def place(self, row: int) -> str:
        """Describe the point in this row by number, line and state, so that a user can find it."""
        state = f"{self.T_K[row]:.6g} K" + f", {self.p_MPa[row]:.4g} MPa" * (not self.saturated)
        return f"{self.numbers[row]} ({f'line {self.lines[row]}: ' if self.lines else ''}{state})"

    def included(self) -> "Dataset":
        """Return the data set without its excluded points. This is what gets fitted."""
        return self.rows(np.array([number not in self.excluded for number in self.numbers], dtype=bool))

    def parts(self) -> list["Dataset"]:
        """Return one data set for each composition. A single composition gives a list of one."""
        if FILLING not in self.composition:
            return [self]
        parts = [
            self.rows(self.composition[FILLING] == number) for number in np.unique(self.composition[FILLING])
        ]
        return (
            [replace(part, sample=f"{self.sample} ({part.composition_label})") for part in parts]
            if len(parts) > 1
            else parts
        )

    @property
    def composition_label(self) -> str:
        """The mean composition as text, such as "w_ethanol = 0.3". It is empty if none is known."""
        return composition_label({key: float(column.mean()) for key, column in self.composition.items()})

    def where(self, column: str, value: str) -> "Dataset":
        """Return the composition of a series whose `column` is nearest to `value`.

        Raises InputError if there is no such column, or no composition within 0.005 and within 20 %.
        """
        if column not in self.composition:
            known = listed(key for key in self.composition if not key.startswith("U_"))
            raise InputError(
                f"{self.source}: in a run, --where chooses a composition by one of: {known}. Exclude other "
                "points."
            )
        means = {float(part.composition[column].mean()): part for part in self.parts()}
        with suppress(ValueError):
            nearest = min(means, key=lambda mean: abs(mean - float(value)))
            if abs(nearest - float(value)) <= min(0.005, 0.2 * nearest):
                return means[nearest]
        raise InputError(
            f"{self.source}: no point has {column} = {value}. Choose from: "
            f"{listed(f'{mean:.4g}' for mean in means)}."
        )

    def rows(self, keep: NDArray[np.bool_]) -> "Dataset":
        """Return the data set with only those rows at which `keep` is true."""
        return replace(
            self,
            T_K=self.T_K[keep],
            p_MPa=self.p_MPa[keep],
            values=self.values[keep],
            numbers=tuple(compress(self.numbers, keep)),
            u=None if self.u is None else self.u[keep],
            common={source: part[keep] for source, part in self.common.items()},
            fractions={name: x[keep] for name, x in self.fractions.items()},
            composition={name: column[keep] for name, column in self.composition.items()},
            lines=tuple(compress(self.lines, keep)),
            state_u={name: column[keep] for name, column in self.state_u.items()},
        )

    def excluding(self, number: int, reason: str | None) -> "Dataset":
        """Return a copy with this point excluded, or included again if `reason` is None.

        The file is not changed.
        """
        others = {each: why for each, why in self.excluded.items() if each != number}
        return replace(self, excluded=others if reason is None else {**others, number: reason})
