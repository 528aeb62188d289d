"""The solubility cell's working equation, from peak areas to a mole fraction with its uncertainty budget.

    y/(1 − y) = c·V_standard·M_CO₂/(M_solute·V_loop·ρ_CO₂),  with  c = a + b·area

c is the concentration of a standard that would give the same peak area. V_standard is the volume in which
standards are injected, V_loop that of the sampling loop, and M a molar mass.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from physics.constants import MPA
from physics.correlations.base import SAME_ISOTHERM_K
from physics.fluids.pure import pure_fluid
from virtuallab.analysis.budget import Budget, Uncertain, at_state, value_of
from virtuallab.base.text import translatable
from virtuallab.engine.context import CheckDeviation, Context, NotEvaluable
from virtuallab.methods.solubility.constants import SolubilityConstants
from virtuallab.methods.solubility.plan import SolubilityPlan
from virtuallab.methods.solubility.solutes import has_solubility, solute_of, stand_in_name, standard_purity
from virtuallab.records.model import CalibrationSummary, Chart, Constant, Curve, Observation, Result
from virtuallab.samples.co2 import co2_density
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.uncertainty.slopes import steeper_secant

STANDARD = "standard"
"""The kind of a calibration point: one injection of a standard solution."""
FEWEST_STANDARDS = 3
USUAL_EXPONENT, LEAST_DENSITY_STEP = 6.0, 0.03
"""The default of d ln y/d ln ρ, and the smallest step in ln ρ from which points may give it."""


class StandardsLine:
    """The calibration line c = a + b·area, in mg/L, fitted to the unflagged standards.

    The errors of dilution and injection are proportional to c, so the fit minimises relative residuals.
    `scatter` is their standard deviation, and `covariance` is that of (b, a). Raises NotEvaluable with fewer
    than three concentrations, or if b is not positive.
    """

    def __init__(self, calibration: Sequence[Observation]) -> None:
        usable = [
            observation
            for observation in calibration
            if observation.kind == STANDARD and not observation.flags
        ]
        self.areas = np.array([observation.mean("area") for observation in usable])
        self.mg_L = np.array([observation.declared["mg_L"] for observation in usable], dtype=float)
        if len(set(self.mg_L)) < FEWEST_STANDARDS:
            raise NotEvaluable(translatable("The calibration needs three standards that gave a valid peak."))
        (self.b, self.a), self.covariance = np.polyfit(self.areas, self.mg_L, 1, w=1 / self.mg_L, cov=True)
        residuals = (self.a + self.b * self.areas) / self.mg_L - 1
        self.dof = len(residuals) - 2
        self.scatter = math.sqrt(residuals @ residuals / self.dof)
        if not self.b > 0:
            raise NotEvaluable(translatable("The standards' areas do not rise with their concentration."))

    def u_mg_L(self, area: float) -> float:
        """Return the standard uncertainty of the fitted concentration at an area in mAU·s."""
        return float(np.sqrt(np.array([area, 1]) @ self.covariance @ np.array([area, 1])))


def evaluate_check(observation: Observation, context: Context[SolubilityPlan]) -> CheckDeviation:
    """Return the relative deviation of a standard that was injected again from its known concentration."""
    line, area, mg_L = (
        StandardsLine(context.calibration),
        observation.mean("area"),
        observation.declared["mg_L"],
    )
    explained, stated = (
        math.hypot(line.u_mg_L(area) / mg_L, line.scatter),
        SolubilityConstants.of(context.bench).reproducibility_relative,
    )
    return CheckDeviation(
        STANDARD, float((line.a + line.b * area) / mg_L - 1), explained, stated, relative=True
    )


def evaluate(observation: Observation, context: Context[SolubilityPlan]) -> Result:
    """Return the solubility of a sample point as a mole fraction, with its full budget.

    Each area is scaled to the CO₂ density before the first sample. The concentration is corrected for the
    standard's purity, and for half of the largest loss in the sampling tubing. Errors in T and p act through
    the density of the CO₂, and also through the solubility itself.

    An area outside those of the standards is flagged. Raises NotEvaluable if there is no peak, if the
    detector was saturated, or if the calibration line gives no positive concentration.
    """
    plan, bench, readings = context.plan, context.bench, observation.readings
    if not readings["area"] or min(readings["area"]) <= 0:
        raise NotEvaluable(translatable("No peak was found at the solute's retention time."))
    if observation.declared.get("saturated"):
        raise NotEvaluable(translatable("The detector was saturated, so the area is too small."))
    line, solute, budget, constants = (
        StandardsLine(context.calibration),
        solute_of(plan),
        Budget(),
        SolubilityConstants.of(bench),
    )

    def factor(source: str, u_relative: float) -> Uncertain:
        return budget.normal(source, 1.0, u_relative, "", common=True)

    T_K = budget.instrument(
        translatable("Thermometer calibration"),
        translatable("Temperature readings"),
        bench.instruments["thermometer"].certificate,
        "K",
    )(readings["T_K"])
    p_MPa = budget.instrument(
        translatable("Gauge calibration"),
        translatable("Pressure readings"),
        bench.instruments["gauge"].certificate,
        "MPa",
    )(readings["p_MPa"])
    # Each sample takes CO₂ and solute alike, so its area is scaled back to the density at equilibrium.
    rho = at_state(co2_density, T_K, p_MPa)
    areas = [
        area * value_of(rho) / co2_density(T, p)
        for area, T, p in zip(readings["area"], readings["sample_K"], readings["sample_MPa"], strict=True)
    ]
    area = budget.mean(translatable("Scatter of the areas"), areas, 0.0, "mAU·s")
    weighed_mg_L = line.a + line.b * area
    weighed_mg_L += budget.normal(
        translatable("Line of the standards"),
        0.0,
        line.u_mg_L(value_of(area)),
        "mg/L",
        common=True,
        dof=line.dof,
    )
    if value_of(weighed_mg_L) <= 0:
        raise NotEvaluable(translatable("The area is below the intercept of the standards' line."))
    purity = budget.normal(
        translatable("Purity of the standard"), *standard_purity(plan, bench), "", common=True
    )
    concentration = (
        weighed_mg_L / 1000 * purity * factor(translatable("Stock solution"), constants.standards_relative)
    )
    flags: list[str] = []
    concentration *= 1 + closing_checks.reproducibility(
        budget, context, evaluate_check, constants.reproducibility_relative, "", flags
    )
    # The loss lies between none and the most, so it is corrected for at the middle (GUM 4.3.7).
    half = constants.sampling_loss_relative / 2
    concentration /= budget.rectangular(
        translatable("Loss in the sampling line"), 1 - half, half, "", common=True
    )
    volumes = constants.standard_uL / (
        constants.loop_uL * factor(translatable("Volume of the loop"), constants.loop_relative)
    )
    ratio = concentration * volumes * pure_fluid("CO2").molar_mass / (solute.molar_mass * rho)
    y = ratio / (1 + ratio)
    # If the CO₂ is denser than the readings say, it also dissolves more than it would at the reported state.
    y *= (value_of(rho) / rho) ** _density_exponent(observation, context, value_of(y))
    y *= budget.rectangular(
        translatable("Approach to saturation"), 1.0, constants.saturation_relative, "", common=True
    )
    if not line.areas.min() <= value_of(area) <= line.areas.max():
        flags.append(translatable("The area lies outside those of the standards"))
    if not bench.live:
        flags += _simulation_flags(plan, observation.T_K)
    return budget.result(y, flags, {"area": value_of(area), "rho_CO2_kg_m3": value_of(rho)})


def _simulation_flags(plan: SolubilityPlan, T_K: float) -> Iterator[str]:
    if solute_of(plan).extrapolated(T_K):
        yield translatable("The simulated solubility is extrapolated to this temperature")
    if like := stand_in_name(plan):
        yield translatable("Simulated with a stand-in: {lent}", lent=like)


def _density_exponent(observation: Observation, context: Context[SolubilityPlan], y: float) -> float:
    """Return d ln y/d ln ρ from the plan, or else the solute's data, the run's points or the default."""
    plan, T_K, p_MPa = context.plan, observation.T_K, observation.p_MPa
    if plan.density_exponent is not None:
        return plan.density_exponent
    rho = co2_density(T_K, p_MPa)
    if has_solubility(plan):
        known = [solute_of(plan).solubility(T_K, p * MPA) for p in (p_MPa, 1.01 * p_MPa)]
        return math.log(known[1] / known[0]) / math.log(co2_density(T_K, 1.01 * p_MPa) / rho)
    results = context.run_results.results_beside(observation)
    isotherm = results[np.abs(results[:, 0] - T_K) <= SAME_ISOTHERM_K]
    steps = [math.log(co2_density(T, p) / rho) for T, p, _ in isotherm.tolist()]
    slope = steeper_secant(steps, np.log(isotherm[:, 2] / y), LEAST_DENSITY_STEP)
    return USUAL_EXPONENT if slope is None else slope


def describe_calibration(context: Context[SolubilityPlan]) -> CalibrationSummary:
    """Return a and b of the calibration line, with charts of the standards and their residuals."""
    try:
        line = StandardsLine(context.calibration)
    except NotEvaluable:
        return CalibrationSummary(())
    u_b, u_a = np.sqrt(np.diag(line.covariance))
    areas, fitted = line.areas.tolist(), line.a + line.b * line.areas
    points, through = (
        Curve(translatable("Standards"), areas, line.mg_L.tolist()),
        Curve(translatable("Line"), areas, fitted.tolist(), True),
    )
    residuals = Curve("", areas, (100 * (line.mg_L / fitted - 1)).tolist())
    return CalibrationSummary(
        (Constant("a", line.a, u_a, "mg/L"), Constant("b", line.b, u_b, "mg/L per mAU·s")),
        (
            Chart(translatable("Standards"), translatable("Area / mAU·s"), "c / mg·L⁻¹", (points, through)),
            Chart(translatable("Residuals"), translatable("Area / mAU·s"), "%", (residuals,)),
        ),
    )
