"""The viscometer's working equation, from fall times to a viscosity with its uncertainty budget.

    η = a + b·(ρ_s − ρ)·Δt

η is in mPa·s, Δt is the fall time, and ρ_s and ρ are the densities of the body and the liquid. One
calibration line, fitted to the reference liquids, gives a and b for all temperatures and pressures.
"""

import math
from collections.abc import Sequence
from typing import Any

from physics.constants import MPA
from virtuallab.analysis.budget import Budget, Uncertain, at_state, value_of
from virtuallab.base.text import translatable
from virtuallab.engine.context import CheckDeviation, Context, NotEvaluable
from virtuallab.instruments.spec import Certificate
from virtuallab.methods.viscometer.constants import ViscometerConstants
from virtuallab.methods.viscometer.plan import ViscometerPlan
from virtuallab.records.model import CalibrationSummary, Chart, Constant, Curve, Observation, Result
from virtuallab.samples.references import declared_reference
from virtuallab.samples.sample import sample_of
from virtuallab.subsystems.sample_preparation.sample_density import density_of
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY, MeasuredValue, finish_budget
from virtuallab.subsystems.uncertainty.slopes import Slopes

REFERENCE = "reference"
"""The kind of a calibration point."""
FEWEST_POINTS = 3
LEAST_SPAN = 1.5
"""The smallest ratio of the highest reference viscosity to the lowest that gives a useful slope."""
WORST_MISFIT = 0.03
"""Results are flagged if the relative scatter about the calibration line is above this."""
SPAN_SLACK = 0.02
"""The fraction by which a result may lie outside the calibrated viscosities without a flag."""
FALL_SCATTER = 0.005
"""The relative scatter of a fall time that is assumed in the weights of the fit."""


def viscosity(a: Any, b: Any, body_density: Any, density: Any, fall_s: Any) -> Any:
    """Return η = a + b·(ρ_s − ρ)·Δt in mPa·s, with the densities in kg/m³."""
    return a + b * (body_density - density) * fall_s


def defines_a_line(viscosities: Sequence[float]) -> bool:
    """Return whether these reference viscosities are enough, and far enough apart, for a calibration line."""
    return len(viscosities) >= FEWEST_POINTS and max(viscosities) >= LEAST_SPAN * min(viscosities)


class CalibrationBudget(Budget):
    """A budget that holds the calibration line, fitted to the unflagged reference points.

    The calibration and the sample share the body, the clock and the sensors, so their common errors largely
    cancel. Raises NotEvaluable if the points do not define a line.

    Attributes
    ----------
    a, b
        The uncertain intercept in mPa·s, and the uncertain slope in mPa·m³/kg.
    points, x, known
        The calibration points, with (ρ_s − ρ)·Δt and the known viscosity in mPa·s of each.
    residuals, misfit
        The relative residuals of the points, and their standard deviation.
    """

    def __init__(self, context: Context[ViscometerPlan]) -> None:
        super().__init__()
        constants, instruments = ViscometerConstants.of(context.bench), context.bench.instruments
        timing = Certificate(U=constants.fall_U_s, resolution=constants.fall_resolution_s)
        self.time = self.instrument(
            translatable("Timing calibration"), translatable("Fall times"), timing, "s"
        )
        self.temperature = self.instrument(
            translatable("Thermometer calibration"),
            translatable("Temperature readings"),
            instruments["thermometer"].certificate,
            "K",
        )
        self.pressure = self.instrument(
            translatable("Gauge calibration"),
            translatable("Pressure readings"),
            instruments["gauge"].certificate,
            "MPa",
        )
        self.gradient = self.rectangular(
            translatable("Uniformity of the bath"), 0.0, constants.uniformity_K, "K", common=True
        )
        self.body = self.normal(
            translatable("Density of the body"),
            constants.body_kg_m3,
            constants.body_u_kg_m3,
            "kg/m³",
            common=True,
        )
        self.points = [
            observation
            for observation in context.calibration
            if observation.kind == REFERENCE and not observation.flags
        ]
        self._constants = constants
        self._errors: dict[str, Uncertain] = {}
        pairs = [self._pair(observation) for observation in self.points]
        self.x = [value_of(x) for x, _ in pairs]
        self.known = [value_of(y) for _, y in pairs]
        if not defines_a_line(self.known):
            raise NotEvaluable(
                translatable(
                    "The calibration needs {n} unflagged points that span a factor of {span:g} in viscosity.",
                    n=FEWEST_POINTS,
                    span=LEAST_SPAN,
                )
            )
        self.a, self.b = _fit_line(pairs, list(map(self._u_of, self.points)))
        a, b = value_of(self.a), value_of(self.b)
        self.residuals = [(a + b * x) / y - 1 for x, y in zip(self.x, self.known, strict=True)]
        self.misfit = math.sqrt(sum(each**2 for each in self.residuals) / (len(pairs) - 2))

    def known_of(self, observation: Observation) -> Uncertain:
        """Return the known viscosity in mPa·s of a reference liquid, at the observation's state."""
        liquid, fluid = observation.declared["fluid"], declared_reference(observation.declared).fluid
        if liquid not in self._errors:
            self._errors[liquid] = self.normal(
                translatable("Reference viscosities"), 1.0, self._u_of(observation), "", common=True
            )
        return self._errors[liquid] * at_state(
            lambda T, p: 1e3 * fluid.viscosity(T, p * MPA),
            self.temperature(observation.readings["T_K"]) + self.gradient,
            self.pressure(observation.readings["p_MPa"]),
        )

    def _u_of(self, observation: Observation) -> float:
        """Return the relative standard uncertainty of a reference liquid's viscosity."""
        return (
            declared_reference(observation.declared).u_relative("viscosity")
            or self._constants.reference_u_relative
        )

    def _pair(self, observation: Observation) -> tuple[Uncertain, Uncertain]:
        """Return the coordinates of a calibration point: (ρ_s − ρ)·Δt, and the known viscosity."""
        density = declared_reference(observation.declared).fluid.density(
            observation.T_K, observation.p_MPa * MPA
        )
        return (self.body - density) * self.time(observation.readings["fall_s"]), self.known_of(observation)


