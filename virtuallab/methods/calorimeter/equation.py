"""From heater powers to heat capacities."""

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
from virtuallab.base.text import say
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.methods.calorimeter.plan import COOLING_K, CalorimeterPlan
from virtuallab.methods.common.density import density_of
from virtuallab.methods.common.sample_terms import HEAT_CAPACITY, Measured, for_the_sample
from virtuallab.records.model import CalibrationSummary, Chart, Constant, Curve, Observation, Result
from virtuallab.samples.sample import Sample, sample_of

THERMISTOR, ELECTRICAL = "thermistor", "electrical"
SAME_T_K = 0.15
PUBLISHED_VISCOSITY_U, ESTIMATED_VISCOSITY_U = 0.02, 0.3
UNKNOWN_MPA_S = 10.0
"""With too few flows to show it, a viscosity is taken to lie between none and this."""
BORE_U = 0.02
FLOWS_AGREE = 0.02
BASELINE_DRIFT = 0.005


def calibration_at(calibration: Sequence[Observation], kind: str, T_K: float) -> Observation:
    for seen in reversed(calibration):
        if seen.kind == kind and abs(seen.T_K - T_K) <= SAME_T_K:
            return seen
    raise NotEvaluable(say("The calibration has no {kind} point at {T:.2f} K.", kind=kind, T=T_K))


def heater_line(seen: Observation) -> tuple[Constant, Constant, Curve]:
    """a and b of Q_net = a + b·(Q_base − Q), and the residuals in µW."""
    net, heater = np.array(seen.readings["calibrator_mW"]), np.array(seen.readings["heater_mW"])
    drop = heater[net == 0].mean() - heater
    (b, a), covariance = np.polyfit(drop, net, 1, cov=True)
    u_b, u_a = np.sqrt(np.diag(covariance))
    where = f"({seen.T_K - COOLING_K / 2:.2f} K)"
    residuals = Curve(where[1:-1], net.tolist(), (1e3 * (net - a - b * drop)).tolist())
    return Constant(f"a{where}", a, u_a, "mW"), Constant(f"b{where}", b, u_b, ""), residuals


def friction_W(length_m: Any, bore_m: Any, viscosity_Pa_s: Any, flow_m3_s: Any) -> Any:
    return 128 * length_m * viscosity_Pa_s * flow_m3_s**2 / (math.pi * bore_m**4)


class CalorimeterBudget(Budget):
    """The inputs that are the same at every flow of a point."""

    def __init__(self, bench: Bench) -> None:
        super().__init__()
        constants, specs = bench.constants, bench.instruments
        self.scatter = self.normal(say("Repeatability"), 0.0, constants["repeatability_kJ_kg_K"], "kJ/(kg·K)")
        self.power_error_W = self.rectangular(
            say("Power resolution"), 0.0, constants["power_resolution_W"] / 2, "W"
        ) + self.rectangular(
            say("Power non-linearity"), 0.0, constants["power_linearity_W"], "W", common=True
        )
        self.flow_gain = self.normal(
            say("Flow"), 1.0, specs["pump"].certificate.U_relative / 2, "", common=True
        )
        # One thermometer reads both ends, so its own offset cancels.
        self.cooling_error_K = (
            self.rectangular(say("ΔT: resolution"), 0.0, specs["thermometer"].certificate.resolution / 2, "K")
            + self.rectangular(say("ΔT: bath stability"), 0.0, constants["bath_stability_K"], "K")
            + self.rectangular(say("ΔT: cell stability"), 0.0, constants["cell_stability_K"], "K")
        )

    def heat_capacity(
        self, net_W: Uncertain, flow_m3_s: float, density: Uncertain, cooling_K: float
    ) -> Uncertain:
        """In kJ/(kg·K), from the net power with the friction already taken off."""
        mass_flow = flow_m3_s * self.flow_gain * density
        return (net_W + self.power_error_W) / (
            mass_flow * (cooling_K + self.cooling_error_K)
        ) / 1000 + self.scatter


