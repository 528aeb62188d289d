"""Compares the densities of a binary mixture with CoolProp's multi-fluid model."""

from contextlib import suppress

import numpy as np

from physics.fluids.coolprop import coolprop
from virtuallab.analysis.dataset import Array, Dataset


def from_multi_fluid(data: Dataset) -> Array | None:
    """Return 100·(measured/model − 1) at each point, or NaN where the model has no density near by.

    The result is None if CoolProp does not have this pair of fluids, or gives no density at any point.
    """
    module = coolprop()
    try:
        names = [name.title().replace(" ", "") for name in data.fractions]
        state = module.AbstractState("HEOS", "&".join(names))
    except ValueError:
        return None
    # Naming a phase skips CoolProp's slow stability test; the measured density chooses the root.
    state.specify_phase(module.iphase_gas)
    found = np.full(len(data), np.nan)
    for index, x in enumerate(next(iter(data.fractions.values()))):
        density = data.values[index]
        with suppress(ValueError):
            state.set_mole_fractions([x, 1 - x])
            for _ in range(20):
                state.update(module.DmassT_INPUTS, density, data.T_K[index])
                slope = state.first_partial_deriv(module.iP, module.iDmass, module.iT)
                if not slope > 0:
                    break
                step = (1e6 * data.p_MPa[index] - state.p()) / slope
                density += step
                if abs(step) < 1e-7 * density:
                    found[index] = 100 * (data.values[index] / density - 1)
                    break
    return found if np.isfinite(found).any() else None
