"""Lists the equations that can be fitted, in `MODELS`, and checks that a data set suits them.

The mathematics is in `physics.correlations` and `physics.fluids`. Here each equation gets its name, its
formula as text, and any constants that it needs from the data set.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from physics.constants import GAS_CONSTANT, MPA
from physics.correlations.base import SAME_ISOTHERM_K, Correlation, isotherms
from physics.correlations.heat_capacity import HEAT_CAPACITY
from physics.correlations.saturation import SATURATION
from physics.correlations.tait import TAIT
from physics.correlations.toscani_szwarc import TOSCANI_SZWARC_5, TOSCANI_SZWARC_6
from physics.correlations.vft import VFT
from physics.correlations.virial import virial
from physics.fluids import mst, solubility_models
from physics.fluids.peng_robinson import Critical, Solid
from physics.fluids.solutes import Naphthalene
from virtuallab.analysis.composition import mean_molar_mass
from virtuallab.analysis.dataset import EXCESSES, Dataset
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.formats.tables.phases import GAS, LIQUID

GAS_LIKE = 0.5
"""Above this value of ∂ln ρ/∂ln p a fluid counts as a gas.

It is 1 for an ideal gas, and about 0.1 at most for a liquid that follows the Tait equation.
"""
CRITICAL_KEYS = ("critical_K", "critical_MPa", "acentric", "solid_cm3_mol")
SUBLIMATION_KEYS = ("sublimation_Pa", "sublimation_at_K", "sublimation_kJ_mol")
FUSION_KEYS = ("melting_K", "fusion_kJ_mol", "melting_cm3_mol")
MIXTURE_MODELS = ("pcsaft", "redlich-kister")


@dataclass(frozen=True)
class Model:
    """An equation that users can choose by its `key`, for the quantity with the key `quantity`."""

    key: str
    title: str
    quantity: str
    formula: str
    correlation: Callable[[Dataset], Correlation]
    """Builds the equation for a data set. It raises InputError if the data do not suit it."""
    fixed: Mapping[str, str] = field(default_factory=dict)
    """For each parameter that is held for a reason other than too few data, that reason."""
    remarks: Callable[[Dataset], list[str]] = lambda _: []
    """Gives the warnings that a reader of the coefficients needs."""
    also: tuple[str, ...] = ()
    """The keys of other quantities that it can describe."""
    phase: str = LIQUID
    """The phase to take from a table that has several."""

    @property
    def quantities(self) -> tuple[str, ...]:
        """The keys of all quantities that it can describe."""
        return (self.quantity, *self.also)


def gas_like(dataset: Dataset) -> str:
    """Return the evidence, in words, that these are the densities of a gas. It is empty if there is none."""
    order = np.argsort(dataset.T_K, kind="stable")
    isotherm = np.r_[0, np.cumsum(np.diff(dataset.T_K[order]) > SAME_ISOTHERM_K)]
    order = order[np.lexsort((dataset.p_MPa[order], isotherm))]
    T, p, rho = dataset.T_K[order], np.maximum(dataset.p_MPa[order], 1e-6), dataset.values[order]
    rise = np.diff(np.log(p))
    along = (np.diff(isotherm) == 0) & (np.abs(np.diff(T)) <= SAME_ISOTHERM_K) & (rise > 0.02)
    slope = np.where(along, np.diff(np.log(rho)) / np.maximum(rise, 0.02), 0.0)
    # One mistyped density makes one steep step, and is better shown among the residuals.
    steep = np.flatnonzero(slope > GAS_LIKE)
    if len(steep) < 2:
        return "the file says that the phase is a gas" * (dataset.phase == GAS)
    at = steep[np.argsort(slope[steep])[len(steep) // 2]]
    return (
        f"at {T[at]:.2f} K the density rises from {rho[at]:.5g} to {rho[at + 1]:.5g} kg/m³ between "
        f"{p[at]:.4g} and {p[at + 1]:.4g} MPa, as that of a gas or a near-critical fluid does"
    )


def suitable_model(model: Model, data: Dataset) -> tuple[Model, str]:
    """Return the model to fit, and the reason if it is not the one that was asked for.

    Saturated densities get the coexistence curve, and a pure gas gets the virial equation instead of Tait's.
    Raises InputError if Tait's equation is asked for a mixture that is a gas.
    """
    if model.quantity == "rho_kg_m3" and data.saturated and model.key != "saturation":
        return MODELS[
            "saturation"
        ], f"{model.title} needs a range of pressure, and these states are saturated."
    if model.key == "tait" and (evidence := gas_like(data)):
        if len(data.chemicals) > 1 or data.fractions:
            raise InputError(
                f"{data.source}: {evidence}. Tammann–Tait describes compressed liquids: keep only those "
                "states, or fit this mixture with virial or pcsaft."
            )
        return MODELS["virial"], f"Tammann–Tait describes compressed liquids, and {evidence}."
    return model, ""


def _virial(dataset: Dataset) -> Correlation:
    _require_pressures(dataset)
    mass = mean_molar_mass(dataset.chemicals, dataset.composition)
    return virial(dataset.T_K, dataset.p_MPa, dataset.values, None if mass is None else float(np.mean(mass)))


def _about_virial(dataset: Dataset) -> list[str]:
    volumes = dataset.p_MPa / dataset.values / dataset.T_K
    mass = mean_molar_mass(dataset.chemicals, dataset.composition)
    if mass is None:
        return ["The molar mass M was fitted. If you know it, give --molar-mass: B depends on it closely."]
    Z = float((1000 * volumes * mass)[dataset.values.argmin()]) / GAS_CONSTANT
    return [
        f"Even the thinnest gas here has Z = {Z:.3g}, so B, C and D are constants of this fit, and not the "
        "virial coefficients."
    ] * (abs(Z - 1) > 0.15)


def _saturation(dataset: Dataset) -> Correlation:
    if not dataset.saturated:
        raise InputError(f"{dataset.source}: if these states are saturated ones, say --pressure saturation.")
    return SATURATION


def _require_pressures(dataset: Dataset) -> None:
    """Raise InputError unless every pressure is above 0 and every solubility is below 1."""
    for index in np.flatnonzero((dataset.p_MPa <= 0) | (dataset.values >= 1) & (dataset.quantity.key == "y")):
        raise InputError(
            f"{dataset.source}, point {dataset.numbers[index]}: "
            f"{dataset.quantity.key} is {dataset.values[index]:g} "
            f"at {dataset.p_MPa[index]:g} MPa. "
            f"Give {'a mole fraction below 1 and ' * (dataset.quantity.key == 'y')}"
            "an absolute pressure above 0."
        )


def _solute(dataset: Dataset) -> Mapping[str, float]:
    """Check and return the constants of the solute. The user's values override the shipped ones."""
    _require_pressures(dataset)
    known = (*CRITICAL_KEYS, *SUBLIMATION_KEYS, *FUSION_KEYS)
    for key, value in dataset.solute.items():
        if key not in known:
            raise InputError(f"Unknown constant {key!r} of the solute. Choose from: {', '.join(known)}.")
        if not (np.isfinite(value) and (value > 0 or key in ("acentric", "melting_cm3_mol"))):
            raise InputError(f"The solute's {key} must be a number above 0, not {value:g}.")
    if dataset.sample.lower().removesuffix(" in co2") != "naphthalene":
        return dataset.solute
    (T, p, acentric), volume, sublimation, at_K, enthalpy = Naphthalene.SOLID
    shipped = (T, p / MPA, acentric, 1e6 * volume, sublimation, at_K, enthalpy / 1000)
    return dict(zip(known, shipped, strict=False)) | dict(dataset.solute)


