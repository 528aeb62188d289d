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
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY, Measured, finish_budget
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


class LineBudget(Budget):
    """A budget that holds the calibration line, fitted to the unflagged reference points.

    The calibration and the sample share the body, the clock and the sensors, so their common errors cancel in
    a result. Raises NotEvaluable if the points do not define a line.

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
        self.points = [seen for seen in context.calibration if seen.kind == REFERENCE and not seen.flags]
        self._constants = constants
        self._errors: dict[str, Uncertain] = {}
        pairs = [self._pair(seen) for seen in self.points]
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
        self.a, self.b = _line(pairs, list(map(self._u_of, self.points)))
        a, b = value_of(self.a), value_of(self.b)
        self.residuals = [(a + b * x) / y - 1 for x, y in zip(self.x, self.known, strict=True)]
        self.misfit = math.sqrt(sum(each**2 for each in self.residuals) / (len(pairs) - 2))

    def known_of(self, seen: Observation) -> Uncertain:
        """Return the known viscosity in mPa·s of a reference liquid, at the observation's state."""
        liquid, fluid = seen.declared["fluid"], declared_reference(seen.declared).fluid
        if liquid not in self._errors:
            self._errors[liquid] = self.normal(
                translatable("Reference viscosities"), 1.0, self._u_of(seen), "", common=True
            )
        return self._errors[liquid] * at_state(
            lambda T, p: 1e3 * fluid.viscosity(T, p * MPA),
            self.temperature(seen.readings["T_K"]) + self.gradient,
            self.pressure(seen.readings["p_MPa"]),
        )

    def _u_of(self, seen: Observation) -> float:
        """Return the relative standard uncertainty of a reference liquid's viscosity."""
        return (
            declared_reference(seen.declared).u_relative("viscosity") or self._constants.reference_u_relative
        )

    def _pair(self, seen: Observation) -> tuple[Uncertain, Uncertain]:
        """Return the coordinates of a calibration point: (ρ_s − ρ)·Δt, and the known viscosity."""
        density = declared_reference(seen.declared).fluid.density(seen.T_K, seen.p_MPa * MPA)
        return (self.body - density) * self.time(seen.readings["fall_s"]), self.known_of(seen)


def _line(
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


def _timed(
    seen: Observation, line: LineBudget, context: Context[ViscometerPlan], density: Uncertain
) -> Uncertain:
    """Return the viscosity in mPa·s from the fall times, with a budget line for the calibration's misfit."""
    if not seen.readings["fall_s"]:
        raise NotEvaluable(translatable("No fall could be timed."))
    eta = viscosity(line.a, line.b, line.body, density, line.time(seen.readings["fall_s"]))
    if value_of(line.b) <= 0 or not value_of(eta) > 0:
        raise NotEvaluable(translatable("The calibration line gives no positive viscosity for this fall."))
    least, count = ViscometerConstants.of(context.bench).scatter_relative, len(line.points)
    # The factor adds the uncertainty that the same scatter gives to the two fitted constants.
    u = max(line.misfit, least) * math.sqrt(1 + 2 / count)
    return eta * line.normal(
        translatable("Misfit of the line"), 1.0, u, "", dof=count - 2 if line.misfit > least else math.inf
    )


def judge(seen: Observation, context: Context[ViscometerPlan]) -> CheckDeviation:
    """Return the relative deviation of a closing check from its liquid's known viscosity."""
    line, fluid = LineBudget(context), declared_reference(seen.declared).fluid
    ratio = _timed(seen, line, context, fluid.density(seen.T_K, seen.p_MPa * MPA)) / line.known_of(seen)
    stated = ViscometerConstants.of(context.bench).reproducibility_relative
    return CheckDeviation(seen.declared["fluid"], float(ratio.x) - 1, float(ratio.u), stated, relative=True)


def evaluate(seen: Observation, context: Context[ViscometerPlan]) -> Result:
    """Return the viscosity of a sample point in mPa·s, with its full budget.

    The point is flagged if it is outside the calibrated viscosities, if the calibration line fits badly, or
    if the sample's density is extrapolated. Raises NotEvaluable if no fall was timed.
    """
    plan, line = context.plan, LineBudget(context)
    source = density_of(context, sample_of(plan, seen), seen.declared)
    density = source.at(seen.T_K, seen.p_MPa)
    rho = line.normal(
        translatable("Density of the sample"),
        density,
        source.u_at(seen.T_K, seen.p_MPa),
        "kg/m³",
        common=True,
    )
    eta = _timed(seen, line, context, rho)
    flags, low, high = list[str](), min(line.known), max(line.known)
    stated = ViscometerConstants.of(context.bench).reproducibility_relative
    eta *= 1 + closing_checks.reproducibility(line, context, judge, stated, "", flags)
    if not within_span(value_of(eta), line.known):
        flags.append(
            translatable("Outside the calibrated span of {low:.3g} to {high:.3g} mPa·s", low=low, high=high)
        )
    if line.misfit > WORST_MISFIT:
        flags.append(translatable("The calibration points miss their line by {share:.1%}", share=line.misfit))
    if not source.covers(seen.T_K, seen.p_MPa):
        flags.append(translatable("The sample's density is extrapolated"))
    state = line.temperature(seen.readings["T_K"]) + line.gradient, line.pressure(seen.readings["p_MPa"])
    measured = Measured(eta, *state, flags, {"fall_s": seen.mean("fall_s"), "sample_density": density})
    return finish_budget(
        measured, VISCOSITY, line, seen, context, Slopes(plan.viscosity_per_K, plan.viscosity_per_MPa)
    )


def within_span(eta: float, known: Sequence[float]) -> bool:
    """Return whether a viscosity is within the range of the calibration's, give or take `SPAN_SLACK`."""
    return (1 - SPAN_SLACK) * min(known) <= eta <= (1 + SPAN_SLACK) * max(known)


def describe_line(context: Context[ViscometerPlan]) -> CalibrationSummary:
    """Return a and b, with charts of the calibration line and its residuals."""
    try:
        line = LineBudget(context)
    except NotEvaluable:
        return CalibrationSummary(())

    def by_liquid(x: Sequence[float], y: Sequence[float]) -> list[Curve]:
        curves: dict[str, Curve] = {}
        for seen, each_x, each_y in zip(line.points, x, y, strict=True):
            curve = curves.setdefault(seen.declared["fluid"], Curve(seen.declared["fluid"], [], []))
            curve.x.append(each_x)
            curve.y.append(each_y)
        return list(curves.values())

    a, b, ends = value_of(line.a), value_of(line.b), [min(line.x), max(line.x)]
    fitted = Curve(translatable("Line"), ends, [a + b * x for x in ends], True)
    residuals = by_liquid(line.known, [100 * each for each in line.residuals])
    return CalibrationSummary(
        (
            Constant("a", a, getattr(line.a, "u", 0.0), "mPa·s"),
            Constant("b", b, getattr(line.b, "u", 0.0), "mPa·m³/kg"),
        ),
        (
            Chart(
                translatable("Calibration line"),
                "(ρs − ρ)·Δt / kg·s·m⁻³",
                "η / mPa·s",
                (*by_liquid(line.x, line.known), fitted),
            ),
            Chart(translatable("Residuals of the line"), "η / mPa·s", "Δη/η / %", tuple(residuals)),
        ),
    )
