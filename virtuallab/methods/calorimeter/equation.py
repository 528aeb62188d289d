"""The calorimeter's working equation, from heater powers to a heat capacity with its uncertainty budget.

    c_p = [Q_net − (1 − α·T)·Q_friction]/(V̇·ρ·ΔT),  with  Q_net = a + b·(Q_base − Q)

Q_base and Q are the control heater's power without and with flow, and a and b come from the electrical
calibration. V̇ is the volume flow, ρ the density at the pump head, and ΔT the cooling from inlet to outlet.
Q_friction is the heat of viscous flow, and α the liquid's expansivity. The result is the mean over the flows.
"""

import math
from collections.abc import Sequence
from contextlib import suppress
from statistics import fmean, stdev
from typing import Any

import numpy as np

from physics.constants import CM3, MPA
from physics.fluids.base import PropertyUnavailable
from physics.fluids.mixing import IdealMixture
from virtuallab.analysis.budget import Budget, Uncertain, at_state, value_of
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import CheckDeviation, Context, NotEvaluable
from virtuallab.methods.calorimeter.constants import CalorimeterConstants
from virtuallab.methods.calorimeter.plan import COOLING_K, CalorimeterPlan
from virtuallab.records.model import CHECK, CalibrationSummary, Chart, Constant, Curve, Observation, Result
from virtuallab.samples.references import declared_reference
from virtuallab.samples.sample import Sample, sample_of
from virtuallab.subsystems.sample_preparation.sample_density import DensitySource, density_of
from virtuallab.subsystems.uncertainty import closing_checks, slopes
from virtuallab.subsystems.uncertainty.sample_terms import HEAT_CAPACITY, MeasuredValue, finish_budget

THERMISTOR, ELECTRICAL = "thermistor", "electrical"
"""The two kinds of calibration point. Each isotherm needs one of each."""
SAME_T_K = 0.15
"""A calibration point serves the temperatures within this of its own."""
USUAL_EXPANSIVITY = (8.5e-4, 4e-4)
"""The expansivity in 1/K and its standard uncertainty, for a liquid whose own is unknown."""
FLOWS_AGREE = 0.02
"""A point is flagged if its flows give results that differ by more than this fraction."""
BASELINE_DRIFT = 0.005
"""A point is flagged if two successive baselines differ by more than this fraction."""


def calibration_at(calibration: Sequence[Observation], kind: str, T_K: float) -> Observation:
    """Return the latest calibration point of this kind at `T_K`, or raise NotEvaluable if there is none."""
    for observation in reversed(calibration):
        if observation.kind == kind and abs(observation.T_K - T_K) <= SAME_T_K:
            return observation
    raise NotEvaluable(translatable("The calibration has no {kind} point at {T:.2f} K.", kind=kind, T=T_K))


def fit_electrical_calibration(observation: Observation) -> tuple[Constant, Constant, Curve]:
    """Fit Q_net = a + b·(Q_base − Q) to an electrical calibration.

    Q_net is the power of the calibration heater. Returns a in mW, b, and the curve of the residuals in µW.
    """
    net, heater = np.array(observation.readings["calibrator_mW"]), np.array(observation.readings["heater_mW"])
    drop = heater[net == 0].mean() - heater
    (b, a), covariance = np.polyfit(drop, net, 1, cov=True)
    u_b, u_a = np.sqrt(np.diag(covariance))
    where = f"({observation.T_K - COOLING_K / 2:.2f} K)"
    residuals = Curve(where[1:-1], net.tolist(), (1e3 * (net - a - b * drop)).tolist())
    return Constant(f"a{where}", a, u_a, "mW"), Constant(f"b{where}", b, u_b, ""), residuals


def friction_W(length_m: Any, bore_m: Any, viscosity_Pa_s: Any, flow_m3_s: Any) -> Any:
    """Return the power of laminar friction in a tube, by Hagen–Poiseuille: 128·L·η·V̇²/(π·D⁴)."""
    return 128 * length_m * viscosity_Pa_s * flow_m3_s**2 / (math.pi * bore_m**4)


