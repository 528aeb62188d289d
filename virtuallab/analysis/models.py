"""The equations on offer, and the data that each can take."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from physics.correlations.base import SAME_ISOTHERM_K, Correlation, isotherms
from physics.correlations.heat_capacity import HEAT_CAPACITY
from physics.correlations.tait import TAIT
from physics.correlations.toscani_szwarc import TOSCANI_SZWARC_5, TOSCANI_SZWARC_6
from physics.correlations.vft import VFT
from physics.fluids import mst
from virtuallab.analysis.dataset import Dataset
from virtuallab.base.errors import InputError

GAS_LIKE = 0.5
"""∂ln ρ/∂ln p is 1 for an ideal gas, and about 0.1 at most for a liquid that follows Tait's equation."""


@dataclass(frozen=True)
class Model:
    key: str
    title: str
    quantity: str
    formula: str
    correlation: Callable[[Dataset], Correlation]
    """The equation for these points. It may bind further inputs, or refuse them with an InputError."""
    ordinate: Callable[[Any, Any, Any], Any] = lambda values, T_K, p_MPa: values
    """What the least squares are taken in."""
    fixed: Mapping[str, str] = field(default_factory=dict)
    """Why a parameter that no data could determine is held."""


def _tait(dataset: Dataset) -> Correlation:
    order = np.argsort(dataset.T_K, kind="stable")
    isotherm = np.r_[0, np.cumsum(np.diff(dataset.T_K[order]) > SAME_ISOTHERM_K)]
    order = order[np.lexsort((dataset.p_MPa[order], isotherm))]
    T, p, rho = dataset.T_K[order], np.maximum(dataset.p_MPa[order], 1e-6), dataset.values[order]
    rise = np.diff(np.log(p))
    along = (np.diff(isotherm) == 0) & (np.abs(np.diff(T)) <= SAME_ISOTHERM_K) & (rise > 0.02)
    slope = np.where(along, np.diff(np.log(rho)) / np.maximum(rise, 0.02), 0.0)
    # One mistyped density makes one steep step, and is better shown among the residuals.
    steep = np.flatnonzero(slope > GAS_LIKE)
    if len(steep) > 1:
        at = steep[np.argsort(slope[steep])[len(steep) // 2]]
        raise InputError(
            f"{dataset.source}: at {T[at]:.2f} K the density rises from {rho[at]:.5g} to {rho[at + 1]:.5g} "
            f"kg/m³ between {p[at]:.4g} and {p[at + 1]:.4g} MPa, as that of a gas or a near-critical fluid "
            "does. Tammann–Tait describes compressed liquids: keep only those states, or use an equation "
            "of state."
        )
    return TAIT


def _mst(dataset: Dataset) -> Correlation:
    for index in np.flatnonzero((dataset.values >= 1) | (dataset.p_MPa <= 0)):
        raise InputError(
            f"{dataset.source}, point {dataset.numbers[index]}: y is {dataset.values[index]:g} at "
            f"{dataset.p_MPa[index]:g} MPa. Give a mole fraction below 1 and an absolute pressure above 0."
        )
    return mst.MST if isotherms(dataset.T_K) > 1 else mst.MST_ISOTHERM


MODELS = {
    model.key: model
    for model in (
        Model(
            "tait",
            TAIT.name,
            TAIT.quantity,
            "ρ = (A0 + A1·T + A2·T²) / (1 − C·ln[(B + p)/(B + 0.1 MPa)]), B = B0 + B1·T + B2·T²",
            _tait,
        ),
        Model("vft", VFT.name, VFT.quantity, "η = exp[a + b·p + (c + d·p + e·p²)/(T − f)]", lambda _: VFT),
        Model(
            "cp",
            "Heat capacity surface",
            HEAT_CAPACITY.quantity,
            "cₚ = a0 + a1·p + a2·T + a3·p² + a4·T² + a5·p·T",
            lambda _: HEAT_CAPACITY,
        ),
        Model("mst", mst.MST.name, "y", "T·ln(y·p) = A + B·ρ(CO₂) + C·T", _mst, mst.ordinate),
        Model(
            "ts5",
            TOSCANI_SZWARC_5.name,
            "rho_kg_m3",
            "ρ = (d3 − d4/T − d5/T^⅓ + p) / (d1 + d2·p)",
            lambda _: TOSCANI_SZWARC_5,
        ),
        Model(
            "ts6",
            TOSCANI_SZWARC_6.name,
            "rho_kg_m3",
            "ρ = (d3 − d4·T + d5·T^½ + d6·p) / (d1 + d2·p)",
            lambda _: TOSCANI_SZWARC_6,
            fixed={"d6": "scaling all six parameters together leaves the equation unchanged"},
        ),
    )
}


def find_model(key: str) -> Model:
    if key.lower() not in MODELS:
        raise InputError(f"Unknown model {key!r}. Choose from: {', '.join(MODELS)}, pcsaft.")
    return MODELS[key.lower()]


def check_points(quantity: str, data: Dataset, weighted: bool) -> None:
    if data.quantity.key != quantity:
        suitable = " or ".join(key for key, each in MODELS.items() if each.quantity == data.quantity.key)
        raise InputError(f"{data.source}: holds {data.quantity.key}, not {quantity}. Use {suitable}.")
    if not len(data):
        raise InputError(f"{data.source}: no point is left to fit. Take some back in.")
    finite = np.isfinite([data.T_K, data.p_MPa, data.values]).all(axis=0)
    for index in np.flatnonzero(~(finite & (data.T_K > 0) & (data.values > 0))):
        raise InputError(
            f"{data.source}, point {data.numbers[index]}: {quantity} is {data.values[index]:g} at "
            f"{data.T_K[index]:g} K and {data.p_MPa[index]:g} MPa, which cannot be. Correct or exclude it."
        )
    if weighted and (data.u is None or not np.all(np.isfinite(data.u) & (data.u > 0))):
        raise InputError(
            f"{data.source}: a weighted fit needs an uncertainty above zero for every point. "
            f"Add a column U_{quantity}, or fit unweighted."
        )