def _fit_line(
    pairs: Sequence[tuple[Uncertain, Uncertain]], shares: Sequence[float]
) -> tuple[Uncertain, Uncertain]:
    """Fit y = a + b·x to the pairs (x, y) by weighted least squares, and return a and b.

    The residuals are relative, since the scatter of a fall is proportional to its time. `shares` are the
    relative uncertainties of the references, so that a poorly known one counts for less.
    """
    weighted = [
        ((value_of(y) * math.hypot(u, FALL_SCATTER)) ** -2, x, y)
        for (x, y), u in zip(pairs, shares, strict=True)
    ]
    total = sum(w for w, _, _ in weighted)
    mean_x = sum(w * x for w, x, _ in weighted) / total
    mean_y = sum(w * y for w, _, y in weighted) / total
    # The weighted deviations sum to zero, so centring them on a plain number leaves the derivatives exact.
    centre_x, centre_y = value_of(mean_x), value_of(mean_y)
    spread = sum(w * (x - centre_x) ** 2 for w, x, _ in weighted)
    if not value_of(spread):
        raise NotEvaluable(translatable("The calibration's fall times are all the same."))
    b = sum(w * (x - centre_x) * (y - centre_y) for w, x, y in weighted) / spread
    return mean_y - b * mean_x, b


def _viscosity_from_falls(
    observation: Observation, budget: CalibrationBudget, context: Context[ViscometerPlan], density: Uncertain
) -> Uncertain:
    """Return the viscosity in mPa·s from the fall times, with a budget line for the calibration's misfit."""
    if not observation.readings["fall_s"]:
        raise NotEvaluable(translatable("No fall could be timed."))
    eta = viscosity(budget.a, budget.b, budget.body, density, budget.time(observation.readings["fall_s"]))
    if value_of(budget.b) <= 0 or not value_of(eta) > 0:
        raise NotEvaluable(translatable("The calibration line gives no positive viscosity for this fall."))
    least, count = ViscometerConstants.of(context.bench).scatter_relative, len(budget.points)
    # The factor adds the uncertainty that the same scatter gives to the two fitted constants.
    u = max(budget.misfit, least) * math.sqrt(1 + 2 / count)
    return eta * budget.normal(
        translatable("Misfit of the line"), 1.0, u, "", dof=count - 2 if budget.misfit > least else math.inf
    )