class CalorimeterBudget(Budget):
    """The budget of one point, with the errors of power, flow and ΔT that all its flows share."""

    def __init__(self, bench: Bench) -> None:
        super().__init__()
        constants, specs = CalorimeterConstants.of(bench), bench.instruments
        self.power_error_W = self.rectangular(
            translatable("Power resolution"), 0.0, constants.power_resolution_W / 2, "W"
        ) + self.rectangular(
            translatable("Power non-linearity"), 0.0, constants.power_linearity_W, "W", common=True
        )
        self.flow_gain = self.normal(
            translatable("Flow"), 1.0, specs["pump"].certificate.U_relative / 2, "", common=True
        )
        # One thermometer reads both ends, so its own offset cancels.
        self.cooling_error_K = (
            self.rectangular(
                translatable("ΔT: resolution"), 0.0, specs["thermometer"].certificate.resolution / 2, "K"
            )
            + self.rectangular(translatable("ΔT: bath stability"), 0.0, constants.bath_stability_K, "K")
            + self.rectangular(translatable("ΔT: cell stability"), 0.0, constants.cell_stability_K, "K")
        )

    def heat_capacity(
        self, net_W: Uncertain, flow_m3_s: float, density: Uncertain, cooling_K: float
    ) -> Uncertain:
        """Return Q_net/(V̇·ρ·ΔT) in kJ/(kg·K), with those shared errors. The density is in kg/m³."""
        mass_flow = flow_m3_s * self.flow_gain * density
        return (net_W + self.power_error_W) / (mass_flow * (cooling_K + self.cooling_error_K)) / 1000


def _mean_of_flows(by_flow: Sequence[Uncertain], budget: Budget) -> Uncertain:
    """Return the mean heat capacity over the flows, with a budget line for their scatter."""
    values, cp = [value_of(each) for each in by_flow], sum(by_flow) / len(by_flow)
    if len(values) == 1:
        return cp
    u = stdev(values) / math.sqrt(len(values))
    return cp + budget.normal(translatable("Scatter between flows"), 0.0, u, "kJ/(kg·K)", dof=len(values) - 1)


def evaluate_check(observation: Observation, context: Context[CalorimeterPlan]) -> CheckDeviation:
    """Return the deviation in kJ/(kg·K) of a closing check from its liquid's known heat capacity."""
    budget, fluid = CalorimeterBudget(context.bench), declared_reference(observation.declared).fluid
    known = fluid.heat_capacity(observation.T_K, observation.p_MPa * MPA) / 1000
    deviation = _mean_of_flows(_heat_capacity_by_flow(observation, context, budget)[0], budget) - known
    return CheckDeviation(
        observation.declared["fluid"],
        float(deviation.x),
        float(deviation.u),
        CalorimeterConstants.of(context.bench).repeatability_kJ_kg_K,
    )


def evaluate(observation: Observation, context: Context[CalorimeterPlan]) -> Result:
    """Return the heat capacity of a sample point in kJ/(kg·K), with its full budget.

    The point is flagged if its flows disagree, if its baseline drifts, or if the friction correction is left
    out or rests on a guess.
    """
    budget, stated = (
        CalorimeterBudget(context.bench),
        CalorimeterConstants.of(context.bench).repeatability_kJ_kg_K,
    )
    by_flow, friction_mW, flags = _heat_capacity_by_flow(observation, context, budget)
    values = [value_of(each) for each in by_flow]
    cp = _mean_of_flows(by_flow, budget) + closing_checks.reproducibility(
        budget, context, evaluate_check, stated, "kJ/(kg·K)", flags
    )
    if max(values) - min(values) > FLOWS_AGREE * abs(fmean(values)):
        flags.append(translatable("The flows disagree by more than 2 %: look for bubbles or a leak"))
    baselines = observation.readings["baseline_mW"]
    if np.abs(np.diff(baselines)).max(initial=0.0) > BASELINE_DRIFT * fmean(baselines):
        flags.append(translatable("The baseline drifts"))
    specs = context.bench.instruments
    T_K = budget.normal(
        translatable("Thermometer calibration"),
        observation.T_K,
        specs["thermometer"].certificate.U / 2,
        "K",
        common=True,
    )
    gauge = specs["gauge"].certificate
    p_MPa = budget.normal(
        translatable("Gauge calibration"),
        observation.p_MPa,
        math.hypot(gauge.U, gauge.U_relative * observation.p_MPa) / 2,
        "MPa",
        common=True,
    )
    return finish_budget(
        MeasuredValue(cp, T_K, p_MPa, flags, {"friction_mW": friction_mW}),
        HEAT_CAPACITY,
        budget,
        observation,
        context,
    )


def flow_chart(observation: Observation, context: Context[CalorimeterPlan]) -> Chart:
    """Return a chart of the heat capacity against the flow.

    A heat loss or a wrong friction correction shows as a slope.
    """
    try:
        values = [
            value_of(each)
            for each in _heat_capacity_by_flow(observation, context, CalorimeterBudget(context.bench))[0]
        ]
    except NotEvaluable:
        values = []
    curve = Curve("", list(observation.readings["flow_mL_min"])[: len(values)], values)
    return Chart(
        translatable("Heat capacity against flow"),
        translatable("Flow / mL·min⁻¹"),
        "cₚ / kJ·kg⁻¹·K⁻¹",
        (curve,),
    )