def evaluate(seen: Observation, context: Context[CalorimeterPlan]) -> Result:
    budget = CalorimeterBudget(context.bench)
    by_flow, friction_mW, flags = _by_flow(seen, context, budget)
    values = [value_of(each) for each in by_flow]
    cp = sum(by_flow) / len(by_flow)
    if len(values) > 1:
        cp += budget.normal(
            say("Scatter between flows"), 0.0, stdev(values) / math.sqrt(len(values)), "kJ/(kg·K)"
        )
    if max(values) - min(values) > FLOWS_AGREE * abs(fmean(values)):
        flags.append(say("The flows disagree by more than 2 %: look for bubbles or a leak"))
    baselines = seen.readings["baseline_mW"]
    if np.abs(np.diff(baselines)).max() > BASELINE_DRIFT * fmean(baselines):
        flags.append(say("The baseline drifts"))
    specs = context.bench.instruments
    T_K = budget.normal(
        say("Thermometer calibration"), seen.T_K, specs["thermometer"].certificate.U / 2, "K", common=True
    )
    gauge = specs["gauge"].certificate
    p_MPa = budget.normal(
        say("Gauge calibration"),
        seen.p_MPa,
        math.hypot(gauge.U, gauge.U_relative * seen.p_MPa) / 2,
        "MPa",
        common=True,
    )
    return for_the_sample(
        Measured(cp, T_K, p_MPa, flags, {"friction_mW": friction_mW}), HEAT_CAPACITY, budget, seen, context
    )


def flow_chart(seen: Observation, context: Context[CalorimeterPlan]) -> Chart:
    """A heat loss or a wrong friction term would show as a slope."""
    try:
        values = [value_of(each) for each in _by_flow(seen, context, CalorimeterBudget(context.bench))[0]]
    except NotEvaluable:
        values = []
    curve = Curve("", list(seen.readings["flow_mL_min"])[: len(values)], values)
    return Chart(say("Heat capacity against flow"), say("Flow / mL·min⁻¹"), "cₚ / kJ·kg⁻¹·K⁻¹", (curve,))


def describe_calibration(context: Context[CalorimeterPlan]) -> CalibrationSummary:
    lines = [heater_line(seen) for seen in context.calibration if seen.kind == ELECTRICAL]
    thermistor = [
        Constant(f"R({seen.T_K:.4f} K)", fmean(ohms), stdev(ohms) / math.sqrt(len(ohms)), "Ω")
        for seen in context.calibration
        if seen.kind == THERMISTOR and (ohms := seen.readings["thermistor_ohm"])
    ]
    chart = Chart(
        say("Residuals of the electrical calibration"),
        say("Calibration heater / mW"),
        say("Residual / µW"),
        tuple(curve for _, _, curve in lines),
    )
    return CalibrationSummary(
        (*(each for a, b, _ in lines for each in (a, b)), *thermistor), (chart,) if lines else ()
    )


def _by_flow(
    seen: Observation, context: Context[CalorimeterPlan], budget: CalorimeterBudget
) -> tuple[list[Uncertain], float, list[str]]:
    readings, bench = seen.readings, context.bench
    outlet_K = calibration_at(context.calibration, THERMISTOR, seen.T_K - COOLING_K / 2).T_K
    a, b, _ = heater_line(calibration_at(context.calibration, ELECTRICAL, seen.T_K + COOLING_K / 2))
    offset_mW = budget.normal(say("Electrical calibration: a"), a.value, a.u, "mW", common=True)
    gain = budget.normal(say("Electrical calibration: b"), b.value, b.u, "", common=True) * budget.normal(
        say("Calibration heater's power"),
        1.0,
        bench.instruments["calibrator"].certificate.U_relative / 2,
        "",
        common=True,
    )
    density = _density(seen, context, budget)
    bore_m = bench.constants["tube_bore_m"]
    bore_m = budget.normal(say("Friction: tube bore"), bore_m, BORE_U * bore_m, "m", common=True)
    baselines = np.interp(readings["flowing_s"], readings["baseline_s"], readings["baseline_mW"]).tolist()
    raw, per_viscosity, frictions = [], [], []
    for baseline, flowing, flow_mL_min, inlet_K in zip(
        baselines, readings["flowing_mW"], readings["flow_mL_min"], readings["inlet_K"], strict=True
    ):
        flow, cooling_K = flow_mL_min * CM3 / 60, inlet_K - outlet_K
        if not flow:
            raise NotEvaluable(say("The pump was standing."))
        frictions.append(friction_W(bench.constants["tube_length_m"], bore_m, 1.0, flow))
        raw.append(
            budget.heat_capacity((offset_mW + gain * (baseline - flowing)) / 1000, flow, density, cooling_K)
        )
        per_viscosity.append(frictions[-1] / (1000 * flow * density * cooling_K))
    viscosity, flags = _viscosity(
        seen, context, budget, list(map(value_of, per_viscosity)), list(map(value_of, raw))
    )
    values = [each - viscosity * share for each, share in zip(raw, per_viscosity, strict=True)]
    return values, 1000 * value_of(viscosity) * fmean(map(value_of, frictions)), flags


