"""Finds the plan's solute, and the standards and the amount of solid that suit its expected solubility."""

import math
from copy import copy

import numpy as np

from physics.constants import CM3, MPA
from physics.fluids.base import PropertyUnavailable
from physics.fluids.solutes import SOLUTE_NAMES, MstSolute, Solute, TabulatedSolute, shipped_solutes
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import did_you_mean
from virtuallab.engine.bench import Bench
from virtuallab.methods.solubility.constants import SolubilityConstants
from virtuallab.methods.solubility.plan import OwnSolute, SolubilityPlan
from virtuallab.records.model import Observation
from virtuallab.samples.substances import Assay

CELL_M3 = 50 * CM3
"""The volume of the cell in m³."""
CARMINIC_STANDARDS_MG_L = [10.0, 25.0, 50.0, 100.0, 150.0]
WIDE_STANDARDS_MG_L = [3.0, 10.0, 30.0, 100.0, 300.0, 1000.0]
"""The default standards for a solute whose solubility is unknown."""
PLACEHOLDER_MST = (-5000.0, 0.0, 0.0)
"""Placeholder constants of the Méndez-Santiago–Teja equation, for a solute without solubility data."""


def own_solute(plan: SolubilityPlan) -> OwnSolute | None:
    """Return the user's description of the solute, from ``[solute]`` or `new_sample`, or else None.

    `new_sample` is ignored for a shipped solute. Raises InputError if the plan has a mixture, or a new solute
    without a molar mass.
    """
    if plan.mixture:
        raise InputError("This rig dissolves one solid in CO₂. Remove the mixture.")
    facts = plan.new_sample
    if plan.solute or facts is None or plan.sample.lower() in SOLUTE_NAMES:
        return plan.solute
    if facts.molar_mass_g_mol is None:
        raise InputError(
            f"No mole fraction of {plan.sample} can be had without its molar mass. Give "
            "new_sample.molar_mass_g_mol."
        )
    return OwnSolute(
        molar_mass_g_mol=facts.molar_mass_g_mol,
        purity=facts.purity or 1.0,
        decomposes_K=facts.melting_K or 1000.0,
    )


def stand_in_name(plan: SolubilityPlan) -> str | None:
    """Return the name of the built-in solute that a simulation uses in place of the sample, or None."""
    return plan.new_sample.like if plan.new_sample else None


def stand_in(plan: SolubilityPlan) -> Solute:
    """Return the solute that a simulation loads.

    If the plan names a stand-in, this has the stand-in's solubility as a mole fraction, with the sample's own
    molar mass and purity.
    """
    own, like = solute_of(plan), stand_in_name(plan)
    if like is None:
        return own
    if like.lower() not in SOLUTE_NAMES:
        raise InputError(f"new_sample.like: this rig can simulate {' or '.join(SOLUTE_NAMES)}, not {like!r}.")
    solute = copy(shipped_solutes()[like.lower()])
    solute.molar_mass, solute.purity = own.molar_mass, own.purity
    return solute


def solute_of(plan: SolubilityPlan) -> Solute:
    """Return the plan's solute: a built-in one, or the user's own with its constants or its table.

    Raises InputError if the solute is unknown, or its description or table is unusable.
    """
    own, rows = own_solute(plan), (plan.sample_data or {}).get("y")
    if own is None:
        if rows:
            raise InputError(f"Give the molar mass of {plan.sample} as molar_mass_g_mol under [solute].")
        if plan.sample.lower() not in SOLUTE_NAMES:
            raise InputError(
                f"Unknown sample {plan.sample!r}.{did_you_mean(plan.sample, SOLUTE_NAMES)} This rig knows "
                f"{' and '.join(SOLUTE_NAMES)}; say that another is new with new_sample = "
                f"{{ molar_mass_g_mol = … }}."
            )
        return shipped_solutes()[plan.sample.lower()]
    molar_mass = own.molar_mass_g_mol / 1000
    if own.mst or not rows:
        constants = (own.mst.A, own.mst.B, own.mst.C) if own.mst else PLACEHOLDER_MST
        solute = MstSolute(plan.sample, molar_mass, own.decomposes_K, constants)
    elif len(rows) < 3 or not all(0 < y < 1 for _, _, y in rows):
        raise InputError(f"The table of {plan.sample} needs at least 3 mole fractions, each between 0 and 1.")
    else:
        try:
            solute = TabulatedSolute(plan.sample, molar_mass, own.decomposes_K, rows)
        except PropertyUnavailable as error:
            raise InputError(f"The table of {plan.sample}: {error}") from None
    solute.purity = own.purity
    return solute


def has_solubility(plan: SolubilityPlan) -> bool:
    """Return whether there are data for the solute's solubility. A live rig can measure it without any."""
    own = own_solute(plan)
    return own is None or bool(own.mst or (plan.sample_data or {}).get("y"))


def reference_y(plan: SolubilityPlan, observation: Observation) -> float | None:
    """Return the mole fraction that shipped or the user's data give at an observation's state, or None."""
    try:
        return (
            solute_of(plan).solubility(observation.T_K, observation.p_MPa * MPA)
            if has_solubility(plan)
            else None
        )
    except (InputError, PropertyUnavailable):
        return None


def expected_mg_L(plan: SolubilityPlan) -> list[float]:
    """Return the expected concentration of the solute in the cell at each planned state.

    For a solute without data, it is that of the stand-in.
    """
    solute = solute_of(plan) if has_solubility(plan) else stand_in(plan)
    return [1000 * solute.concentration(state.T_K, state.p_MPa * MPA) for state in plan.states()]


def standards_mg_L(plan: SolubilityPlan) -> list[float]:
    """Return the concentrations of the standards as weighed, before their purity is allowed for.

    Unless the plan gives them, they bracket the expected concentrations, or span a wide range if none are
    known. Carminic acid has a fixed set.
    """
    if plan.standards_mg_L:
        return sorted(map(float, plan.standards_mg_L))
    if plan.solute is None and plan.sample.lower() == "carminic-acid":
        return CARMINIC_STANDARDS_MG_L
    if not (has_solubility(plan) or stand_in_name(plan)):
        return WIDE_STANDARDS_MG_L
    expected = expected_mg_L(plan)
    return [float(f"{c:.2g}") for c in np.geomspace(0.5 * min(expected), 1.5 * max(expected), 5)]


def solid_g(plan: SolubilityPlan) -> float:
    """Return the mass of solid to load: the plan's, or twice what will dissolve and at least 0.75 g."""
    if plan.solid_g is not None or not (has_solubility(plan) or stand_in_name(plan)):
        return plan.solid_g or 0.75
    return max(0.75, math.ceil(4 * max(expected_mg_L(plan)) * CELL_M3) / 2)


def standard_purity(plan: SolubilityPlan, bench: Bench) -> Assay:
    """Return the purity of the standard as a mass fraction, with its standard uncertainty."""
    purity, stated_u = (
        plan.standard_purity or solute_of(plan).purity,
        plan.new_sample.purity_u if plan.new_sample else None,
    )
    return Assay(
        purity,
        (1 - purity) * SolubilityConstants.of(bench).impurity_u_relative if stated_u is None else stated_u,
    )