def describe_calibration(context: Context[CalorimeterPlan]) -> CalibrationSummary:
    """Return a, b and the thermistor's resistance for each isotherm, with a chart of the residuals."""
    lines = [
        fit_electrical_calibration(observation)
        for observation in context.calibration
        if observation.kind == ELECTRICAL
    ]
    thermistor = [
        Constant(f"R({observation.T_K:.4f} K)", fmean(ohms), stdev(ohms) / math.sqrt(len(ohms)), "Ω")
        for observation in context.calibration
        if observation.kind == THERMISTOR and (ohms := observation.readings["thermistor_ohm"])
    ]
    chart = Chart(
        translatable("Residuals of the electrical calibration"),
        translatable("Calibration heater / mW"),
        translatable("Residual / µW"),
        tuple(curve for _, _, curve in lines),
    )
    return CalibrationSummary(
        (*(each for a, b, _ in lines for each in (a, b)), *thermistor), (chart,) if lines else ()
    )


def _heat_capacity_by_flow(
    observation: Observation, context: Context[CalorimeterPlan], budget: CalorimeterBudget
) -> tuple[list[Uncertain], float, list[str]]:
    """Return the heat capacity in kJ/(kg·K) at each flow, the mean friction correction in mW, and flags.

    The baseline is interpolated to the time of each flow, if the times were recorded.
    """
    readings, bench = observation.readings, context.bench
    coolings_K = readings.get("cooling_K") or [
        inlet_K - calibration_at(context.calibration, THERMISTOR, observation.T_K - COOLING_K / 2).T_K
        for inlet_K in readings["inlet_K"]
    ]
    a, b, _ = fit_electrical_calibration(
        calibration_at(context.calibration, ELECTRICAL, observation.T_K + COOLING_K / 2)
    )
    offset_mW = budget.normal(translatable("Electrical calibration: a"), a.value, a.u, "mW", common=True)
    gain = budget.normal(
        translatable("Electrical calibration: b"), b.value, b.u, "", common=True
    ) * budget.normal(
        translatable("Calibration heater's power"),
        1.0,
        bench.instruments["calibrator"].certificate.U_relative / 2,
        "",
        common=True,
    )
    source = _density_source(observation, context)
    density, friction_share = (
        _density(observation, source, context, budget),
        1 - _expansivity(observation, source, budget) * observation.T_K,
    )
    constants = CalorimeterConstants.of(bench)
    bore_m = constants.tube_bore_m
    bore_m = budget.normal(
        translatable("Friction: tube bore"),
        bore_m,
        constants.bore_u_relative * bore_m,
        "m",
        common=True,
    )
    baselines = readings["baseline_mW"]
    if "baseline_s" in readings:
        baselines = np.interp(readings["flowing_s"], readings["baseline_s"], baselines).tolist()
    raw, per_viscosity, frictions = [], [], []
    for baseline, flowing, flow_mL_min, cooling_K in zip(
        baselines, readings["flowing_mW"], readings["flow_mL_min"], coolings_K, strict=True
    ):
        flow = flow_mL_min * CM3 / 60
        if not flow:
            raise NotEvaluable(translatable("The pump was standing."))
        frictions.append(friction_share * friction_W(constants.tube_length_m, bore_m, 1.0, flow))
        raw.append(
            budget.heat_capacity((offset_mW + gain * (baseline - flowing)) / 1000, flow, density, cooling_K)
        )
        per_viscosity.append(frictions[-1] / (1000 * flow * density * cooling_K))
    viscosity, flags = _viscosity(
        observation, context, budget, list(map(value_of, per_viscosity)), list(map(value_of, raw))
    )
    values = [each - viscosity * share for each, share in zip(raw, per_viscosity, strict=True)]
    return values, 1000 * value_of(viscosity) * fmean(map(value_of, frictions)), flags


def known_viscosity(
    plan: CalorimeterPlan, sample: Sample, T_K: float, p_MPa: float
) -> tuple[float, bool] | None:
    """Return the sample's viscosity in Pa·s and whether it is an estimate, or None if it is unknown.

    The plan's `viscosity_mPa_s` comes first. A value from ideal mixing is not used, since it can be several
    times off.
    """
    fluid = sample.fluid
    if plan.viscosity_mPa_s is not None:
        return plan.viscosity_mPa_s / 1000, True
    if not isinstance(getattr(fluid, "base", fluid), IdealMixture):
        with suppress(PropertyUnavailable):
            return fluid.viscosity(T_K, p_MPa * MPA), "viscosity" in fluid.estimated
    return (sample.facts.viscosity_mPa_s / 1000, True) if sample.facts.viscosity_mPa_s else None


