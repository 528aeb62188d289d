"""From heater powers to heat capacities."""

import math
from collections.abc import Sequence
from statistics import fmean, stdev
from typing import Any

import numpy as np

from physics.constants import CM3, MPA
from physics.fluids.base import PropertyUnavailable
from virtuallab.analysis.budget import Budget, Uncertain, at_state, value_of
from virtuallab.base.text import say
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.methods.calorimeter.plan import COOLING_K, CalorimeterPlan
from virtuallab.records.model import CalibrationSummary, Chart, Constant, Curve, Observation, Result
from virtuallab.samples.catalogue import sample_of

THERMISTOR, ELECTRICAL = "thermistor", "electrical"
SAME_T_K = 0.15
PUBLISHED_VISCOSITY_U, ESTIMATED_VISCOSITY_U = 0.02, 0.3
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
    return budget.result(cp, flags, {"friction_mW": friction_mW})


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
    viscosity, flags = _viscosity(seen, context.plan, budget)
    bore_m = bench.constants["tube_bore_m"]
    bore_m = budget.normal(say("Friction: tube bore"), bore_m, BORE_U * bore_m, "m", common=True)
    baselines = np.interp(readings["flowing_s"], readings["baseline_s"], readings["baseline_mW"]).tolist()
    values, frictions = [], []
    for baseline, flowing, flow_mL_min, inlet_K in zip(
        baselines, readings["flowing_mW"], readings["flow_mL_min"], readings["inlet_K"], strict=True
    ):
        flow = flow_mL_min * CM3 / 60
        if not flow:
            raise NotEvaluable(say("The pump was standing."))
        frictions.append(friction_W(bench.constants["tube_length_m"], bore_m, viscosity, flow))
        net_W = (offset_mW + gain * (baseline - flowing)) / 1000 - frictions[-1]
        values.append(budget.heat_capacity(net_W, flow, density, inlet_K - outlet_K))
    return values, 1000 * fmean(map(value_of, frictions)), flags


def _viscosity(seen: Observation, plan: CalorimeterPlan, budget: Budget) -> tuple[Uncertain, list[str]]:
    if not plan.friction:
        return 0.0, [say("Not corrected for friction")]
    if plan.viscosity_mPa_s is not None:
        viscosity, estimated = plan.viscosity_mPa_s / 1000, True
    else:
        sample = sample_of(plan)
        try:
            viscosity, estimated = (
                sample.viscosity(seen.T_K, seen.p_MPa * MPA),
                "viscosity" in sample.estimated,
            )
        except PropertyUnavailable as error:
            raise NotEvaluable(str(error)) from None
    if estimated:
        source, u = say("Friction: estimated viscosity"), ESTIMATED_VISCOSITY_U
    else:
        source, u = say("Friction: published viscosity"), PUBLISHED_VISCOSITY_U
    flags = [say("The friction term uses an estimated viscosity")] * estimated
    return budget.normal(source, viscosity, u * viscosity, "Pa·s", common=True), [*flags]


def _density(seen: Observation, context: Context[CalorimeterPlan], budget: Budget) -> Uncertain:
    """At the pump head, where the flow is metered."""
    source, specs = context.plan.sample_density(), context.bench.instruments
    head_K = budget.instrument(
        say("Pump head thermometer"), say("Pump head readings"), specs["pump_thermometer"].certificate, "K"
    )(seen.readings["pump_K"])
    error = budget.normal(say("Density of the sample"), 0.0, source.u_kg_m3, "kg/m³", common=True)
    return at_state(source.at, head_K, seen.p_MPa) + error
