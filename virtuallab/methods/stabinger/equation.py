"""The Stabinger's results: the instrument's own viscosity and density, each with an uncertainty budget.

No correction is applied. The budgets combine the certificates, the scatter of the readings, the
reproducibility and the shared lines for the sample.
"""

import math

from physics.constants import MPA
from virtuallab.analysis.budget import Budget, Uncertain, at_state, value_of
from virtuallab.base.text import translatable
from virtuallab.engine.context import CheckDeviation, Context, NotEvaluable
from virtuallab.methods.stabinger.constants import StabingerConstants
from virtuallab.methods.stabinger.plan import StabingerPlan
from virtuallab.records.model import Observation, Result
from virtuallab.samples.references import declared_reference
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY, VISCOSITY, MeasuredValue, finish_budget

LIQUIDS_KG_M3 = (500.0, 3000.0)
"""The range of densities that a liquid can have. A reading outside it is flagged and not used."""


def _temperature(observation: Observation, budget: Budget, context: Context[StabingerPlan]) -> Uncertain:
    """Return the sample's temperature in K, with the uncertainty of the thermometer and the uniformity."""
    bench = context.bench
    read = budget.instrument(
        translatable("Thermometer calibration"),
        translatable("Temperature readings"),
        bench.instruments["thermometer"].certificate,
        "K",
    )
    gradient = budget.rectangular(
        translatable("Uniformity of the bath"),
        0.0,
        StabingerConstants.of(bench).uniformity_K,
        "K",
        common=True,
    )
    return read(observation.readings["T_K"]) + gradient


def _viscosity(observation: Observation, budget: Budget, context: Context[StabingerPlan]) -> Uncertain:
    """Return the mean viscosity in mPa·s. Raises NotEvaluable if it is outside the instrument's range."""
    constants = StabingerConstants.of(context.bench)
    low, high = constants.least_mPa_s, constants.most_mPa_s
    if not low <= observation.mean("eta_mPa_s") <= high:
        raise NotEvaluable(
            translatable(
                "It reads {value:.3g} mPa·s, outside its range of {low:g} to {high:g}. "
                "Check the filling and the unit.",
                value=observation.mean("eta_mPa_s"),
                low=low,
                high=high,
            )
        )
    certificate = context.bench.instruments["viscosity"].certificate
    read = budget.instrument(
        translatable("Calibration with the maker's liquids"),
        translatable("Viscosity readings"),
        certificate,
        "mPa·s",
    )
    return read(observation.readings["eta_mPa_s"])


def _density(observation: Observation, context: Context[StabingerPlan]) -> Result:
    """Return the mean density in kg/m³, as a result with a budget of its own."""
    budget, bench = Budget(), context.bench
    rho = budget.instrument("calibration", "readings", bench.instruments["density"].certificate, "kg/m³")(
        observation.readings["rho_kg_m3"]
    ) + budget.normal("reproducibility", 0.0, StabingerConstants.of(bench).reproducibility_kg_m3, "kg/m³")
    measured = MeasuredValue(rho, _temperature(observation, budget, context), observation.p_MPa)
    return finish_budget(measured, DENSITY, budget, observation, context)


def evaluate_check(observation: Observation, context: Context[StabingerPlan]) -> CheckDeviation:
    """Return the relative deviation of a closing check from its liquid's known viscosity."""
    budget, constants, known = (
        Budget(),
        StabingerConstants.of(context.bench),
        declared_reference(observation.declared),
    )
    expected = at_state(
        lambda T, p: 1e3 * known.fluid.viscosity(T, p * MPA),
        _temperature(observation, budget, context),
        observation.p_MPa,
    )
    ratio = _viscosity(observation, budget, context) / expected
    explained = math.hypot(
        getattr(ratio, "u", 0.0), known.u_relative("viscosity") or constants.reference_u_relative
    )
    return CheckDeviation(
        observation.declared["fluid"],
        value_of(ratio) - 1,
        explained,
        constants.reproducibility_relative,
        relative=True,
    )


def evaluate(observation: Observation, context: Context[StabingerPlan]) -> Result:
    """Return the viscosity of a sample point in mPa·s, with its full budget.

    If a density was read, the result also has that, its U, and the kinematic viscosity ν = η/ρ in mm²/s.
    """
    budget, flags, extras = Budget(), list[str](), {}
    eta = _viscosity(observation, budget, context)
    stated = StabingerConstants.of(context.bench).reproducibility_relative
    eta *= 1 + closing_checks.reproducibility(budget, context, evaluate_check, stated, "", flags)
    if observation.readings.get("rho_kg_m3"):
        if LIQUIDS_KG_M3[0] <= observation.mean("rho_kg_m3") <= LIQUIDS_KG_M3[1]:
            rho = _density(observation, context)
            extras = {
                "rho_kg_m3": rho.value,
                "U_rho_kg_m3": rho.U,
                "nu_mm2_s": 1e3 * value_of(eta) / rho.value,
            }
        else:
            flags.append(
                translatable("The density that was read is no liquid's: check the filling and the unit")
            )
    measured = MeasuredValue(
        eta, _temperature(observation, budget, context), observation.p_MPa, flags, extras
    )
    return finish_budget(measured, VISCOSITY, budget, observation, context)