def shows_friction(flows: Sequence[float]) -> bool:
    """Return whether the flows can reveal the friction: at least three that span a factor of 1.25."""
    return len(set(flows)) >= 3 and max(flows) >= 1.25 * min(flows)


def _viscosity(
    observation: Observation,
    context: Context[CalorimeterPlan],
    budget: Budget,
    shares: list[float],
    raw: list[float],
) -> tuple[Uncertain, list[str]]:
    """Return the viscosity in Pa·s for the friction correction, with any flags.

    The uncorrected heat capacities `raw` are too high by `shares` times the viscosity. An unknown viscosity
    is therefore the slope of one against the other. With too few flows for that, it is taken to lie between 0
    and `unknown_viscosity_mPa_s`.
    """
    plan, constants = context.plan, CalorimeterConstants.of(context.bench)
    if not plan.friction and observation.kind != CHECK:
        return 0.0, [translatable("Not corrected for friction")]
    known: tuple[float, bool] | None
    if observation.kind == CHECK:
        known = (
            declared_reference(observation.declared).fluid.viscosity(
                observation.T_K, observation.p_MPa * MPA
            ),
            False,
        )
    else:
        known = known_viscosity(plan, sample_of(plan, observation), observation.T_K, observation.p_MPa)
    if known and not known[1]:
        source, u = (
            translatable("Friction: published viscosity"),
            constants.viscosity_u_relative * known[0],
        )
        return budget.normal(source, known[0], u, "Pa·s", common=True), []
    if known:
        source, u = translatable("Friction: estimated viscosity"), constants.estimate_u_relative * known[0]
        return budget.normal(source, known[0], u, "Pa·s", common=True), [
            translatable("The friction term uses an estimated viscosity")
        ]
    if not shows_friction(observation.readings["flow_mL_min"]):
        half = constants.unknown_viscosity_mPa_s / 2000
        flag = translatable("The friction term assumes a viscosity below {eta:g} mPa·s", eta=2000 * half)
        return budget.rectangular(
            translatable("Friction: unknown viscosity"), half, half, "Pa·s", common=True
        ), [flag]
    line, squares, *_ = np.polyfit(shares, raw, 1, full=True)
    scatter = max(math.sqrt(squares.sum() / (len(raw) - 2)), constants.repeatability_kJ_kg_K)
    u = scatter / (float(np.std(shares)) * math.sqrt(len(raw)))
    return budget.normal(
        translatable("Friction: viscosity from the flows"), max(float(line[0]), 0.0), u, "Pa·s"
    ), []


def _density_source(observation: Observation, context: Context[CalorimeterPlan]) -> DensitySource:
    """Return the source of the density of the liquid that was pumped."""
    if observation.kind != CHECK:
        return density_of(context, sample_of(context.plan, observation), observation.declared)
    reference = declared_reference(observation.declared)
    return DensitySource("", reference.fluid, 1000 * (reference.u_relative("density") or 0.0))


def _expansivity(observation: Observation, source: DensitySource, budget: Budget) -> Uncertain:
    """Return the liquid's expansivity α in 1/K.

    A liquid cools as it expands along the tube, so only the fraction 1 − α·T of the friction shows as heat.
    """
    if slopes.is_known(source.fluid, "density", observation.T_K, observation.p_MPa):
        return -(slopes.from_model(source.fluid, "density", observation.T_K, observation.p_MPa).per_K or 0.0)
    return budget.normal(
        translatable("Friction: unknown expansivity"), *USUAL_EXPANSIVITY, "1/K", common=True
    )


def _density(
    observation: Observation, source: DensitySource, context: Context[CalorimeterPlan], budget: Budget
) -> Uncertain:
    """Return the density in kg/m³ at the pump head, where the flow is metered."""
    specs = context.bench.instruments
    head_K = budget.instrument(
        translatable("Pump head thermometer"),
        translatable("Pump head readings"),
        specs["pump_thermometer"].certificate,
        "K",
    )(observation.readings["pump_K"])
    error = budget.normal(
        translatable("Density of the sample"),
        0.0,
        source.u_at(value_of(head_K), observation.p_MPa),
        "kg/m³",
        common=True,
    )
    return at_state(source.at, head_K, observation.p_MPa) + error