def _mst(dataset: Dataset) -> Correlation:
    _solute(dataset)
    return mst.MST if isotherms(dataset.T_K) > 1 else mst.MST_ISOTHERM


def _chrastil(dataset: Dataset) -> Correlation:
    _solute(dataset)
    return solubility_models.CHRASTIL


def _expanded_liquid(dataset: Dataset) -> Correlation:
    solute = _solute(dataset)
    melting_K, fusion, expansion = (solute.get(key, 0.0) for key in FUSION_KEYS)
    if bool(melting_K) != bool(fusion):
        raise InputError("Give both of --solute melting_K=… and --solute fusion_kJ_mol=…, or neither.")
    return solubility_models.expanded_liquid(melting_K or np.inf, 1000 * fusion, 1e-6 * expansion)


def _about_expanded_liquid(dataset: Dataset) -> list[str]:
    return [
        "Without the solute's melting_K and fusion_kJ_mol (--solute), beta0 and beta2 also hold the ideal "
        "solubility, and do not give γ."
    ] * ("melting_K" not in dataset.solute)


def _expanded_gas(dataset: Dataset) -> Correlation:
    solute = _solute(dataset)
    needed = (*CRITICAL_KEYS, *["sublimation_at_K"] * ("sublimation_Pa" in solute))
    if missing := [key for key in needed if key not in solute]:
        raise InputError(
            f"{dataset.source}: the expanded gas needs the solute's {', '.join(missing)}. "
            "Give each as KEY=VALUE: with --solute, or in the window under the equation."
        )
    T, p, acentric, volume = (solute[key] for key in CRITICAL_KEYS)
    sublimation, at_K, enthalpy = map(solute.get, SUBLIMATION_KEYS)
    at_K = at_K or round(float(dataset.T_K.mean()), 2)
    solid = Solid(
        Critical(T, p * MPA, acentric), 1e-6 * volume, sublimation, at_K, enthalpy and 1000 * enthalpy
    )
    return solubility_models.expanded_gas(solid)


def _about_saturation(dataset: Dataset) -> list[str]:
    return [
        "rho_c and Tc are constants of the fit. They are the critical ones only if the data come near it."
    ]


