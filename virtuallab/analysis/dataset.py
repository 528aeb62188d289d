"""Points of one property against T and p, whether they come from a run or from anyone's table."""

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
EXCLUDED = "excluded: "
"""Begins the flag by which an export marks an excluded point."""


@dataclass(frozen=True, eq=False)
class Dataset:
    source: str
    sample: str
    quantity: Quantity
    T_K: Array
    p_MPa: Array
    values: Array
    numbers: tuple[int, ...]
    """The point numbers of a run, or the rows of a table counted from 1."""
    u: Array | None = None
    """Standard uncertainties, where every point has one."""
    common: Mapping[str, Array] = field(default_factory=dict)
    """The parts of `u` that err together: for each source, its signed contribution at every point."""
    excluded: Mapping[int, str] = field(default_factory=dict)
    """Reasons, by number."""
    simulated: bool = False
    notes: tuple[str, ...] = ()
    fractions: Mapping[str, Array] = field(default_factory=dict)
    """Both mole fractions of a binary mixture at every point, by component. Empty for anything else."""
    composition: Mapping[str, Array] = field(default_factory=dict)
    """The columns ``w_NAME``, ``x_NAME``, their ``U_…`` and ``filling``, as far as there are any."""
    chemicals: tuple[Chemical, ...] = ()
    phase: str = ""
    saturated: bool = False
    """On the coexistence curve. A pressure that is not known is then nought."""
    lines: tuple[int, ...] = ()
    """Where the rows of a table stand in its file."""
    state_u: Mapping[str, Array] = field(default_factory=dict)
    """The standard uncertainties of ``T_K`` and ``p_MPa``, where they are known."""
    solute: Mapping[str, float] = field(default_factory=dict)
    """What the user says of a dissolved solid."""

    def __len__(self) -> int:
        return len(self.numbers)

    @property
    def independent_u(self) -> Array | None:
        if self.u is None:
            return None
        return np.sqrt(np.maximum(self.u**2 - sum(part**2 for part in self.common.values()), 0.0))

    def place(self, row: int) -> str:
        """Enough to find a point in its file."""
        state = f"{self.T_K[row]:.6g} K" + f", {self.p_MPa[row]:.4g} MPa" * (not self.saturated)
        return f"{self.numbers[row]} ({f'line {self.lines[row]}: ' if self.lines else ''}{state})"

    def included(self) -> "Dataset":
        """Without the excluded points. This is what gets fitted."""
        return self.rows(np.array([number not in self.excluded for number in self.numbers], dtype=bool))

    def parts(self) -> list["Dataset"]:
        """One data set for each composition of a series."""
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
        return composition_label({key: float(column.mean()) for key, column in self.composition.items()})

    def where(self, column: str, value: str) -> "Dataset":
        """The composition of a series that is nearest to the value, if it is near."""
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
        """With one more point excluded, or with None taken back in. The file is not touched."""
        others = {each: why for each, why in self.excluded.items() if each != number}
        return replace(self, excluded=others if reason is None else {**others, number: reason})