def known_viscosity(
    plan: CalorimeterPlan, sample: Sample, T_K: float, p_MPa: float
) -> tuple[float, bool] | None:
    """In Pa·s, and whether it is an estimate. Ideal mixing can be several times off, and does not count."""
    fluid = sample.fluid
    if plan.viscosity_mPa_s is not None:
        return plan.viscosity_mPa_s / 1000, True
    if not isinstance(getattr(fluid, "base", fluid), IdealMixture):
        with suppress(PropertyUnavailable):
            return fluid.viscosity(T_K, p_MPa * MPA), "viscosity" in fluid.estimated
    return (sample.facts.viscosity_mPa_s / 1000, True) if sample.facts.viscosity_mPa_s else None


def shows_friction(flows: Sequence[float]) -> bool:
    return len(set(flows)) >= 3 and max(flows) >= 1.25 * min(flows)


def _viscosity(
    seen: Observation,
    context: Context[CalorimeterPlan],
    budget: Budget,
    shares: list[float],
    raw: list[float],
) -> tuple[Uncertain, list[str]]:
    """The heat capacities `raw` are too high by `shares` times the viscosity."""
    plan = context.plan
    if not plan.friction:
        return 0.0, [say("Not corrected for friction")]
    known = known_viscosity(plan, sample_of(plan, seen), seen.T_K, seen.p_MPa)
    if known and not known[1]:
        source, u = say("Friction: published viscosity"), PUBLISHED_VISCOSITY_U * known[0]
        return budget.normal(source, known[0], u, "Pa·s", common=True), []
    if known:
        source, u = say("Friction: estimated viscosity"), ESTIMATED_VISCOSITY_U * known[0]
        return budget.normal(source, known[0], u, "Pa·s", common=True), [
            say("The friction term uses an estimated viscosity")
        ]
    if not shows_friction(seen.readings["flow_mL_min"]):
        half = UNKNOWN_MPA_S / 2000
        flag = say("The friction term assumes a viscosity below {eta:g} mPa·s", eta=UNKNOWN_MPA_S)
        return budget.rectangular(say("Friction: unknown viscosity"), half, half, "Pa·s", common=True), [flag]
    line, squares, *_ = np.polyfit(shares, raw, 1, full=True)
    scatter = max(math.sqrt(squares.sum() / (len(raw) - 2)), context.bench.constants["repeatability_kJ_kg_K"])
    u = scatter / (float(np.std(shares)) * math.sqrt(len(raw)))
    return budget.normal(say("Friction: viscosity from the flows"), max(float(line[0]), 0.0), u, "Pa·s"), []


def _density(seen: Observation, context: Context[CalorimeterPlan], budget: Budget) -> Uncertain:
    """At the pump head, where the flow is metered."""
    source, specs = (
        density_of(context, sample_of(context.plan, seen), seen.declared),
        context.bench.instruments,
    )
    head_K = budget.instrument(
        say("Pump head thermometer"), say("Pump head readings"), specs["pump_thermometer"].certificate, "K"
    )(seen.readings["pump_K"])
    error = budget.normal(
        say("Density of the sample"), 0.0, source.u_at(value_of(head_K), seen.p_MPa), "kg/m³", common=True
    )
    return at_state(source.at, head_K, seen.p_MPa) + error
