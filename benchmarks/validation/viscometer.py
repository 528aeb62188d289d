import numpy as np

from benchmarks.validation.tools import coverage, from_coolprop, from_table, relative, simulate
from physics.fluids.amines import measured
from virtuallab.analysis.budget import Budget
from virtuallab.engine.context import Context
from virtuallab.methods.viscometer.equation import describe_line, viscosity
from virtuallab.planning.plans import load_plan
from virtuallab.planning.setups import prepare

CAMPAIGN = "viscometer-dea30"
SHORT = {
    "rig": "viscometer",
    "sample": "n-decane",
    "temperatures_K": [298.15],
    "pressures_MPa": [1, 20, 40],
    "line": {"temperatures_K": [298.15], "pressures_MPa": [1, 30]},
    "filling": {"vacuum_Pa": 60},
}
PUBLISHED = [
    {"eta": 0.239, "u": 0.0039, "density": 945.5, "fall_s": 1.61, "s": 0.007},
    {"eta": 7.534, "u": 0.092, "density": 1007.7, "fall_s": 41.68, "s": 0.13},
]


def published_budget(point):
    """Standard uncertainty from the inputs that the source states, taken as independent."""
    budget = Budget()
    u_time = np.linalg.norm([0.005, 0.01 / 12**0.5, point["s"]])
    eta = viscosity(
        budget.normal("a", -0.05713, 0.00287, ""),
        budget.normal("b", 2.75e-5, 3.3e-8, ""),
        budget.normal("body", 7673, 17, ""),
        budget.normal("liquid", point["density"], 0.5, ""),
        budget.normal("time", point["fall_s"], u_time, ""),
    )
    return budget.result(eta * budget.normal("reference", 1, 0.005, "")).U / 2


def fall_time(run, T_K, p_MPa):
    point = min(run.points, key=lambda point: abs(point.T_K - T_K) + abs(point.p_MPa - p_MPa))
    return point.observation.mean("fall_s")


def rows(seeds):
    campaign = load_plan(CAMPAIGN)
    run, _ = simulate(campaign)
    a, b = describe_line(Context(campaign, prepare(campaign).context.bench, run.calibration)).constants
    yield "The line (published: −0.0571, 2.75e-05)", f"a = {a.value:.4f} mPa·s, b = {b.value:.3e} mPa·m³/kg"
    yield "DEA30 against the published table", relative(run, from_table(run, measured("DEA30", "eta_mPa_s")))
    run, _ = simulate(campaign.model_dump(exclude={"density_data"}) | {"sample": "DMAE20"})
    yield (
        "DMAE20 against the published table",
        relative(run, from_table(run, measured("DMAE20", "eta_mPa_s"))),
    )
    wide = {
        "rig": "viscometer",
        "temperatures_K": [293.15, 343.15, 393.15],
        "pressures_MPa": [5, 20, 60, 100],
    }
    water, _ = simulate(wide | {"sample": "water"})
    yield "Water against IAPWS", relative(water, 1e3 * from_coolprop(water, "V", "water"))
    run, _ = simulate("viscometer-decane")
    yield "n-Decane against CoolProp", relative(run, 1e3 * from_coolprop(run, "V", "n-Decane"))
    run, _ = simulate(SHORT | {"sample": "DMAE40", "temperatures_K": [293.15], "pressures_MPa": [60]})
    yield (
        "Falls of water and DMAE40 (published: 1.61, 41.68 s)",
        f"{fall_time(water, 393.15, 5):.3f} s, {fall_time(run, 293.15, 60):.2f} s",
    )
    yield (
        "u from the published inputs (published: 0.0039, 0.092)",
        ", ".join(f"{published_budget(point):.2g} mPa·s" for point in PUBLISHED),
    )
    yield "U holds the truth, n-decane", coverage(SHORT, seeds)