def evaluate_check(observation: Observation, context: Context[ViscometerPlan]) -> CheckDeviation:
    """Return the relative deviation of a closing check from its liquid's known viscosity."""
    budget, fluid = CalibrationBudget(context), declared_reference(observation.declared).fluid
    ratio = _viscosity_from_falls(
        observation, budget, context, fluid.density(observation.T_K, observation.p_MPa * MPA)
    ) / budget.known_of(observation)
    stated = ViscometerConstants.of(context.bench).reproducibility_relative
    return CheckDeviation(
        observation.declared["fluid"], float(ratio.x) - 1, float(ratio.u), stated, relative=True
    )


def evaluate(observation: Observation, context: Context[ViscometerPlan]) -> Result:
    """Return the viscosity of a sample point in mPa·s, with its full budget.

    The point is flagged if it is outside the calibrated viscosities, if the calibration line fits badly, or
    if the sample's density is extrapolated. Raises NotEvaluable if no fall was timed.
    """
    plan, budget = context.plan, CalibrationBudget(context)
    source = density_of(context, sample_of(plan, observation), observation.declared)
    density = source.at(observation.T_K, observation.p_MPa)
    rho = budget.normal(
        translatable("Density of the sample"),
        density,
        source.u_at(observation.T_K, observation.p_MPa),
        "kg/m³",
        common=True,
    )
    eta = _viscosity_from_falls(observation, budget, context, rho)
    flags, low, high = list[str](), min(budget.known), max(budget.known)
    stated = ViscometerConstants.of(context.bench).reproducibility_relative
    eta *= 1 + closing_checks.reproducibility(budget, context, evaluate_check, stated, "", flags)
    if not within_span(value_of(eta), budget.known):
        flags.append(
            translatable("Outside the calibrated span of {low:.3g} to {high:.3g} mPa·s", low=low, high=high)
        )
    if budget.misfit > WORST_MISFIT:
        flags.append(
            translatable("The calibration points miss their line by {share:.1%}", share=budget.misfit)
        )
    if not source.covers(observation.T_K, observation.p_MPa):
        flags.append(translatable("The sample's density is extrapolated"))
    state = (
        budget.temperature(observation.readings["T_K"]) + budget.gradient,
        budget.pressure(observation.readings["p_MPa"]),
    )
    measured = MeasuredValue(
        eta, *state, flags, {"fall_s": observation.mean("fall_s"), "sample_density": density}
    )
    return finish_budget(
        measured,
        VISCOSITY,
        budget,
        observation,
        context,
        Slopes(plan.viscosity_per_K, plan.viscosity_per_MPa),
    )


def within_span(eta: float, known: Sequence[float]) -> bool:
    """Return whether a viscosity is within the range of the calibration's, give or take `SPAN_SLACK`."""
    return (1 - SPAN_SLACK) * min(known) <= eta <= (1 + SPAN_SLACK) * max(known)


def describe_calibration(context: Context[ViscometerPlan]) -> CalibrationSummary:
    """Return a and b, with charts of the calibration line and its residuals."""
    try:
        budget = CalibrationBudget(context)
    except NotEvaluable:
        return CalibrationSummary(())

    def by_liquid(x: Sequence[float], y: Sequence[float]) -> list[Curve]:
        curves: dict[str, Curve] = {}
        for observation, each_x, each_y in zip(budget.points, x, y, strict=True):
            curve = curves.setdefault(
                observation.declared["fluid"], Curve(observation.declared["fluid"], [], [])
            )
            curve.x.append(each_x)
            curve.y.append(each_y)
        return list(curves.values())

    a, b, ends = value_of(budget.a), value_of(budget.b), [min(budget.x), max(budget.x)]
    fitted = Curve(translatable("Line"), ends, [a + b * x for x in ends], True)
    residuals = by_liquid(budget.known, [100 * each for each in budget.residuals])
    return CalibrationSummary(
        (
            Constant("a", a, getattr(budget.a, "u", 0.0), "mPa·s"),
            Constant("b", b, getattr(budget.b, "u", 0.0), "mPa·m³/kg"),
        ),
        (
            Chart(
                translatable("Calibration line"),
                "(ρs − ρ)·Δt / kg·s·m⁻³",
                "η / mPa·s",
                (*by_liquid(budget.x, budget.known), fitted),
            ),
            Chart(translatable("Residuals of the line"), "η / mPa·s", "Δη/η / %", tuple(residuals)),
        ),
    )