def along_saturation(correlation: Correlation) -> Correlation:
    """Return the correlation without its pressure terms, since at saturation p follows from T."""
    return replace(
        correlation,
        function=lambda parameters, T, p: correlation.function(parameters, T, 0 * p),
        start=lambda T, p, y, held: correlation.start(T, 0 * p, y, held),
        held=lambda isotherms, isobars: correlation.held(isotherms, min(isobars, 1)),
    )


_KNOWN = "it is known"
MODELS = {
    model.key: model
    for model in (
        Model(
            "tait",
            TAIT.name,
            TAIT.quantity,
            "ρ = (A0 + A1·T + A2·T²) / (1 − C·ln[(B + p)/(B + 0.1 MPa)]), B = B0 + B1·T + B2·T²",
            lambda _: TAIT,
        ),
        Model(
            "vft",
            VFT.name,
            VFT.quantity,
            "η = exp[a + b·p + (c + d·p + e·p²)/(T − f)]",
            lambda _: VFT,
            also=("nu_mm2_s",),
        ),
        Model(
            "cp",
            "Heat capacity surface",
            HEAT_CAPACITY.quantity,
            "cₚ = a0 + a1·p + a2·T + a3·p² + a4·T² + a5·p·T",
            lambda _: HEAT_CAPACITY,
        ),
        Model("mst", mst.MST.name, "y", "T·ln(y·p) = A + B·ρ(CO₂) + C·T", _mst),
        Model("chrastil", "Chrastil", "y", "y/(1 − y) = ρ(CO₂)^(k − 1)·exp(a/T + b)", _chrastil),
        Model(
            "expanded-liquid",
            translatable("Expanded liquid"),
            "y",
            "y = exp[(ΔH/R)·(1/Tm − 1/T) − Δv·p/RT]/γ, ln γ = beta0 + beta1·ρ(CO₂) + beta2/T",
            _expanded_liquid,
            remarks=_about_expanded_liquid,
        ),
        Model(
            "expanded-gas",
            translatable("Expanded gas"),
            "y",
            "y = ps·exp[vs·(p − ps)/RT]/(φ·p), φ by Peng–Robinson with k_ij, "
            "ln(ps/Pa) = ln_p0 + (H_sub/R)·(1/T0 − 1/T), H_sub in kJ/mol",
            _expanded_gas,
            fixed={"T0": _KNOWN, "ln_p0": _KNOWN, "H_sub": "it is known, or there is only one isotherm"},
        ),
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
        Model(
            "virial",
            translatable("Virial equation"),
            "rho_kg_m3",
            "p/(n·R·T) = 1 + B·n + C·n² + D·n³, n = ρ/M in mol/cm³, B = B0 + B1/T + B2/T², "
            "C = C0 + C1/T + C2/T², D = D0 + D1/T",
            _virial,
            fixed={"M": _KNOWN},
            remarks=_about_virial,
            phase=GAS,
        ),
        Model(
            "saturation",
            translatable("Coexistence curve"),
            "rho_kg_m3",
            "ρ = rho_c + a·τ^0.326 + b·τ + c·τ², τ = 1 − T/Tc",
            _saturation,
            remarks=_about_saturation,
        ),
    )
}


def find_model(key: str) -> Model:
    """Return the model with this key, in upper or lower case. Raises InputError if there is none."""
    if key.lower() not in MODELS:
        raise InputError(f"Unknown model {key!r}. Choose from: {', '.join([*MODELS, *MIXTURE_MODELS])}.")
    return MODELS[key.lower()]


def models_for(quantity: str) -> list[Model]:
    """Return the models that can describe the quantity with this key, the usual one first."""
    return [model for model in MODELS.values() if quantity in model.quantities]


def check_points(quantities: tuple[str, ...], data: Dataset, weighted: bool) -> None:
    """Raise InputError unless the data can be fitted.

    They must hold one of `quantities`, and at least one point. All numbers must be finite. Temperatures must
    be positive, and so must values other than an excess. A weighted fit needs an uncertainty for every point.
    """
    quantity = data.quantity.key
    if quantity not in quantities:
        suitable = " or ".join(model.key for model in models_for(quantity)) or "redlich-kister"
        raise InputError(f"{data.source}: holds {quantity}, not {quantities[0]}. Use {suitable}.")
    if not len(data):
        raise InputError(f"{data.source}: no point is left to fit. Take some back in.")
    finite = np.isfinite([data.T_K, data.p_MPa, data.values]).all(axis=0)
    for index in np.flatnonzero(
        ~(finite & (data.T_K > 0) & ((data.values > 0) | (quantity in EXCESSES.values())))
    ):
        raise InputError(
            f"{data.source}, point {data.numbers[index]}: {quantity} is {data.values[index]:g} at "
            f"{data.T_K[index]:g} K and {data.p_MPa[index]:g} MPa, which cannot be. Correct or exclude it."
        )
    if weighted and (data.u is None or not np.all(np.isfinite(data.u) & (data.u > 0))):
        raise InputError(
            f"{data.source}: a weighted fit needs an uncertainty above zero for every point. "
            f"Add a column U_{quantity}, or fit unweighted."
        )
